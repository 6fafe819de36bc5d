import { merge, type SpecificationData } from '../../core/alphabet/data.js';
import type { Specified } from '../../core/alphabet/introspect.js';
import {
  DEFAULT_MAX_LENGTH,
  RADIX_OPTIONS,
  readRadix,
  type RadixOptions as SharedOptions,
} from '../../core/alphabet/radix-options.js';
import { interpret, type Interpretation } from '../../core/alphabet/roles.js';
import {
  refuseType,
  toBigInt,
  toSafeNumber,
  toText,
  type Bytes,
  type BytesLike,
  type IntegerLike,
  type TextLike,
} from '../../core/arguments.js';
import { createCodec, showInConsole, toResult } from '../../core/codec/create.js';
import { withIntoForms } from '../../core/codec/into-forms.js';
import type { ByteCodec, DecodeResult, FullCodec } from '../../core/codec/types.js';
import { orThrow, type Fault } from '../../core/fault.js';
import {
  isIndexAndList,
  readFields,
  readOptions,
  type OptionsOrIndex,
} from '../../core/options.js';
import { once } from '../../platform/self-test.js';
import { FixedWidthFormat } from './fixed-width.js';
import { RadixFormat, type DecodeIntegerOptions, type EncodeIntegerOptions } from './format.js';
import { compileRadix } from './tables.js';

/** What `Radix.from` reads of an `Encoding`. */
export interface EncodingLike extends Specified {
  /** What one character means when decoding. */
  interpret(character: string): Interpretation;
}

/** How a `Radix` reads, how much, and how it writes bytes. */
export interface RadixOptions extends SharedOptions {
  /**
   * Writes bytes as one number, padded on the left to the width of the highest, so that each count
   * of bytes has one length of text. The integer methods are the same. Default: `false`.
   */
  fixedWidth?: boolean;
}

const readRadixOptions = (options: RadixOptions): RadixOptions =>
  readFields(options, { fields: { ...RADIX_OPTIONS.fields, fixedWidth: 'boolean' } }, 'options');

const ENCODE_OPTIONS = { width: 'number', signed: 'boolean' };
const DECODE_OPTIONS = { bits: 'number', signed: 'boolean' };

/**
 * The presets inherit from this, and it inherits from `Radix` in any program that imports the class.
 * A program that only uses presets then needs neither the constructor nor its checks.
 */
const PRESET_PROTOTYPE = {};

const adoptPresets = (type: { prototype: object }): unknown =>
  Object.setPrototypeOf(PRESET_PROTOTYPE, type.prototype);

/**
 * Positional notation in any base from 2 to 128, for integers and for bytes. It is frozen, and its
 * methods work detached.
 *
 * @example
 * new Radix('0123456789ABCDEF').encodeInteger(123456789); // => '75BCD15'
 * BASE58.encode(Uint8Array.of(0x00, 0x12, 0x34)); // => '12PM'
 */
export class Radix implements FullCodec {
  private static readonly presets = /* @__PURE__ */ adoptPresets(this);

  /** The digits, in order of value. Their count is the base. */
  declare readonly symbols: string;
  /** The longest value, in bytes, that is encoded or decoded. */
  declare readonly maxLength: number;
  /** Whether each count of bytes has one length of text. */
  declare readonly fixedWidth?: boolean;
  /** Whether `decode` accepts just one text for each byte string. `decodeInteger` never does. */
  declare readonly isCanonical: boolean;
  /**
   * Writes `value`, padded on the left to `width` symbols if that is given.
   * @throws {RangeError} for a fraction, an unsafe number, a negative value without `signed`, or a
   * value past `width` or `maxLength`.
   */
  declare readonly encodeInteger: (
    value: IntegerLike,
    ...options: OptionsOrIndex<EncodeIntegerOptions>
  ) => string;
  /**
   * Reads a value back, with or without leading zeros.
   * @throws {DecodeError} `symbol`; `length` for no symbols or past `maxLength`; `range` past `bits`.
   */
  declare readonly decodeInteger: (
    text: TextLike,
    ...options: OptionsOrIndex<DecodeIntegerOptions>
  ) => bigint;
  /**
   * Reads a value back as a `number`, never rounded.
   * @throws {DecodeError} as `decodeInteger` does, and `range` if the value is not a safe integer.
   */
  declare readonly decodeNumber: (
    text: TextLike,
    ...options: OptionsOrIndex<DecodeIntegerOptions>
  ) => number;
  /** As `decodeInteger`, but returns the `DecodeError`. */
  declare readonly tryDecodeInteger: (
    text: TextLike,
    ...options: OptionsOrIndex<DecodeIntegerOptions>
  ) => DecodeResult<bigint>;
  /** What one character means when decoding. */
  declare readonly interpret: (character: string) => Interpretation;
  /**
   * Writes big-endian bytes as a number. Each leading zero byte is one leading first symbol; with
   * `fixedWidth`, the number is padded to the width of the highest instead.
   * @throws {RangeError} past `maxLength`.
   */
  declare readonly encode: (bytes: BytesLike) => string;
  /**
   * Reads bytes back, with their leading zeros.
   * @throws {DecodeError} `symbol`, or `length` past `maxLength`. With `fixedWidth`, also `length`
   * for a count of symbols that no bytes take, and `range` for a value past its bytes.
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
  constructor(symbols: string, options: RadixOptions = {}) {
    const { fixedWidth, ...shared } = readRadixOptions(options);
    addMembers(this, ...readRadix(symbols, shared), fixedWidth ? FixedWidthFormat : RadixFormat);
  }

  /**
   * A radix with the symbols, translations and ignored characters of `source`, but no padding or
   * wrapping. The `translate` and `ignore` of `options` add to those. The `maxLength` and
   * `fixedWidth` of a radix are kept, unless `options` has its own.
   *
   * @example
   * Radix.from(BASE32_CROCKFORD).encodeInteger(1234, { width: 4 }); // => '016J'
   */
  static from(source: EncodingLike | Radix, ...options: OptionsOrIndex<RadixOptions>): Radix {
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
    const radix = source as Partial<Radix>;
    const {
      maxLength = radix.maxLength,
      fixedWidth = radix.fixedWidth,
      ignoreCase,
      ...added
    } = readRadixOptions(given as RadixOptions);
    const { ignore, translate } = merge(kept, added);
    return new Radix(symbols, { ignore, translate, ignoreCase, maxLength, fixedWidth });
  }
}

/** Gives `radix` its members, and freezes it. The tables are built on first use. */
function addMembers(
  radix: Radix,
  data: SpecificationData,
  maxLength: number,
  Format: typeof RadixFormat,
): Radix {
  const fixedWidth = Format !== RadixFormat;
  const format = once(() => withIntoForms(new Format(compileRadix(data, maxLength))));
  function readInteger(text: TextLike, rest: OptionsOrIndex<DecodeIntegerOptions>): bigint | Fault {
    const options = readOptions(rest, DECODE_OPTIONS);
    return format().decodeInteger(toText(text), options);
  }
  const members: Omit<Radix, keyof ByteCodec> = {
    symbols: data.symbols,
    isCanonical: !data.ignore && data.translate?.from === data.translate?.to,
    maxLength,
    fixedWidth,
    encodeInteger: (value, ...rest) =>
      format().encodeInteger(toBigInt(value), readOptions(rest, ENCODE_OPTIONS)),
    decodeInteger: (text, ...rest) => orThrow(readInteger(text, rest)),
    decodeNumber: (text, ...rest) =>
      toSafeNumber(orThrow(readInteger(text, rest)), 'decodeInteger'),
    tryDecodeInteger: (text, ...rest) => toResult(readInteger(text, rest)),
    interpret: (character) => interpret(format().tables.roles, character),
  };
  showInConsole(radix, 'Radix', () => ({
    ...data,
    maxLength,
    fixedWidth: fixedWidth || undefined,
  }));
  return createCodec(Object.assign(radix, members), format);
}

/** A radix whose alphabet is known to be valid. */
export const defineRadixPreset = (data: SpecificationData): Radix =>
  addMembers(Object.create(PRESET_PROTOTYPE) as Radix, data, DEFAULT_MAX_LENGTH, RadixFormat);
