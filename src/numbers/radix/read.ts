import { IGNORED, roleAt, type Roles } from '../../core/alphabet/roles.js';
import type { Bytes, Text } from '../../core/arguments.js';
import { Fault } from '../../core/fault.js';
import { symbolFault } from '../../core/hints/diagnose.js';
import { clearable } from '../../platform/scratch.js';
import { padBytes, toBigEndian } from '../bigint.js';
import { splitLevel, square, type RadixTables } from './tables.js';
import { multiplyAdd, wordsToBytes } from './words.js';

/** The values of a text's symbols: the first `length` of `values`. */
export interface Digits {
  values: Uint8Array;
  length: number;
}

/** Saves short texts an allocation, which would cost more than reading them. */
const shortValues = /* @__PURE__ */ clearable(/* @__PURE__ */ new Uint8Array(1024));

export const tooLong = ({ maxBytes }: RadixTables, position: number): Fault =>
  new Fault('length', position, `the value is longer than maxLength, ${maxBytes} bytes`);

/** Reads a text of nothing but symbols without a branch for each, and tells whether it was one. */
function readPlain(roles: Roles, text: string, values: Uint8Array): boolean {
  let signs = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    const role = roles[code & 127]!;
    // Either is negative for a character that is no symbol.
    signs |= role | (127 - code);
    values[i] = role;
  }
  return signs >= 0;
}

/** Refuses a text of too many symbols before any arithmetic. The result is good until the next. */
export function readDigits(tables: RadixTables, text: Text): Digits | Fault {
  const { roles, ignores, maxDigits } = tables;
  if (!ignores && text.length > maxDigits) return tooLong(tables, maxDigits);
  const isShort = text.length <= shortValues.length;
  const values = isShort ? shortValues : new Uint8Array(Math.min(text.length, maxDigits));
  if (typeof text === 'string' && text.length <= maxDigits && readPlain(roles, text, values)) {
    return { values, length: text.length };
  }
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const role = roleAt(roles, text, i);
    if (role === IGNORED) continue;
    if (role < 0) return symbolFault(tables, text, i);
    if (length === maxDigits) return tooLong(tables, i);
    values[length++] = role;
  }
  return { values, length };
}

/** The value of the digits from `start` to `end`, which is below 2^53. */
function readNumber(base: number, values: Uint8Array, start: number, end: number): number {
  let value = 0;
  for (let i = start; i < end; i++) value = value * base + values[i]!;
  return value;
}

/** Joins halves, so the cost is that of a few of the runtime's own multiplications. */
function readRange(tables: RadixTables, values: Uint8Array, start: number, end: number): bigint {
  if (end - start <= tables.safeDigits) {
    return BigInt(readNumber(tables.base, values, start, end));
  }
  const level = splitLevel(end - start);
  const middle = end - (1 << level);
  const high = readRange(tables, values, start, middle);
  return high * square(tables, level) + readRange(tables, values, middle, end);
}

function countZeros({ values, length }: Digits): number {
  let count = 0;
  while (count < length && values[count] === 0) count++;
  return count;
}

export const toInteger = (tables: RadixTables, digits: Digits): bigint =>
  readRange(tables, digits.values, countZeros(digits), digits.length);

/** The bytes of the digits' value, after at least `zeros` zeros, and enough of them to make `least`. */
function convertDigits(tables: RadixTables, digits: Digits, zeros: number, least: number): Bytes {
  const { base, limb, limbDigits, matrixDigits } = tables;
  const { values, length } = digits;
  if (length - zeros >= matrixDigits) {
    const value = toBigEndian(toInteger(tables, digits));
    return padBytes(value, Math.max(zeros + value.length, least));
  }
  let count = 0;
  // The first limb is the short one, as it has nothing to multiply.
  for (let end = length % limbDigits; end <= length; end += limbDigits) {
    count = multiplyAdd(count, limb, readNumber(base, values, Math.max(end - limbDigits, 0), end));
  }
  return wordsToBytes(count, zeros, least);
}

/** The bytes of a short text of nothing but symbols, in one pass. It declines any other. */
export function readShortBytes(tables: RadixTables, text: string): Bytes | undefined {
  const { base, roles, limb, limbDigits } = tables;
  const { length } = text;
  if (length >= tables.matrixDigits || length > tables.maxDigits) return undefined;
  let count = 0;
  let signs = 0;
  for (let at = 0, end = length % limbDigits; end <= length; end += limbDigits) {
    let term = 0;
    for (; at < end; at++) {
      const code = text.charCodeAt(at);
      const role = roles[code & 127]!;
      signs |= role | (127 - code);
      term = (Math.imul(term, base) + role) | 0;
    }
    if (signs < 0) return undefined;
    count = multiplyAdd(count, limb, term);
  }
  let zeros = 0;
  while (zeros < length && roles[text.charCodeAt(zeros)] === 0) zeros++;
  return wordsToBytes(count, zeros, 0);
}

/** One zero byte for each leading zero digit, then the bytes of the value. */
export const toByteString = (tables: RadixTables, digits: Digits): Bytes =>
  convertDigits(tables, digits, countZeros(digits), 0);

/** The value as `size` bytes, or more if it does not fit. */
export const toFixedBytes = (tables: RadixTables, digits: Digits, size: number): Bytes =>
  convertDigits(tables, digits, 0, size);
