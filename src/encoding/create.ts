import { roleOf, type Roles } from '../specification/alphabet.js';
import type { SpecificationData } from '../specification/data.js';
import { encodeAlign, isCanonical, toRules } from '../specification/rules.js';
import { compile, type Tables } from '../specification/tables.js';
import { decode, decodeInto, decodeLength, isValid } from './decode.js';
import { encode, encodeInto } from './encode.js';
import type { Encoding, Interpretation } from './encoding.js';
import { attempt } from './error.js';
import { toBytes, toText } from './input.js';
import { encodeLength, toCount } from './lengths.js';
import type { Specification } from './specification.js';
import { fromUtf8, toUtf8 } from './utf8.js';

/** Indexed by a negative role's complement. */
const ROLE_NAMES = ['invalid', 'ignored', 'padding'] as const;

export function interpret(roles: Roles, character: string): Interpretation {
  if (typeof character !== 'string' || !/^.$/su.test(character)) {
    throw new TypeError('text must be one character');
  }
  const value = roleOf(roles, character.charCodeAt(0));
  return value < 0 ? { kind: ROLE_NAMES[~value]! } : { kind: 'symbol', value };
}

/** Without `compiled`, the tables are built on first use. */
export function createEncoding(
  data: SpecificationData,
  specification: () => Specification,
  compiled?: Tables,
): Encoding {
  const rules = toRules(data);
  const tables = (): Tables => (compiled ??= compile(data));
  return Object.freeze<Encoding>({
    bitWidth: rules.symbolBits,
    isCanonical: isCanonical(rules, data),
    encodeAlign: encodeAlign(rules),
    encode: (bytes) => encode(tables(), toBytes(bytes)),
    decode: (text) => decode(tables(), toText(text)),
    encodeInto: (bytes, output) => encodeInto(tables(), toBytes(bytes), toBytes(output)),
    decodeInto: (text, output) => decodeInto(tables(), toText(text), toBytes(output)),
    tryDecode: (text) => attempt(() => decode(tables(), toText(text))),
    isValid: (text) => isValid(tables(), toText(text)),
    encodeText: (text) => encode(tables(), toUtf8(text)),
    decodeText: (text) => fromUtf8(decode(tables(), toText(text))),
    encodeLength: (count) => toCount(encodeLength(rules, toCount(count))),
    decodeLength: (length) => decodeLength(rules, toCount(length)),
    interpret: (character) => interpret(tables().roles, character),
    specification,
    // Fresh tables are level wherever two specifications differ without effect.
    equals: (other) =>
      !!(other as Partial<Encoding> | null)?.specification &&
      JSON.stringify(compile(data)) === JSON.stringify(tablesOf(other)),
  });
}

/** Goes through the public interface, so `encoding` may come from another copy of the package. */
export const tablesOf = (encoding: Encoding): Tables => compile(encoding.specification().toJSON());
