import {
  NEEDS_SIGNED,
  refuseType,
  toBigInt,
  toSafeNumber,
  toText,
  type Bytes,
  type IntegerLike,
  type Text,
  type TextLike,
} from '../../core/arguments.js';
import { toResult, type Core } from '../../core/codec/create.js';
import { joinBytes } from '../../core/codec/output.js';
import type { Codec, DecodeResult } from '../../core/codec/types.js';
import { checkCodec, coreOf, sizeFault } from '../../core/codec/user-codec.js';
import { DecodeError } from '../../core/errors.js';
import { Fault, orThrow } from '../../core/fault.js';
import { rangeError, type Hint } from '../../core/hints/hint.js';
import { attempt } from '../../platform/self-test.js';
import { bitsOf } from '../bigint.js';
import type { IntegerLayout } from './layout.js';
import { readIntegerOptions, type IntegerOptions, type IntegerRules } from './options.js';

const cut = (text: Text): Fault => new Fault('length', text.length, 'the value is cut short');

/**
 * Writes an integer of any size as bytes, through any codec. Its methods work detached.
 *
 * @example
 * new IntegerCodec(BASE64URL).encode(12345); // => 'MDk='
 * new IntegerCodec(HEXUPPER, { bits: 32, signed: true }).decode('FFFFFFFE'); // => -2n
 * new IntegerCodec(HEX, { layout: 'varint' }).encodeAll([1, 300]); // => '01ac02'
 */
export class IntegerCodec {
  readonly #core: Core;
  readonly #rules: IntegerRules;

  /**
   * Takes any codec of bytes, your own too.
   * @throws {TypeError | RangeError} for an option that is unknown or out of range.
   * @throws {RangeError} for `'sortable'` with a codec that does not keep the order of bytes, or for
   * a size that breaks the codec's `minLength` or `maxLength`.
   */
  constructor(codec: Codec, options: IntegerOptions = {}) {
    checkCodec(codec);
    this.#core = coreOf(codec);
    this.#rules = readIntegerOptions(codec, this.#core, options);
    Object.freeze(this);
  }

  /**
   * Writes the bytes of `value` through the codec. Nothing is truncated.
   * @throws {RangeError} for a fraction, an unsafe number or a value out of range.
   */
  readonly encode = (value: IntegerLike): string => this.#core.encode(this.#write(value));

  /**
   * Reads a value back.
   * @throws {DecodeError} the codec's own; `length` for a wrong count of bytes; or `range`.
   */
  readonly decode = (text: TextLike): bigint => orThrow(this.#read(text));

  /**
   * Reads a value back as a `number`, never rounded.
   * @throws {DecodeError} as `decode` does, and `range` if the value is not a safe integer.
   */
  readonly decodeNumber = (text: TextLike): number => toSafeNumber(this.decode(text), 'decode');

  /** As `decode`, but returns the `DecodeError`. */
  readonly tryDecode = (text: TextLike): DecodeResult<bigint> => toResult(this.#read(text));

  /** Whether `decode` would succeed. */
  readonly isValid = (text: TextLike): boolean => !(this.#read(text) instanceof Fault);

  /**
   * Writes any number of values as one text. Sortable lists sort as tuples do.
   * @throws {TypeError} for `'bytes'` without `bits`, whose values do not show where they end.
   * @throws {RangeError} as `encode` does.
   */
  readonly encodeAll = (values: Iterable<IntegerLike>): string => {
    this.#requireEnds();
    const isList = typeof values === 'object' && Symbol.iterator in Object(values);
    if (!isList) refuseType('the values', 'an array or another iterable', values);
    return this.#core.encode(joinBytes(Array.from(values, (value) => this.#write(value))));
  };

  /**
   * Reads the values of `encodeAll` back.
   * @throws {TypeError} for `'bytes'` without `bits`.
   * @throws {DecodeError} as `decode` does.
   */
  readonly decodeAll = (textLike: TextLike): bigint[] => {
    const findEnd = this.#requireEnds();
    const text = toText(textLike);
    const bytes = orThrow(this.#core.decode(text, false));
    const values: bigint[] = [];
    for (let start = 0; start < bytes.length;) {
      const end = orThrow(findEnd(bytes, start));
      if (end > bytes.length) throw cut(text).toError();
      const value = orThrow(this.#valueOf(bytes.slice(start, end)));
      if (this.#rules.canonical && this.#rules.layout.sizeOf(value) !== end - start) {
        throw new DecodeError('length', 0, `value ${values.length + 1} is longer than it need be`);
      }
      values.push(value);
      start = end;
    }
    return values;
  };

  #requireEnds(): NonNullable<IntegerLayout['findEnd']> {
    const { findEnd } = this.#rules.layout;
    if (findEnd) return findEnd;
    throw new TypeError('values in one text need bits, or the layout varint or sortable');
  }

  #write(integer: IntegerLike): Bytes {
    const value = toBigInt(integer);
    const complaint = this.#checkRange(value);
    if (complaint) throw rangeError(complaint);
    return this.#rules.layout.write(value);
  }

  #read(textLike: TextLike): bigint | Fault {
    const { layout, canonical } = this.#rules;
    const text = toText(textLike);
    const bytes = this.#core.decode(text, false);
    if (bytes instanceof Fault) return bytes;
    const checkSize = (size: number): Fault | undefined =>
      size === Infinity ? cut(text) : sizeFault(this.#core, text, bytes, size);
    const end = layout.findEnd?.(bytes, 0) ?? bytes.length;
    if (end instanceof Fault) return end;
    const value = checkSize(end) ?? this.#valueOf(bytes.slice());
    if (value instanceof Fault || !canonical) return value;
    return checkSize(layout.sizeOf(value)) ?? value;
  }

  #valueOf(form: Bytes): bigint | Fault {
    const value = attempt(() => this.#rules.layout.read(form));
    if (value === undefined) {
      return new Fault('range', 0, "the value is past this engine's largest bigint");
    }
    const complaint = this.#checkRange(value);
    return complaint ? new Fault('range', 0, complaint) : value;
  }

  /** Why `value` is out of range, if it is. */
  #checkRange(value: bigint): Hint | undefined {
    const { layout, bits, signed } = this.#rules;
    if (value < 0n && !signed) return layout.negativeHint ?? NEEDS_SIGNED;
    if (bits === undefined || bitsOf(value, signed) <= bits) return undefined;
    return `the value does not fit ${bits} ${signed ? 'signed' : 'unsigned'} bits`;
  }
}
