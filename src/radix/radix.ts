import {
  checkCount,
  isIndexAndList,
  readOptions,
  toBigInt,
  type IntegerLike,
  type OptionsOrIndex,
} from '../arguments/options.js';
import { defineCodec, toResult } from '../codec/core.js';
import { orThrow, type Fault } from '../errors/fault.js';
import { refuseType, toText } from '../arguments/input.js';
import { showInConsole } from '../codec/inspect.js';
import { interpret, type Interpretation } from '../text/roles.js';
import type { ByteCodec, Bytes, BytesLike, DecodeResult, TextLike } from '../codec/types.js';
import type { Encoding } from '../bit-stream/encoding.js';
import { once } from '../host/trust.js';
import { eitherCase, merge, TRANSLATION_SHAPE, type Translation } from '../rules/data.js';
import { readFields, type ObjectShape } from '../rules/fields.js';
import { compileNumerals } from './numerals.js';
import { RadixFormat } from './radix-format.js';

/** How a `Radix` reads, and how much. */
export interface RadixOptions {
  /** Other spellings that decoding accepts. */
  translate?: Translation;
  /** Characters that decoding skips. */
  ignore?: string;
  /** Makes decoding take either case of every letter. Default: `false`. */
  ignoreCase?: boolean;
  /** The longest value in bytes, or `Infinity`. Default: 65,536, below Firefox's cap on bigints. */
  maxLength?: number;
}

const OPTIONS: ObjectShape = {
  fields: {
    translate: TRANSLATION_SHAPE,
    ignore: 'string',
    ignoreCase: 'boolean',
    maxLength: 'number',
  },
};
const WIDTH_OPTION = { width: 'number' };
const BITS_OPTION = { bits: 'number' };

/** A third argument of the constructor, for an alphabet whose tables can wait for their first use. */
const KNOWN_VALID = /* @__PURE__ */ Symbol('known valid');

/**
 * Positional notation in any base from 2 to 128, for integers and for bytes. It is frozen, and its
 * methods work detached.
 *
 * @example
 * new Radix('0123456789ABCDEF').encodeInteger(123456789); // => '75BCD15'
 * BASE58.encode(Uint8Array.of(0x00, 0x12, 0x34)); // => '12PM'
 */
export class Radix implements ByteCodec {
  /** The digits, in order of value. Their count is the base. */
  readonly symbols: string;
  /** The longest value, in bytes, that is encoded or decoded. */
  readonly maxLength: number;
  /**
   * Writes `value`, padded on the left to `width` symbols if that is given.
   * @throws {RangeError} if it is negative, a fraction, unsafe, or past `width` or `maxLength`.
   */
  readonly encodeInteger: (
    value: IntegerLike,
    ...options: OptionsOrIndex<{ width?: number }>
  ) => string;
  /**
   * Reads a value back, with or without leading zeros.
   * @throws {DecodeError} `symbol`; `length` for no symbols or past `maxLength`; `range` past `bits`.
   */
  readonly decodeInteger: (text: TextLike, ...options: OptionsOrIndex<{ bits?: number }>) => bigint;
  /** As `decodeInteger`, but returns the `DecodeError`. */
  readonly tryDecodeInteger: (
    text: TextLike,
    ...options: OptionsOrIndex<{ bits?: number }>
  ) => DecodeResult<bigint>;
  /** What one character means when decoding. */
  readonly interpret: (character: string) => Interpretation;
  /**
   * Writes big-endian bytes as a number. Each leading zero byte is one leading first symbol.
   * @throws {RangeError} past `maxLength`.
   */
  declare readonly encode: (bytes: BytesLike) => string;
  /**
   * Reads bytes back, with their leading zeros.
   * @throws {DecodeError} `symbol`, or `length` past `maxLength`.
   */
  declare readonly decode: (text: TextLike) => Bytes;
  /** As `decode`, but returns the `DecodeError`. */
  declare readonly tryDecode: ByteCodec['tryDecode'];
  /** Whether `decode` would succeed. */
  declare readonly isValid: ByteCodec['isValid'];
  /** Encodes a string's UTF-8 bytes. */
  declare readonly encodeText: ByteCodec['encodeText'];
  /** Decodes, and reads the bytes as UTF-8. */
  declare readonly decodeText: ByteCodec['decodeText'];
  /** Writes the text as ASCII into `output`, and returns its length. */
  declare readonly encodeInto: ByteCodec['encodeInto'];
  /** Writes the bytes into `output` and returns their count. After an error it has written none. */
  declare readonly decodeInto: ByteCodec['decodeInto'];

  /**
   * Compiles an alphabet of 2 to 128 distinct ASCII characters.
   * @throws {SpecificationError} for a bad alphabet, an unknown option or a wrong type.
   * @throws {RangeError} for a `maxLength` that is not a count.
   */
  constructor(symbols: string, options?: RadixOptions);
  constructor(symbols: string, options: RadixOptions = {}, validity?: symbol) {
    const { maxLength = 65536, ignoreCase, ...reading } = readFields(options, OPTIONS, 'options');
    const stated = merge({ symbols: readFields(symbols, 'string', 'symbols') }, reading);
    const data = ignoreCase ? eitherCase(stated) : stated;
    if (maxLength !== Infinity) checkCount('maxLength', maxLength, Number.MAX_SAFE_INTEGER);
    const format = once(() => new RadixFormat(compileNumerals(data, maxLength)));
    if (validity !== KNOWN_VALID) format();

    function readInteger(text: TextLike, rest: OptionsOrIndex<{ bits?: number }>): bigint | Fault {
      const bits = readOptions(rest, BITS_OPTION)?.bits;
      return format().decodeInteger(toText(text), bits);
    }
    this.symbols = symbols;
    this.maxLength = maxLength;
    this.encodeInteger = (value, ...rest) =>
      format().encodeInteger(toBigInt(value), readOptions(rest, WIDTH_OPTION)?.width);
    this.decodeInteger = (text, ...rest) => orThrow(readInteger(text, rest));
    this.tryDecodeInteger = (text, ...rest) => toResult(readInteger(text, rest));
    this.interpret = (character) => interpret(format().numerals.roles, character);
    showInConsole(this, 'Radix', () => ({ ...data, maxLength }));
    defineCodec(this, format);
  }

  /**
   * A radix with the symbols, translations and ignored characters of `source`, but no padding or
   * wrapping. The `translate` and `ignore` of `options` add to those.
   *
   * @example
   * Radix.from(BASE32_CROCKFORD).encodeInteger(1234, { width: 4 }); // => '016J'
   */
  static from(source: Encoding | Radix, ...options: OptionsOrIndex<RadixOptions>): Radix {
    if (typeof (source as Partial<Radix> | null)?.interpret !== 'function') {
      refuseType('the source', 'an Encoding or a Radix', source);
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
    const [given = {}] = isIndexAndList(options) ? [] : options;
    const checked = readFields(given as RadixOptions, OPTIONS, 'options');
    const { maxLength = (source as Partial<Radix>).maxLength, ignoreCase, ...added } = checked;
    const { ignore, translate } = merge(kept, added);
    return new Radix(symbols, { ignore, translate, ignoreCase, maxLength });
  }
}

type PresetConstructor = new (symbols: string, options: RadixOptions, validity: symbol) => Radix;

/** A radix whose alphabet is known to be valid. */
export const defineRadixPreset = (symbols: string, options: RadixOptions = {}): Radix =>
  new (Radix as PresetConstructor)(symbols, options, KNOWN_VALID);
