import type { Codec, DecodeResult, TextLike } from '../encoding/codec.js';
import { attempt, DecodeError } from '../encoding/error.js';
import { checkCodec, demandSize, toString } from './any-codec.js';
import { checkCount, checkOptions, toBigInt, type IntegerLike } from './arguments.js';
import { bitLength, fromBigEndian, toBigEndian } from './bytes.js';

/** How an `IntegerCodec` lays an integer out as bytes. */
export interface IntegerOptions {
  /** A fixed size, sign bit included, up to 2^27. Without it, the fewest bytes are written. */
  bits?: number;
  /** Two's complement. Default: `false`. */
  signed?: boolean;
  /** Default: `'big'`. */
  endian?: 'big' | 'little';
  /** Without `bits`, refuses the empty text and forms longer than needed. Default: `false`. */
  canonical?: boolean;
}

/** 16 MiB of value: a mistaken `bits` is refused, and does not take the memory it names. */
const MAX_BITS = 2 ** 27;

/**
 * Writes an integer of any size as bytes, through any codec. Its methods work detached.
 *
 * @example
 * new IntegerCodec(BASE64URL).encode(12345); // => 'MDk='
 * new IntegerCodec(HEXUPPER, { bits: 32, signed: true }).decode('FFFFFFFE'); // => -2n
 */
export class IntegerCodec {
  readonly #codec: Codec;
  readonly #bits: number | undefined;
  readonly #signed: boolean;
  readonly #little: boolean;
  readonly #canonical: boolean;

  /** @throws {TypeError | RangeError} for an option that is unknown or out of range. */
  constructor(codec: Codec, options: IntegerOptions = {}) {
    checkCodec(codec);
    checkOptions(options, {
      bits: 'number',
      signed: 'boolean',
      endian: 'string',
      canonical: 'boolean',
    });
    const { bits, signed = false, endian = 'big', canonical = false } = options;
    if (endian !== 'big' && endian !== 'little')
      throw new RangeError('endian must be big or little');
    this.#codec = codec;
    this.#bits = bits === undefined ? bits : checkCount('bits', bits, MAX_BITS);
    this.#signed = signed;
    this.#little = endian === 'little';
    this.#canonical = canonical;
    Object.freeze(this);
  }

  /** @throws {RangeError} for a fraction, an unsafe number or a value out of range. */
  readonly encode = (value: IntegerLike): string => {
    const integer = toBigInt(value);
    if (integer < 0n && !this.#signed) throw new RangeError('a negative value needs signed: true');
    const needed = this.#bitsOf(integer);
    if (needed > (this.#bits ?? needed)) throw new RangeError(this.#tooBig());
    const size = Math.ceil((this.#bits ?? needed) / 8);
    // The complement of a negative value is small however wide the field is.
    const bytes = toBigEndian(integer < 0n ? ~integer : integer, size);
    if (integer < 0n) complement(bytes);
    return this.#codec.encode(this.#little ? bytes.reverse() : bytes);
  };

  /** @throws {DecodeError} the codec's own; `length` for a wrong count of bytes; or `range`. */
  readonly decode = (text: TextLike): bigint => {
    const written = toString(text);
    const bytes = this.#codec.decode(written);
    if (this.#bits) demandSize(this.#codec, written, bytes, Math.ceil(this.#bits / 8));
    // A copy, as a user's codec may still hold the array that it returns.
    const value = this.#valueOf(new Uint8Array(bytes));
    if (this.#bits) {
      if (this.#bitsOf(value) > this.#bits) throw new DecodeError('range', 0, this.#tooBig());
    } else if (this.#canonical) {
      demandSize(this.#codec, written, bytes, Math.ceil(this.#bitsOf(value) / 8));
    }
    return value;
  };

  /** @throws {DecodeError} as `decode` does, and `range` if the value is not a safe integer. */
  readonly decodeNumber = (text: TextLike): number => {
    const value = Number(this.decode(text));
    if (Number.isSafeInteger(value)) return value;
    throw new DecodeError('range', 0, 'a number would round the value; use decode');
  };

  /** As `decode`, but returns the `DecodeError`. */
  readonly tryDecode = (text: TextLike): DecodeResult<bigint> => attempt(() => this.decode(text));

  /** Whether `decode` would succeed. */
  readonly isValid = (text: TextLike): boolean => this.tryDecode(text).ok;

  /** Consumes `bytes`. */
  #valueOf(bytes: Uint8Array): bigint {
    if (this.#little) bytes.reverse();
    const negative = this.#signed && bytes[0]! >= 128;
    if (negative) complement(bytes);
    try {
      return negative ? ~fromBigEndian(bytes) : fromBigEndian(bytes);
    } catch {
      throw new DecodeError('range', 0, "the value is past this engine's largest bigint");
    }
  }

  /** The fewest bits that hold `value`, and at least one. */
  #bitsOf(value: bigint): number {
    const magnitude = bitLength(value < 0n ? ~value : value);
    return this.#signed ? magnitude + 1 : magnitude || 1;
  }

  #tooBig(): string {
    return `the value does not fit ${this.#bits} ${this.#signed ? 'signed' : 'unsigned'} bits`;
  }
}

function complement(bytes: Uint8Array): void {
  for (let i = 0; i < bytes.length; i++) bytes[i] = ~bytes[i]!;
}
