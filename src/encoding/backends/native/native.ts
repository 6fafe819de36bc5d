// Makes the runtime's codecs strict. Each function returns `undefined` where the runtime fails or
// may have skipped something, and our own code then does the work again.

import { byteCount, columnCount, pastBlock } from '../../../core/alphabet/lengths.js';
import { IGNORED, roleAt } from '../../../core/alphabet/roles.js';
import type { Bytes } from '../../../core/arguments.js';
import { NO_BYTES, type Output } from '../../../core/codec/output.js';
import { scratchByLength } from '../../../platform/scratch.js';
import { attempt } from '../../../platform/self-test.js';
import type { Plan } from '../backend.js';
import { deliver, viewOutput } from '../workspace.js';
import type { Decode, DecodeWhole, Encode } from './contract.js';
import { countLineBreaks } from './line-breaks.js';

export function encodeNatively(encode: Encode, bytes: Uint8Array): string | undefined {
  try {
    return encode(bytes);
  } catch {
    // Some runtimes refuse a view of a resizable buffer.
    return undefined;
  }
}

/** `encode`, with just the padding that `plan` has. Each method has its own idea of that. */
export function withPaddingOf(plan: Plan, encode: Encode): Encode {
  if (encodeNatively(encode, new Uint8Array(1))?.length === columnCount(plan, 1)) return encode;
  return (bytes) => {
    const length = columnCount(plan, bytes.length);
    return encode(bytes).slice(0, length).padEnd(length, '=');
  };
}

/** Decodes a whole text into an array of our own, which is empty if the text falls short. */
export const intoNewArray =
  (decode: Decode): DecodeWhole =>
  (text, size) => {
    const bytes = new Uint8Array(size);
    return decode(text, bytes) === size ? bytes : NO_BYTES;
  };

/** The `size` bytes of a whole text. Any character but symbols and padding shortens the result. */
export function decodeNatively(decode: DecodeWhole, text: string, size: number): Bytes | undefined {
  try {
    const bytes = decode(text, size);
    return bytes.length === size ? bytes : undefined;
  } catch {
    return undefined;
  }
}

/** Steps back from `end` over `count` characters that are not ignored, and any that are. */
function stepBack(
  { roles }: Plan,
  text: string,
  start: number,
  end: number,
  count: number,
): number {
  let at = end;
  for (let left = count; at > start; at--) {
    if (roleAt(roles, text, at - 1) === IGNORED) continue;
    if (left === 0) break;
    left--;
  }
  return at;
}

/**
 * As `Backend.decode`. The runtime gets whole blocks, and never the last, which may be padded. It
 * skips or refuses all but symbols, so it has read what we would if its count of bytes is right.
 */
export function decodeRunNatively(
  decode: Decode,
  plan: Plan,
  text: string,
  start: number,
  end: number,
  output: Output,
): number | undefined {
  const trimmed = stepBack(plan, text, start, end, 0);
  const breaks = plan.ignores ? countLineBreaks(plan.roles, text, start, trimmed) : 0;
  const columns = trimmed - start - breaks;
  const spare = pastBlock(plan, columns) || plan.blockLength;
  const blocks = text.slice(start, stepBack(plan, text, start, trimmed, spare));
  const size = byteCount(plan, columns - spare);
  if (size <= 0) return undefined;

  // A refused text leaves junk behind, so the bytes go to the workspace first.
  if (attempt(() => decode(blocks, viewOutput(size))) !== size) return undefined;
  deliver(size, output);
  return start + blocks.length;
}

const copyOfLength = /* @__PURE__ */ scratchByLength((length) => new Uint8Array(length));

/** The bytes in a reused array, which V8 has to move out of its heap only once. */
export function copyOutOfHeap(bytes: Uint8Array): Uint8Array {
  const copy = copyOfLength(bytes.length);
  copy.set(bytes);
  return copy;
}
