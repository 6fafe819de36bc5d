import { OUTPUT, WINDOW } from '../backends/layout.js';
import { readString } from '../backends/text.js';
import { claimMemory } from '../backends/workspace.js';
import { bitLength, fromBigEndian } from '../integer/bytes.js';
import { convert, createMatrix, MATRIX_BYTES, source, target } from './matrix.js';
import { maxDigits, splitLevel, square, type Numerals } from './numerals.js';

/** Writes the `count` 16-bit limbs of `source` as at least `width` digits. */
function writeLimbs(numerals: Numerals, count: number, width: number): string {
  const { base, glyphs, limbDigits } = numerals;
  const limbs = convert((numerals.toDigits ??= createMatrix(2 ** 16, numerals.limb)), count);
  let length = Math.max(limbs - 1, 0) * limbDigits;
  for (let top = limbs && target[limbs - 1]!, power = 1; power <= top; power *= base) length++;
  const memory = claimMemory();
  const size = Math.max(length, Math.min(width, WINDOW));
  let at = OUTPUT + size;
  for (let i = 0; i < limbs; i++) {
    let limb = target[i]!;
    for (const end = Math.max(at - limbDigits, OUTPUT); at > end;) {
      const rest = (limb / base) | 0;
      memory[--at] = glyphs[limb - rest * base]!;
      limb = rest;
    }
  }
  while (at > OUTPUT) memory[--at] = glyphs[0]!;
  const text = readString(size);
  return size < width ? zeros(numerals, width - size) + text : text;
}

const zeros = ({ glyphs }: Numerals, count: number): string =>
  String.fromCharCode(glyphs[0]!).repeat(count);

const word = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Writes `value`, which is below `2 ** (8 * size)` and fits a matrix. */
function writeShort(numerals: Numerals, value: bigint, size: number, width: number): string {
  let count = 0;
  for (;;) {
    word.setBigUint64(0, value, true);
    for (let i = 0; i < 8; i += 2) source[count++] = word.getUint16(i, true);
    if (count * 2 >= size) return writeLimbs(numerals, count, width);
    value >>= 64n;
  }
}

/**
 * Writes `value`, which has at most `most` digits, as at least `width`. Halving it at each step
 * costs a few of the engine's own divisions, which are subquadratic.
 */
function writeLong(numerals: Numerals, value: bigint, most: number, width: number): string {
  const size = Math.ceil((most * Math.log2(numerals.base)) / 8);
  if (size <= MATRIX_BYTES) return writeShort(numerals, value, size, width);
  const level = splitLevel(most);
  const lowDigits = 1 << level;
  const divisor = square(numerals, level);
  if (value < divisor) return writeLong(numerals, value, lowDigits, width);
  const high = value / divisor;
  return (
    writeLong(numerals, high, most - lowDigits, width - lowDigits) +
    writeLong(numerals, value - high * divisor, lowDigits, lowDigits)
  );
}

export const WORD_LIMIT = 0x1_0000_0000_0000_0000n;

/** The digits of `value`, at least `width` of them. */
export const writeInteger = (numerals: Numerals, value: bigint, width: number): string =>
  value < WORD_LIMIT
    ? writeShort(numerals, value, 8, width)
    : writeLong(numerals, value, maxDigits(numerals.base, bitLength(value) / 8), width);

/** One zero digit for each leading zero byte, then the digits of the value. */
export function writeBytes(numerals: Numerals, bytes: Uint8Array): string {
  let start = 0;
  while (start < bytes.length && !bytes[start]) start++;
  let digits: string;
  if (bytes.length - start > MATRIX_BYTES) {
    digits = writeInteger(numerals, fromBigEndian(bytes.subarray(start)), 0);
  } else {
    let count = 0;
    for (let i = bytes.length - 1; i >= start; i -= 2) {
      source[count++] = bytes[i]! | (i > start ? bytes[i - 1]! << 8 : 0);
    }
    digits = writeLimbs(numerals, count, 0);
  }
  return start ? zeros(numerals, start) + digits : digits;
}
