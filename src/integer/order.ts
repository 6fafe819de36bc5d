import type { Core } from '../codec/core.js';

/** Longer than a block of any format. */
const LONGEST_RUN = 10;

const run = (byte: number, length: number): number[] => new Array<number>(length).fill(byte);

/**
 * Byte strings in order. Single bytes show the order of the symbols and of the bits. Strings that
 * start others show what padding, a checksum, a short form for zeros or a radix does.
 */
function* probes(): Iterable<number[]> {
  for (let length = 0; length <= LONGEST_RUN; length++) yield run(0, length);
  for (let length = LONGEST_RUN; length > 0; length--) yield [...run(0, length), 1];
  for (let byte = 1; byte <= 255; byte++) yield* [[byte], [byte, 0]];
  for (let length = 2; length <= LONGEST_RUN; length++) {
    yield* [run(255, length), [...run(255, length), 0]];
  }
}

/** Whether texts sort by character code as their bytes do. The codec may be anyone's, so it is tried. */
export function keepsOrder(core: Core): boolean {
  let previous: string | undefined;
  for (const bytes of probes()) {
    const text = core.encode(Uint8Array.from(bytes));
    if (previous !== undefined && text <= previous) return false;
    previous = text;
  }
  return true;
}
