import { IGNORED, roleAt, type Roles } from '../../core/alphabet/roles.js';
import type { Bytes, Text } from '../../core/arguments.js';
import { Fault } from '../../core/fault.js';
import { explainForeign, explainStart, findForeign } from '../../core/hints/diagnose.js';
import { wiped } from '../../platform/scratch.js';
import { padBytes, toBigEndian } from '../bigint.js';
import { splitLevel, square, type Numerals } from './numerals.js';
import { multiplyAdd, wordsToBytes } from './words.js';

/** The values of a text's symbols: the first `length` of `values`. */
export interface Digits {
  values: Uint8Array;
  length: number;
}

/** Saves short texts an allocation, which would cost more than reading them. */
const shortValues = /* @__PURE__ */ wiped(/* @__PURE__ */ new Uint8Array(1024));

export const tooLong = ({ maxBytes }: Numerals, position: number): Fault =>
  new Fault('length', position, `the value is longer than maxLength, ${maxBytes} bytes`);

function foreign(numerals: Numerals, text: Text, position: number): Fault {
  const accepts = (cured: string): boolean => findForeign(numerals.roles, cured) < 0;
  const explain = (): string =>
    explainStart(numerals, text) || explainForeign({ alphabet: numerals, text, accepts }, position);
  return new Fault('symbol', position, explain);
}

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
export function readDigits(numerals: Numerals, text: Text): Digits | Fault {
  const { roles, ignores, maxDigits } = numerals;
  if (!ignores && text.length > maxDigits) return tooLong(numerals, maxDigits);
  const isShort = text.length <= shortValues.length;
  const values = isShort ? shortValues : new Uint8Array(Math.min(text.length, maxDigits));
  if (typeof text === 'string' && text.length <= maxDigits && readPlain(roles, text, values)) {
    return { values, length: text.length };
  }
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const role = roleAt(roles, text, i);
    if (role === IGNORED) continue;
    if (role < 0) return foreign(numerals, text, i);
    if (length === maxDigits) return tooLong(numerals, i);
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

/** Joins halves, so the cost is that of a few of the engine's own multiplications. */
function readRange(numerals: Numerals, values: Uint8Array, start: number, end: number): bigint {
  if (end - start <= numerals.safeDigits) {
    return BigInt(readNumber(numerals.base, values, start, end));
  }
  const level = splitLevel(end - start);
  const middle = end - (1 << level);
  const high = readRange(numerals, values, start, middle);
  return high * square(numerals, level) + readRange(numerals, values, middle, end);
}

function countZeros({ values, length }: Digits): number {
  let count = 0;
  while (count < length && values[count] === 0) count++;
  return count;
}

export const toInteger = (numerals: Numerals, digits: Digits): bigint =>
  readRange(numerals, digits.values, countZeros(digits), digits.length);

/** The bytes of the digits' value, after at least `zeros` zeros, and enough of them to make `least`. */
function convertDigits(numerals: Numerals, digits: Digits, zeros: number, least: number): Bytes {
  const { base, limb, limbDigits, matrixDigits } = numerals;
  const { values, length } = digits;
  if (length - zeros >= matrixDigits) {
    const value = toBigEndian(toInteger(numerals, digits));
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
export function readShortBytes(numerals: Numerals, text: string): Bytes | undefined {
  const { base, roles, limb, limbDigits } = numerals;
  const { length } = text;
  if (length >= numerals.matrixDigits || length > numerals.maxDigits) return undefined;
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
export const toByteString = (numerals: Numerals, digits: Digits): Bytes =>
  convertDigits(numerals, digits, countZeros(digits), 0);

/** The value as `size` bytes, or more if it does not fit. */
export const toFixedBytes = (numerals: Numerals, digits: Digits, size: number): Bytes =>
  convertDigits(numerals, digits, 0, size);
