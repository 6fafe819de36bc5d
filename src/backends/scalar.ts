import type { Tables } from '../specification/tables.js';
import { INPUT, OUTPUT, STAGE, STOP } from './layout.js';
import { fixed, memory } from './workspace.js';

// Four symbols, a quad, are at most 24 bits and start on a nibble, so one 32-bit word serves every
// width. Reading or writing the word the other way round gives the other bit order.

/** Writes at least `count` symbols at `at`, from the bytes at `INPUT`. */
export function encodeScalar(tables: Tables, at: number, count: number): void {
  const { symbolBits, lsb, symbols } = tables;
  const view = fixed.words;
  const mask = (1 << (symbolBits * 2)) - 1;
  const pairs = (tables.pairs ??= new Uint16Array(mask + 1).map(
    (_, pair) =>
      symbols.charCodeAt(pair >> symbolBits) | (symbols.charCodeAt(pair % symbols.length) << 8),
  ));
  const half = symbolBits * 2;
  const nibble = (symbolBits & 1) * 4;
  const firstShift = lsb ? 0 : 32 - symbolBits * 4;
  const secondShift = lsb ? nibble : firstShift - nibble;
  for (
    let end = at + count, from = INPUT;
    at < end;
    at = (at + 8) | 0, from = (from + symbolBits) | 0
  ) {
    const first = view.getInt32(from, lsb) >> firstShift;
    const second = view.getInt32((from + (symbolBits >> 1)) | 0, lsb) >> secondShift;
    view.setInt32(at, pairs[(first >> half) & mask]! | (pairs[first & mask]! << 16), !lsb);
    view.setInt32(
      (at + 4) | 0,
      pairs[(second >> half) & mask]! | (pairs[second & mask]! << 16),
      !lsb,
    );
  }
}

/**
 * Decodes the clean blocks from `from` to `at`. Returns the count of their symbols, and leaves
 * their end at `STOP`.
 */
export function decodeScalar(
  { symbolBits, block, lsb, roles }: Tables,
  from: number,
  at: number,
): number {
  const view = fixed.words;
  const size = symbolBits * 4;
  let end = from;
  for (let bit = at * 8, previous = 0; ; end = (end + 4) | 0, bit = (bit + size) | 0) {
    const text = view.getInt32(end, lsb);
    const high = (roles[text >>> 24]! << symbolBits) | roles[(text >> 16) & 255]!;
    const quad =
      (((high << symbolBits) | roles[(text >> 8) & 255]!) << symbolBits) | roles[text & 255]!;
    if (quad < 0) break;
    // A quad that starts in the middle of a byte writes the previous one's last nibble again.
    const shared = bit & 4;
    if (lsb) view.setInt32(bit >> 3, (quad << shared) | (previous >> (size - shared)), true);
    else view.setInt32(bit >> 3, ((previous << size) | quad) << (32 - size - shared));
    previous = quad;
  }
  const count = (end - from) & -block;
  view.setInt32(STOP, from + count, true);
  return count;
}

/** Writes the separator at `at`, and returns where it ends. */
export function writeSeparator({ lineEnd }: Tables, at: number): number {
  for (let i = 0; i < lineEnd.length; i++) memory[at++] = lineEnd.charCodeAt(i);
  return at;
}

/** Copies `length` characters from `STAGE` to `OUTPUT` as lines, the first with `room` left. */
export function wrapScalar(tables: Tables, length: number, room: number): number {
  for (let from = STAGE, at = OUTPUT; ; length -= room, room = tables.lineWidth) {
    memory.copyWithin(at, from, (from += Math.min(room, length)));
    if (length < room) return at + length;
    at = writeSeparator(tables, at + room);
  }
}
