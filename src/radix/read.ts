import type { Text } from '../backends/text.js';
import type { Bytes } from '../encoding/codec.js';
import { DecodeError } from '../encoding/error.js';
import { explainForeign, explainPrefix } from '../encoding/hints.js';
import { padBytes, toBigEndian } from '../integer/bytes.js';
import { IGNORED, roleOf, type Roles } from '../specification/alphabet.js';
import { convert, createMatrix, source, target } from './matrix.js';
import { splitLevel, square, type Numerals } from './numerals.js';

/** The values of a text's symbols: the first `length` of `values`. */
export interface Digits {
  values: Uint8Array;
  length: number;
}

/** Saves short texts an allocation, which would cost more than reading them. */
const shortValues = /* @__PURE__ */ new Uint8Array(1024);

export const tooLong = (position: number, maxLength: number): DecodeError =>
  new DecodeError('length', position, `the value is longer than maxLength, ${maxLength} bytes`);

/** Refuses a text of more than `most` symbols before any arithmetic. */
export function readDigits(
  { roles, ignores }: Numerals,
  text: Text,
  most: number,
  maxLength: number,
): Digits {
  if (!ignores && text.length > most) throw tooLong(most, maxLength);
  const values =
    text.length > shortValues.length ? new Uint8Array(Math.min(text.length, most)) : shortValues;
  let length = 0;
  if (typeof text === 'string' && text.length <= most) length = readPlain(roles, text, values);
  for (let i = length; i < text.length; i++) {
    const code = typeof text === 'string' ? text.charCodeAt(i) : text[i]!;
    const role = roleOf(roles, code);
    if (role >= 0) {
      if (length === most) throw tooLong(i, maxLength);
      values[length++] = role;
    } else if (role !== IGNORED) {
      throw new DecodeError(
        'symbol',
        i,
        explainPrefix(roles, text) || explainForeign(roles, [code]),
      );
    }
  }
  return { values, length };
}

/** Reads a text of nothing but symbols without a branch for each. Returns 0 for any other. */
function readPlain(roles: Roles, text: string, values: Uint8Array): number {
  let faults = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    const role = roles[code & 127]!;
    faults |= role | (127 - code);
    values[i] = role;
  }
  return faults < 0 ? 0 : text.length;
}

/** The value of the digits from `start` to `end`, which is below 2^53. */
function readNumber(base: number, values: Uint8Array, start: number, end: number): number {
  let value = 0;
  for (let i = start; i < end; i++) value = value * base + values[i]!;
  return value;
}

/** Joins halves, so the cost is that of a few of the engine's own multiplications. */
function readRange(numerals: Numerals, values: Uint8Array, start: number, end: number): bigint {
  if (end - start <= numerals.safeDigits)
    return BigInt(readNumber(numerals.base, values, start, end));
  const level = splitLevel(end - start);
  const middle = end - (1 << level);
  return (
    readRange(numerals, values, start, middle) * square(numerals, level) +
    readRange(numerals, values, middle, end)
  );
}

function countZeros({ values, length }: Digits): number {
  let count = 0;
  while (count < length && !values[count]) count++;
  return count;
}

export const toInteger = (numerals: Numerals, digits: Digits): bigint =>
  readRange(numerals, digits.values, countZeros(digits), digits.length);

/** One zero byte for each leading zero digit, then the bytes of the value. */
export function toByteString(numerals: Numerals, digits: Digits): Bytes {
  const { base, limbDigits } = numerals;
  const { values, length } = digits;
  const zeros = countZeros(digits);
  if (length - zeros >= numerals.matrixDigits) {
    const value = toBigEndian(toInteger(numerals, digits));
    return zeros ? padBytes(value, zeros + value.length) : value;
  }
  let count = 0;
  for (let end = length; end > zeros; end -= limbDigits) {
    source[count++] = readNumber(base, values, Math.max(end - limbDigits, zeros), end);
  }
  const limbs = convert((numerals.toBytes ??= createMatrix(numerals.limb, 2 ** 16)), count);
  const size = limbs * 2 - (limbs && target[limbs - 1]! < 256 ? 1 : 0);
  const bytes = new Uint8Array(zeros + size);
  for (let i = 0, at = zeros + size - 1; i < limbs; i++, at -= 2) {
    const limb = target[i]!;
    bytes[at] = limb;
    if (at > zeros) bytes[at - 1] = limb >> 8;
  }
  return bytes;
}
