import type { Bytes } from '../../core/arguments.js';
import type { Core } from '../../core/codec/create.js';
import { Fault } from '../../core/fault.js';
import { bitLength, complement, fromBigEndian, padBytes, toBigEndian } from '../bigint.js';
import type { IntegerLayout } from './layout.js';

// An integer of FoundationDB's tuple layer. The first byte is `ZERO` plus or minus the magnitude's
// count of bytes. Past eight, it is 9 away and the count follows. All after the first byte of a
// negative value is complemented, so that a greater magnitude sorts first.

const ZERO = 0x14;
const LONG = 9;
const MAX_SIZE = 255;

const magnitudeOf = (value: bigint): bigint => (value < 0n ? -value : value);

function sizeOf(value: bigint): number {
  const size = Math.ceil(bitLength(magnitudeOf(value)) / 8);
  return size + (size < LONG ? 1 : 2);
}

function write(value: bigint): Bytes {
  const magnitude = toBigEndian(magnitudeOf(value));
  const size = magnitude.length;
  if (size > MAX_SIZE) throw new RangeError(`a sortable value has at most ${MAX_SIZE} bytes`);
  const bytes = padBytes(magnitude, sizeOf(value));
  if (size >= LONG) bytes[1] = size;
  if (value < 0n) complement(bytes);
  bytes[0] = ZERO + Math.min(size, LONG) * (value < 0n ? -1 : 1);
  return bytes;
}

function findEnd(bytes: Uint8Array, start: number): number | Fault {
  if (start >= bytes.length) return Infinity;
  const code = bytes[start]! - ZERO;
  if (Math.abs(code) > LONG) return new Fault('range', 0, "the first byte is not an integer's");
  if (Math.abs(code) < LONG) return start + 1 + Math.abs(code);
  const count = bytes[start + 1];
  if (count === undefined) return Infinity;
  return start + 2 + (code < 0 ? count ^ 0xff : count);
}

function read(bytes: Bytes): bigint {
  const code = bytes[0]! - ZERO;
  const magnitude = bytes.subarray(Math.abs(code) < LONG ? 1 : 2);
  return code < 0 ? -fromBigEndian(complement(magnitude)) : fromBigEndian(magnitude);
}

export const SORTABLE: IntegerLayout = { write, sizeOf, findEnd, read };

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
