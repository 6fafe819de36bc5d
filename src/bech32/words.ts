// Bech32's data is base32 in an alphabet of its own.

import { Fault } from '../errors/fault.js';
import { refuseType } from '../arguments/input.js';
import type { Bytes } from '../codec/types.js';
import { BitFormat } from '../bit-stream/bit-format.js';
import { attempt, once } from '../host/trust.js';
import { compile } from '../rules/tables.js';

export const SYMBOLS = 'qpzry9x8gf2tvdw0s3jn54khce6mua7l';

export const base32 = /* @__PURE__ */ once(() => new BitFormat(compile({ symbols: SYMBOLS })));

/** The elements of a list or of any typed array. */
function listOf(words: unknown): unknown[] {
  const list = Array.isArray(words)
    ? words
    : attempt(() => Uint8Array.prototype.values.call(words));
  return Array.from(list ?? refuseType('words', 'an array or a typed array', words));
}

export function spellWords(words: ArrayLike<number>): Uint8Array {
  return Uint8Array.from(listOf(words), (word, i) => {
    if (typeof word === 'number' && word === (word & 31)) return SYMBOLS.charCodeAt(word);
    throw new RangeError(`each word must be a whole number from 0 to 31, unlike the one at ${i}`);
  });
}

export function toWords(symbols: Uint8Array): Bytes {
  const { roles } = base32().tables;
  return symbols.map((code) => roles[code]!);
}

export function toWholeBytes(symbols: Uint8Array): Bytes | Fault {
  const bytes = base32().decode(symbols, false);
  if (!(bytes instanceof Fault)) return bytes;
  const hint = 'the checksum holds, but the data is not whole bytes; use decodeWords';
  return new Fault(bytes.kind, bytes.position, hint);
}
