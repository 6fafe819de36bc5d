import type { Bytes, BytesLike, DecodeResult, StrictCodec, TextLike } from '../encoding/codec.js';
import { interpret } from '../encoding/create.js';
import type { Encoding, Interpretation } from '../encoding/encoding.js';
import { attempt, DecodeError } from '../encoding/error.js';
import { toBytes, toText } from '../encoding/input.js';
import { checkCount, checkOptions, toBigInt, type IntegerLike } from '../integer/arguments.js';
import { merge, readFields, TRANSLATION_SHAPE, type Translation } from '../specification/data.js';
import { compileNumerals, maxDigits, type Numerals } from './numerals.js';
import { readDigits, toByteString, toInteger, tooLong, type Digits } from './read.js';
import { WORD_LIMIT, writeBytes, writeInteger } from './write.js';

/** How a `Radix` reads, and how much. */
export interface RadixOptions {
  /** Other spellings that decoding accepts. */
  translate?: Translation;
  /** Characters that decoding skips. */
  ignore?: string;
  /** The longest value in bytes, or `Infinity`. Default: 65,536, below Firefox's cap on bigints. */
  maxLength?: number;
}

const readOptions = (options: RadixOptions): RadixOptions =>
  readFields(options, { translate: TRANSLATION_SHAPE, ignore: 'string', maxLength: 'number' });

const WIDTH_OPTION = { width: 'number' };
const BITS_OPTION = { bits: 'number' };

/** The longest value that any engine's bigint holds, 2^30 bits. */
const ENGINE_BYTES = 134217728;

/** Set while a preset is made, whose tables wait for their first use. */
let isPreset = false;

/**
 * Positional notation in any base from 2 to 128, for integers and for bytes. It is frozen, and its
 * methods work detached.
 *
 * @example
 * new Radix('0123456789ABCDEF').encodeInteger(123456789); // => '75BCD15'
 * BASE58.encode(Uint8Array.of(0x00, 0x12, 0x34)); // => '12PM'
 */
export class Radix implements StrictCodec {
  /** The digits, in order of value. Their count is the base. */
  readonly symbols: string;
  /** The longest value, in bytes, that is encoded or decoded. */
  readonly maxLength: number;
  readonly #options: RadixOptions;
  readonly #maxBytes: number;
  readonly #maxDigits: number;
  #compiled: Numerals | undefined;

  /**
   * @throws {SpecificationError} for a bad alphabet, an unknown option or a wrong type.
   * @throws {RangeError} for a `maxLength` that is not a count.
   */
  constructor(symbols: string, options: RadixOptions = {}) {
    const { maxLength = 65536, ...reading } = readOptions(options);
    this.symbols = readFields(symbols, 'string', 'symbols');
    this.#options = merge({ symbols }, reading);
    if (maxLength !== Infinity) checkCount('maxLength', maxLength, Number.MAX_SAFE_INTEGER);
    this.maxLength = maxLength;
    this.#maxBytes = Math.min(maxLength, ENGINE_BYTES);
    this.#maxDigits = maxDigits(symbols.length, this.#maxBytes);
    if (!isPreset) this.#numerals();
    Object.freeze(this);
  }

  /**
   * A radix with the symbols, translations and ignored characters of `source`, but no padding or
   * wrapping. The `translate` and `ignore` of `options` add to those.
   *
   * @example
   * Radix.from(BASE32_CROCKFORD).encodeInteger(1234, { width: 4 }); // => '016J'
   */
  static from(source: Encoding | Radix, options: RadixOptions = {}): Radix {
    if (typeof (source as Partial<Radix> | null)?.interpret !== 'function') {
      throw new TypeError('the source must be an Encoding or a Radix');
    }
    const symbols = 'symbols' in source ? source.symbols : source.specification().toJSON().symbols;
    const kept = { symbols, ignore: '', translate: { from: '', to: '' } };
    for (let code = 0; code < 128; code++) {
      const character = String.fromCharCode(code);
      const role = source.interpret(character);
      if (role.kind === 'ignored') kept.ignore += character;
      if (role.kind !== 'symbol') continue;
      kept.translate.from += character;
      kept.translate.to += symbols[role.value]!;
    }
    const { maxLength = (source as Partial<Radix>).maxLength, ...added } = readOptions(options);
    const { ignore, translate } = merge(kept, added);
    return new Radix(symbols, { ignore, translate, maxLength });
  }

  /**
   * Writes `value`, padded on the left to `width` symbols if that is given.
   * @throws {RangeError} if it is negative, a fraction, unsafe, or past `width` or `maxLength`.
   */
  readonly encodeInteger = (value: IntegerLike, options?: { width?: number }): string => {
    const integer = toBigInt(value);
    if (options !== undefined) checkOptions(options, WIDTH_OPTION);
    const width = options?.width;
    if (width !== undefined) this.#checkWidth(width);
    if (integer < 0n) throw new RangeError('the value is negative');
    if (!this.#holds(integer)) throw this.#refusal('the value');
    const text = writeInteger(this.#numerals(), integer, width ?? 1);
    if (width && text.length > width) {
      throw new RangeError(`the value needs ${text.length} symbols, and width is ${width}`);
    }
    return text;
  };

  /** @throws {DecodeError} `symbol`; `length` for no symbols or past `maxLength`; `range` past `bits`. */
  readonly decodeInteger = (text: TextLike, options?: { bits?: number }): bigint => {
    if (options !== undefined) checkOptions(options, BITS_OPTION);
    const bits = options?.bits;
    if (bits !== undefined) checkCount('bits', bits, Number.MAX_SAFE_INTEGER);
    const digits = this.#read(text);
    if (!digits.length) throw new DecodeError('length', 0, 'the text has no symbols');
    const value = toInteger(this.#numerals(), digits);
    if (bits && value >> BigInt(bits))
      throw new DecodeError('range', 0, `the value does not fit ${bits} bits`);
    if (digits.length === this.#maxDigits && !this.#holds(value)) throw tooLong(0, this.#maxBytes);
    return value;
  };

  /**
   * Writes big-endian bytes as a number. Each leading zero byte is one leading first symbol.
   * @throws {RangeError} past `maxLength`.
   */
  readonly encode = (bytes: BytesLike): string => {
    const input = toBytes(bytes);
    if (input.length > this.#maxBytes) throw this.#refusal('the input');
    return writeBytes(this.#numerals(), input);
  };

  /** @throws {DecodeError} `symbol`, or `length` past `maxLength`. */
  readonly decode = (text: TextLike): Bytes => {
    const bytes = toByteString(this.#numerals(), this.#read(text));
    if (bytes.length > this.#maxBytes) throw tooLong(0, this.#maxBytes);
    return bytes;
  };

  /** As `decode`, but returns the `DecodeError`. */
  readonly tryDecode = (text: TextLike): DecodeResult => attempt(() => this.decode(text));

  /** Whether `decode` would succeed. */
  readonly isValid = (text: TextLike): boolean => this.tryDecode(text).ok;

  /** What one character means when decoding. */
  readonly interpret = (character: string): Interpretation =>
    interpret(this.#numerals().roles, character);

  #numerals(): Numerals {
    return (this.#compiled ??= compileNumerals(
      this.symbols,
      this.#options.ignore ?? '',
      this.#options.translate,
    ));
  }

  #read(text: TextLike): Digits {
    return readDigits(this.#numerals(), toText(text), this.#maxDigits, this.#maxBytes);
  }

  #holds(value: bigint): boolean {
    return (this.#maxBytes >= 8 && value < WORD_LIMIT) || !(value >> BigInt(this.#maxBytes * 8));
  }

  #checkWidth(width: number): void {
    checkCount('width', width, Number.MAX_SAFE_INTEGER);
    if (width > this.#maxDigits) throw this.#refusal('a value of this width');
  }

  #refusal(what: string): RangeError {
    return new RangeError(`${what} is longer than maxLength, ${this.#maxBytes} bytes`);
  }
}

/** A radix whose alphabet is known to be valid. */
export function defineRadixPreset(symbols: string, options?: RadixOptions): Radix {
  isPreset = true;
  const radix = new Radix(symbols, options);
  isPreset = false;
  return radix;
}
