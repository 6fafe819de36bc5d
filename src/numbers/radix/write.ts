import { digitCount } from '../../core/alphabet/radix-options.js';
import { clearable } from '../../platform/scratch.js';
import { readAscii } from '../../platform/strings.js';
import { MATRIX_BYTES } from '../../platform/thresholds.js';
import { bitLength, fromBigEndian, word } from '../bigint.js';
import { convert, createMatrix, source, target } from './matrix.js';
import { splitLevel, square, type RadixTables } from './tables.js';

/** Room for the binary digits of all that a matrix converts, in whole limbs. */
const TEXT_SIZE = 1088;
const text = /* @__PURE__ */ clearable(/* @__PURE__ */ new Uint8Array(TEXT_SIZE));

const zeros = ({ symbols }: RadixTables, count: number): string => symbols[0]!.repeat(count);

/** The digits that are written from `first`, after enough zeros to make `width`. */
function takeText(tables: RadixTables, first: number, width: number): string {
  const start = Math.max(TEXT_SIZE - width, 0);
  let at = first;
  while (at > start) text[--at] = tables.codes[0]!;
  const digits = readAscii(text, at, TEXT_SIZE);
  return width > TEXT_SIZE ? zeros(tables, width - TEXT_SIZE) + digits : digits;
}

/** Writes the `count` 16-bit limbs of `source` as at least `width` digits. */
function writeLimbs(tables: RadixTables, count: number, width: number): string {
  const { base, codes, limbDigits } = tables;
  tables.toDigits ??= createMatrix(2 ** 16, tables.limb);
  const limbs = convert(tables.toDigits, count);
  let at = TEXT_SIZE;
  for (let i = 0; i < limbs; i++) {
    let limb = target[i]!;
    // The highest limb has no leading zeros.
    const end = i < limbs - 1 ? at - limbDigits : at;
    while (limb > 0 || at > end) {
      const rest = (limb / base) | 0;
      text[--at] = codes[limb - rest * base]!;
      limb = rest;
    }
  }
  return takeText(tables, at, width);
}

/** In a base that is a power of two, each digit is a few bits, and nothing is carried. */
function writeBits(tables: RadixTables, bytes: Uint8Array, start: number, width: number): string {
  const { base, codes } = tables;
  const bitWidth = 31 - Math.clz32(base);
  let at = TEXT_SIZE;
  let bits = 0;
  for (let i = bytes.length - 1, count = 0; i >= start; i--) {
    bits |= bytes[i]! << count;
    for (count += 8; count >= bitWidth; count -= bitWidth) {
      text[--at] = codes[bits & (base - 1)]!;
      bits >>= bitWidth;
    }
  }
  text[--at] = codes[bits]!;
  while (text[at] === codes[0]) at++;
  return takeText(tables, at, width);
}

/** Writes `value`, which is below `2 ** (8 * size)` and fits a matrix. */
function writeShort(tables: RadixTables, value: bigint, size: number, width: number): string {
  let count = 0;
  for (let rest = value; ; rest >>= 64n) {
    word.setBigUint64(0, rest, true);
    for (let i = 0; i < 8; i += 2) source[count++] = word.getUint16(i, true);
    if (count * 2 >= size) return writeLimbs(tables, count, width);
  }
}

/**
 * Writes `value`, which has at most `most` digits, as at least `width`. Halving it at each step
 * costs a few of the runtime's own divisions, which are subquadratic.
 */
function writeLong(tables: RadixTables, value: bigint, most: number, width: number): string {
  const size = Math.ceil((most * Math.log2(tables.base)) / 8);
  if (size <= MATRIX_BYTES) return writeShort(tables, value, size, width);
  const level = splitLevel(most);
  const lowDigits = 1 << level;
  const divisor = square(tables, level);
  if (value < divisor) return writeLong(tables, value, lowDigits, width);
  const high = value / divisor;
  return (
    writeLong(tables, high, most - lowDigits, width - lowDigits) +
    writeLong(tables, value - high * divisor, lowDigits, lowDigits)
  );
}

export const WORD_LIMIT = 0x1_0000_0000_0000_0000n;

/** The digits of `value`, at least `width` of them. */
export const writeInteger = (tables: RadixTables, value: bigint, width: number): string =>
  value < WORD_LIMIT
    ? writeShort(tables, value, 8, width)
    : writeLong(tables, value, digitCount(tables.base, bitLength(value) / 8), width);

/** The digits of the value of the big-endian bytes from `start`, at least `width` of them. */
export function writeValue(
  tables: RadixTables,
  bytes: Uint8Array,
  start: number,
  width: number,
): string {
  if (bytes.length - start > MATRIX_BYTES) {
    return writeInteger(tables, fromBigEndian(bytes.subarray(start)), width);
  }
  if ((tables.base & (tables.base - 1)) === 0) return writeBits(tables, bytes, start, width);
  let count = 0;
  for (let i = bytes.length - 1; i >= start; i -= 2) {
    const high = i > start ? bytes[i - 1]! : 0;
    source[count++] = (high << 8) | bytes[i]!;
  }
  return writeLimbs(tables, count, width);
}

/** One zero digit for each leading zero byte, then the digits of the value. */
export function writeBytes(tables: RadixTables, bytes: Uint8Array): string {
  let start = 0;
  while (start < bytes.length && bytes[start] === 0) start++;
  const digits = writeValue(tables, bytes, start, 0);
  return start > 0 ? zeros(tables, start) + digits : digits;
}
