// A short value as words of 32 bits, on its way from digits to bytes.

import type { Bytes } from '../../core/arguments.js';
import { clearable } from '../../platform/scratch.js';
import { MATRIX_BYTES } from '../../platform/thresholds.js';

const createWords = (): Uint32Array => clearable(new Uint32Array(MATRIX_BYTES / 4 + 1));

/** Lowest first. */
const words = /* @__PURE__ */ createWords();

/** Multiplies the first `count` words by `factor` and adds `term`, each at most 2^30. Returns the new count. */
export function multiplyAdd(count: number, factor: number, term: number): number {
  let carry = term;
  for (let i = 0; i < count; i++) {
    const word = words[i]!;
    const low = Math.imul(word, factor);
    // The product is too wide to be exact, but its error is under half a unit here.
    const high = ((word * factor - (low >>> 0)) / 0x1_0000_0000 + 0.5) | 0;
    const sum = (low + carry) | 0;
    // No multiplication waits for the carry. The sum has run over if its top bit went out.
    carry = (high + ((low & ~sum) >>> 31)) | 0;
    words[i] = sum;
  }
  words[count] = carry;
  return carry > 0 ? count + 1 : count;
}

/** The bytes of `count` words, after at least `zeros` zeros, and enough of them to make `least`. */
export function wordsToBytes(count: number, zeros: number, least: number): Bytes {
  const highest = count > 0 ? words[count - 1]! : 0;
  const size = count > 0 ? count * 4 - (Math.clz32(highest) >> 3) : 0;
  const bytes = new Uint8Array(Math.max(zeros + size, least));
  let at = bytes.length;
  for (let i = 0; i < count - 1; i++) {
    const word = words[i]!;
    bytes[--at] = word;
    bytes[--at] = word >> 8;
    bytes[--at] = word >> 16;
    bytes[--at] = word >> 24;
  }
  for (let rest = highest; rest > 0; rest >>>= 8) bytes[--at] = rest;
  return bytes;
}
