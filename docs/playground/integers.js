// The forms of an integer, each of which is written and read. Nothing here touches the page.

import * as library from 'data-encoding';
import { outcomeOf } from './result.js';

const { BASE64_SORTABLE, BASE64URL_NOPAD, IntegerCodec, Radix } = library;

/** A larger integer would make typing slow. */
const MOST_BITS = 16_384;
const TOO_LARGE = `The playground takes integers of up to ${MOST_BITS.toLocaleString('en')} bits.`;

function positional(name, source) {
  const radix = Radix.from(source);
  return {
    name,
    write: (value, signed) => radix.encodeInteger(value, { signed }),
    read: (text, signed) => radix.decodeInteger(text, { signed }),
  };
}

const byBytes = (name, codec, layout) => ({
  name,
  write: (value, signed) => new IntegerCodec(codec, { layout, signed }).encode(value),
  read: (text, signed) => new IntegerCodec(codec, { layout, signed }).decode(text),
});

/** Reads `255`, `0xff` or `2^8 - 1`. */
function readTyped(typed) {
  const form = /^(-?)(\d+|0x[\da-f]+)(?:(?:\^|\*\*)(\d+)([+-]\d+)?)?$/i;
  const [, sign, digits, power = 1, added = 0] = form.exec(typed.replace(/[\s_]/g, '')) ?? [];
  if (!digits) {
    const other = 'A text in another base goes in its row below.';
    throw new Error(`Type a whole number, such as 255, 0xff or 2^100. ${other}`);
  }
  if ((BigInt(digits).toString(2).length - 1) * power > MOST_BITS) throw new Error(TOO_LARGE);
  return BigInt(`${sign}1`) * BigInt(digits) ** BigInt(power) + BigInt(added);
}

const POSITIONAL = [
  positional('hex', library.HEX),
  positional('Crockford 32', library.BASE32_CROCKFORD),
  positional('base36', library.BASE36),
  positional('base58', library.BASE58),
  positional('base62', library.BASE62),
];

const FIXED = [
  { name: 'decimal', write: String, read: readTyped },
  positional('binary', new Radix('01')),
  ...POSITIONAL,
  byBytes('base64url, bytes', BASE64URL_NOPAD, 'bytes'),
  byBytes('base64url, varint', BASE64URL_NOPAD, 'varint'),
  byBytes('base64, sortable', BASE64_SORTABLE, 'sortable'),
  byBytes('Z85, bytes', library.Z85, 'bytes'),
];

const [OWN_DIGITS, OWN_BYTES] = ['this alphabet', 'this alphabet, bytes'];

export const BASE_NAMES = [...FIXED.map(({ name }) => name), OWN_DIGITS, OWN_BYTES];

function basesOf({ format, rules }) {
  if (!rules?.codec) return FIXED;
  const bases = [...FIXED, positional(OWN_DIGITS, format.codec)];
  return format.encoding ? [...bases, byBytes(OWN_BYTES, format.codec)] : bases;
}

function readIn(base, text, signed) {
  if (text.length > MOST_BITS) throw new Error(TOO_LARGE);
  const value = base.read(text, signed);
  if (BigInt.asIntN(MOST_BITS + 1, value) !== value) throw new Error(TOO_LARGE);
  return value;
}

/** The state's integer or its error, and what each base writes for it. */
export function integerOf(state, result) {
  const bases = basesOf(result);
  const base = bases.find(({ name }) => name === (state.base || 'decimal'));
  // A space is part of some alphabets, so blanks are taken off only where they are refused.
  const read = (text) =>
    outcomeOf(() => (base && text ? readIn(base, text, state.signed) : undefined));
  const asGiven = read(state.integer);
  const { value, error } = asGiven.error ? read(state.integer.trim()) : asGiven;
  const signed = state.signed || value < 0n;
  const rows = bases.map(({ name, write }) => ({
    name,
    ...(value !== undefined && outcomeOf(() => write(value, signed))),
  }));
  return { value, error, signed, rows };
}

/**
 * The integers that a text may be. A bit stream reads the same digits as another value, since it
 * fills its last symbol and not its first. `isShown` marks a text of the panel's own integer.
 */
export function readAsNumbers(text, state, result) {
  const { value: shown, signed, rows } = integerOf(state, result);
  const own = rows.filter(({ value }) => value === text).map(({ name }) => name);
  const others = POSITIONAL.filter(({ name }) => !own.includes(name)).map((base) => ({
    base: base.name,
    text,
    ...outcomeOf(() => readIn(base, text, false)),
  }));
  return [
    ...own.map((base) => ({ base, text, value: shown, signed, isShown: true })),
    ...others.filter(({ error }) => !error),
  ];
}
