import { defineCodec, ownCore } from '../codec/core.js';
import { DecodeError } from '../errors/decode-error.js';
import { describeValue } from '../arguments/input.js';
import { showInConsole } from '../codec/inspect.js';
import { wholeText, wrappedLength } from '../text/lines.js';
import { interpret, type Interpretation } from '../text/roles.js';
import type { ByteCodec } from '../codec/types.js';
import { once } from '../host/trust.js';
import type { SpecificationData } from '../rules/data.js';
import { byteCount, columnCount, validLength } from '../rules/lengths.js';
import { encodeAlign, isCanonical, toRules, type Rules } from '../rules/rules.js';
import { compile, type Tables } from '../rules/tables.js';
import { BitFormat } from './bit-format.js';
import type { Specification } from '../specification/specification.js';

/**
 * A compiled specification. It is frozen, and its methods work detached.
 *
 * @example
 * [Uint8Array.of(102), Uint8Array.of(102, 111)].map(BASE64.encode); // => ['Zg==', 'Zm8=']
 */
export interface Encoding extends ByteCodec {
  /** Bits per symbol, from 1 to 6. */
  readonly bitWidth: number;
  /** Whether each byte string has just one accepted text. */
  readonly isCanonical: boolean;
  /**
   * The byte count at whose multiples input can be cut and encoded in pieces. Where lines are wrapped
   * with `between`, join the pieces with the separator.
   */
  readonly encodeAlign: number;
  /** The exact length of the text for this many bytes. */
  encodeLength(byteCount: number): number;
  /**
   * The most bytes that a text of this length can hold.
   * @throws {DecodeError} of kind `length`, if no text of this length is valid.
   */
  decodeLength(textLength: number): number;
  /** What one character means when decoding. */
  interpret(character: string): Interpretation;
  /** A specification that compiles to an equal encoding. */
  specification(): Specification;
  /** Whether `other` writes the same texts and accepts the same texts, however it was specified. */
  equals(other: Encoding): boolean;
}

/** Up to this, the arithmetic on lengths is exact. */
const LENGTH_LIMIT = 2 ** 50;

function checkLength(value: number): number {
  if (Number.isSafeInteger(value) && value >= 0 && value <= LENGTH_LIMIT) return value;
  const given = typeof value === 'number' ? value : describeValue(value);
  throw new RangeError(`length must be a whole number from 0 to 2**50, not ${given}`);
}

const encodeLength = (rules: Rules, bytes: number): number =>
  checkLength(wrappedLength(rules, columnCount(rules, checkLength(bytes)), wholeText()));

function decodeLength(rules: Rules, length: number): number {
  const valid = validLength(rules, checkLength(length));
  if (valid < length && !rules.ignores) throw new DecodeError('length', valid);
  return byteCount(rules, valid);
}

/** Whether `value` describes itself as an `Encoding` does, from whichever copy of the package. */
export const hasSpecification = (value: unknown): value is Encoding =>
  typeof (value as Partial<Encoding> | null | undefined)?.specification === 'function';

const tablesOf = (encoding: Encoding): Tables => compile(encoding.specification().toJSON());

export function formatOf(encoding: Encoding): BitFormat {
  const core = ownCore(encoding);
  return core instanceof BitFormat ? core : new BitFormat(tablesOf(encoding));
}

/** Without `compiled`, the tables are built on first use. */
export function createEncoding(
  data: SpecificationData,
  specification: () => Specification,
  compiled?: Tables,
): Encoding {
  const rules = toRules(data);
  const format = once(() => new BitFormat(compiled ?? compile(data)));
  const members = {
    bitWidth: rules.bitWidth,
    isCanonical: isCanonical(rules, data),
    encodeAlign: encodeAlign(rules),
    encodeLength: (bytes: number) => encodeLength(rules, bytes),
    decodeLength: (length: number) => decodeLength(rules, length),
    interpret: (character: string) => interpret(format().tables.roles, character),
    specification,
    // Fresh tables are level wherever two specifications differ without effect.
    equals: (other: unknown) =>
      hasSpecification(other) && JSON.stringify(compile(data)) === JSON.stringify(tablesOf(other)),
  };
  showInConsole(members, 'Encoding', () => data);
  return defineCodec(members, format);
}
