import { toText } from '../arguments/input.js';
import { checkCount, toBigInt, type IntegerLike } from '../arguments/integers.js';
import { checkOptions } from '../arguments/options.js';
import type { TextLike } from '../arguments/types.js';
import { bitLength, fromBigEndian, toBigEndian } from '../bigint/big-endian.js';
import { toResult, type Core } from '../codec/core.js';
import { checkCodec, coreOf, sizeFault } from '../codec/foreign.js';
import type { Codec, DecodeResult } from '../codec/types.js';
import { DecodeError } from '../errors/decode-error.js';
import { Fault, orThrow } from '../errors/fault.js';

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
  readonly #core: Core;
  readonly #bits: number | undefined;
  readonly #signed: boolean;
  readonly #little: boolean;
  readonly #canonical: boolean;

  /**
   * Takes any codec of bytes, your own too.
   * @throws {TypeError | RangeError} for an option that is unknown or out of range.
   */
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
    this.#core = coreOf(codec);
    this.#bits = bits === undefined ? bits : checkCount('bits', bits, MAX_BITS);
    this.#signed = signed;
    this.#little = endian === 'little';
    this.#canonical = canonical;
    Object.freeze(this);
  }

  /**
   * Writes the bytes of `value` through the codec. Nothing is truncated.
   * @throws {RangeError} for a fraction, an unsafe number or a value out of range.
   */
  readonly encode = (value: IntegerLike): string => {
    const integer = toBigInt(value);
    if (integer < 0n && !this.#signed) throw new RangeError('a negative value needs signed: true');
    const needed = this.#bitsOf(integer);
    if (this.#bits !== undefined && needed > this.#bits) throw new RangeError(this.#tooBig());
    const size = Math.ceil((this.#bits ?? needed) / 8);
    // The complement of a negative value is small however wide the field is.
    const bytes = toBigEndian(integer < 0n ? ~integer : integer, size);
    if (integer < 0n) complement(bytes);
    return this.#core.encode(this.#little ? bytes.reverse() : bytes);
  };

  /**
   * Reads a value back.
   * @throws {DecodeError} the codec's own; `length` for a wrong count of bytes; or `range`.
   */
  readonly decode = (text: TextLike): bigint => orThrow(this.#read(text));

  /**
   * Reads a value back as a `number`, never rounded.
   * @throws {DecodeError} as `decode` does, and `range` if the value is not a safe integer.
   */
  readonly decodeNumber = (text: TextLike): number => {
    const value = Number(this.decode(text));
    if (Number.isSafeInteger(value)) return value;
    throw new DecodeError('range', 0, 'a number would round the value; use decode');
  };

  /** As `decode`, but returns the `DecodeError`. */
  readonly tryDecode = (text: TextLike): DecodeResult<bigint> => toResult(this.#read(text));

  /** Whether `decode` would succeed. */
  readonly isValid = (text: TextLike): boolean => !(this.#read(text) instanceof Fault);

  #read(textLike: TextLike): bigint | Fault {
    const text = toText(textLike);
    const bytes = this.#core.decode(text, false);
    if (bytes instanceof Fault) return bytes;
    const checkSize = (bits: number): Fault | undefined =>
      sizeFault(this.#core, text, bytes, Math.ceil(bits / 8));

    const value = (this.#bits ? checkSize(this.#bits) : undefined) ?? this.#valueOf(bytes);
    if (value instanceof Fault) return value;
    if (this.#bits) {
      return this.#bitsOf(value) > this.#bits ? new Fault('range', 0, this.#tooBig()) : value;
    }
    return (this.#canonical ? checkSize(this.#bitsOf(value)) : undefined) ?? value;
  }

  #valueOf(laidOut: Uint8Array): bigint | Fault {
    const bytes = laidOut.slice();
    if (this.#little) bytes.reverse();
    const isNegative = this.#signed && bytes[0]! >= 128;
    if (isNegative) complement(bytes);
    try {
      return isNegative ? ~fromBigEndian(bytes) : fromBigEndian(bytes);
    } catch {
      return new Fault('range', 0, "the value is past this engine's largest bigint");
    }
  }

  /** The fewest bits that hold `value`, and at least one. */
  #bitsOf(value: bigint): number {
    const magnitude = bitLength(value < 0n ? ~value : value);
    return this.#signed ? magnitude + 1 : Math.max(magnitude, 1);
  }

  #tooBig(): string {
    return `the value does not fit ${this.#bits} ${this.#signed ? 'signed' : 'unsigned'} bits`;
  }
}

function complement(bytes: Uint8Array): void {
  for (let i = 0; i < bytes.length; i++) bytes[i] = ~bytes[i]!;
}
