import type { IntegerLike, TextLike } from '../../core/arguments.js';
import type { Codec, DecodeResult } from '../../core/codec/types.js';
import type { HasJsonSchema, Id, IdType } from '../id/id-type.js';

/** What `defineCode` takes. */
export interface CodeOptions<Name extends string> {
  /** The brand, and the name in messages. */
  name: Name;
  /**
   * 2 to 128 distinct ASCII symbols, in order of value. Or a `Radix` or an `Encoding`, whose
   * translations and ignored characters then hold for reading.
   */
  alphabet: string | Codec;
  /** The count of symbols, from 1 to 1,024, without the prefix and the check. */
  length: number;
  /** A text that starts every code, such as `'acme_'`. It is read only as it is written. */
  prefix?: string;
  /**
   * What follows the symbols, so that a typo is a `checksum` error. `'symbol'` is one more symbol,
   * by ISO/IEC 7064. `'crc32'` is zlib's CRC-32 of the symbols, as a number of fixed width.
   */
  check?: 'symbol' | 'crc32';
  /**
   * Writes `separator` between groups of `size` symbols, the check included. Reading then skips its
   * characters, and white space, anywhere after the prefix.
   */
  group?: { size: number; separator: string };
}

/** One kind of code. It is frozen, and its methods work detached. */
export interface CodeType<Name extends string = string> {
  /** The brand, and the name in messages. */
  readonly name: Name;
  /** The text that starts every code; empty for none. */
  readonly prefix: string;
  /** How many bits of a random code must be guessed: `length * Math.log2(base)`. */
  readonly entropy: number;
  /** The code of 0. */
  readonly MIN: Id<Name>;
  /** The code of `base ** length - 1`. */
  readonly MAX: Id<Name>;
  /**
   * The code whose symbols are the digits of `value`, padded on the left.
   * @throws {RangeError} for a fraction, an unsafe number, a negative value or one past `MAX`.
   */
  from(value: IntegerLike): Id<Name>;
  /**
   * The value of a code.
   * @throws {DecodeError} as `parse` does.
   */
  toUnsigned(code: Id<Name>): bigint;
  /**
   * Checks a text, and returns its canonical form.
   * @throws {DecodeError} `symbol`, `length` or `checksum`, with the position counted from the start
   * of the prefix.
   */
  parse(text: TextLike): Id<Name>;
  /** As `parse`, but returns the `DecodeError`. */
  tryParse(text: TextLike): DecodeResult<Id<Name>>;
  /** Whether `value` is a code in its canonical form, so that `===` works on it. Never throws. */
  is(value: unknown): value is Id<Name>;
  /** A new code from `crypto.getRandomValues`. Every code is equally likely. */
  random(): Id<Name>;
  /** Standard Schema and Standard JSON Schema, version 1. */
  readonly '~standard': IdType<Name>['~standard'] & HasJsonSchema['~standard'];
}
