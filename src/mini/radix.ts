import type { SpecificationData } from '../core/alphabet/data.js';
import {
  DEFAULT_MAX_LENGTH,
  digitCount,
  MAX_BIGINT_BYTES,
  readRadix,
  type RadixOptions,
} from '../core/alphabet/radix-options.js';
import { IGNORED, roleAt, tabulateRoles, type Roles } from '../core/alphabet/roles.js';
import {
  checkCount,
  toBigInt,
  type Bytes,
  type IntegerLike,
  type Text,
  type TextLike,
} from '../core/arguments.js';
import { DecodeError } from '../core/errors.js';
import { readOptions, type OptionsOrIndex } from '../core/options.js';
import { checkText, createMiniCodec, type MiniCodec } from './codec.js';
import { fromDigits, rebase, toDigits } from './numbers.js';

/** Positional notation in any base from 2 to 128, for integers and for bytes. */
export interface Radix extends MiniCodec {
  /** The digits, in order of value. Their count is the base. */
  readonly symbols: string;
  /** The longest value, in bytes, that is encoded or decoded. */
  readonly maxLength: number;
  /**
   * Writes `value`, padded on the left to `width` symbols if that is given.
   * @throws {RangeError} if it is negative, a fraction, unsafe, or past `width` or `maxLength`.
   */
  encodeInteger(value: IntegerLike, ...options: OptionsOrIndex<{ width?: number }>): string;
  /**
   * Reads a value back, with or without leading zeros.
   * @throws {DecodeError} `symbol`; `length` for no symbols or past `maxLength`; `range` past `bits`.
   */
  decodeInteger(text: TextLike, ...options: OptionsOrIndex<{ bits?: number }>): bigint;
}

/** The one option that a method has, which is a count. */
function readCount(rest: OptionsOrIndex<Record<string, number | undefined>>, name: string) {
  const count = readOptions(rest, { [name]: 'number' })?.[name];
  return count === undefined ? count : checkCount(name, count, Number.MAX_SAFE_INTEGER);
}

function addMembers(radix: object, data: SpecificationData, maxLength: number): Radix {
  const { symbols, ignore, translate } = data;
  const base = symbols.length;
  const maxBytes = Math.min(maxLength, MAX_BIGINT_BYTES);
  const maxDigits = digitCount(base, maxBytes);
  const fits = (value: bigint, bits: number): boolean => value >> BigInt(bits) === 0n;
  const toText = (digits: number[]): string => digits.map((digit) => symbols[digit]).join('');
  let roles: Roles | undefined;

  function readDigits(text: Text): number[] {
    if (!ignore && text.length > maxDigits) throw new DecodeError('length', maxDigits);
    roles ??= tabulateRoles(symbols, ignore, translate);
    const digits: number[] = [];
    for (let at = 0; at < text.length; at++) {
      const role = roleAt(roles, text, at);
      if (role === IGNORED) continue;
      if (role < 0) throw new DecodeError('symbol', at);
      if (digits.push(role) > maxDigits) throw new DecodeError('length', at);
    }
    return digits;
  }

  function encode(bytes: Uint8Array): string {
    if (bytes.length > maxBytes) throw new RangeError('the input is longer than maxLength');
    return toText(rebase(bytes, 256, base));
  }

  function decode(text: Text): Bytes {
    const bytes = rebase(readDigits(text), base, 256);
    if (bytes.length > maxBytes) throw new DecodeError('length', 0);
    return new Uint8Array(bytes);
  }

  const members: Omit<Radix, keyof MiniCodec> = {
    symbols,
    maxLength,
    encodeInteger(integer, ...rest) {
      const value = toBigInt(integer);
      const width = readCount(rest, 'width');
      const text = fits(value, maxBytes * 8) ? toText(toDigits(value, base)) : undefined;
      if (text === undefined || (width && (width < text.length || width > maxDigits))) {
        throw new RangeError('the value is negative, or past width or maxLength');
      }
      return text.padStart(width ?? 1, symbols[0]);
    },
    decodeInteger(text, ...rest) {
      const bits = readCount(rest, 'bits');
      const digits = readDigits(checkText(text));
      const value = fromDigits(digits, base);
      if (bits && !fits(value, bits)) throw new DecodeError('range', 0);
      if (digits.length === 0 || !fits(value, maxBytes * 8)) throw new DecodeError('length', 0);
      return value;
    },
  };
  return createMiniCodec(Object.assign(radix, members), data, encode, decode);
}

/** Presets share it with the constructor, whose checks a bundler can then leave out. */
const prototype = {};

/** A radix whose alphabet is known to be valid. */
export const defineRadixPreset = (data: SpecificationData): Radix =>
  addMembers(Object.create(prototype) as object, data, DEFAULT_MAX_LENGTH);

/**
 * Compiles an alphabet of 2 to 128 distinct ASCII characters.
 *
 * @throws {SpecificationError} for a bad alphabet, an unknown option or a wrong type.
 * @throws {RangeError} for a `maxLength` that is not a count.
 */
export const Radix = /* @__PURE__ */ Object.assign(
  function Radix(this: object, symbols: string, options: RadixOptions = {}) {
    addMembers(this, ...readRadix(symbols, options));
  },
  { prototype },
) as unknown as new (symbols: string, options?: RadixOptions) => Radix;
