import type { Codec } from '../encoding/codec.js';
import { tablesOf } from '../encoding/create.js';
import type { Encoding } from '../encoding/encoding.js';
import { DecodeError } from '../encoding/error.js';
import { explainForeign } from '../encoding/hints.js';
import { demandSize } from '../integer/any-codec.js';
import { fromBigEndian, toBigEndian } from '../integer/bytes.js';
import { IGNORED, PADDING, roleOf } from '../specification/alphabet.js';
import type { Tables } from '../specification/tables.js';
import { fitsWord, readWord, writeWord } from './word.js';

/** How one kind of ID is written and read. */
export interface Spelling {
  /** The ID of `value`, which is in the signed or the unsigned range. */
  write(value: bigint): string;
  /** The unsigned value of `text`. */
  read(text: string): bigint;
}

/**
 * An ID of the wrong length is a `length` error, whatever its last symbol is. Left to itself, the
 * encoding would often call it `trailing`.
 */
function demandSymbols({ roles, symbolBits }: Tables, text: string, size: number): void {
  const expected = Math.ceil((size * 8) / symbolBits);
  let count = 0;
  let end = 0;
  for (; end < text.length; end++) {
    const role = roleOf(roles, text.charCodeAt(end));
    if (role !== IGNORED && role !== PADDING && ++count > expected) break;
  }
  if (count === expected) return;
  throw new DecodeError(
    'length',
    end,
    explainForeign(roles, text.slice(0, end + 1)) || `expected ${expected} symbols`,
  );
}

function demandPrefix(text: string, prefix: string): void {
  if (text.startsWith(prefix)) return;
  let at = 0;
  while (text[at] === prefix[at]) at++;
  throw new DecodeError(
    at < text.length ? 'symbol' : 'length',
    at,
    `expected the prefix "${prefix}"`,
  );
}

export function createSpelling(codec: Codec, bits: number, prefix: string): Spelling {
  const size = Math.ceil(bits / 8);
  const tables = 'specification' in codec ? tablesOf(codec as Encoding) : undefined;
  const wordTables = tables && fitsWord(tables, bits) ? tables : undefined;

  function readBody(body: string): bigint {
    if (tables) demandSymbols(tables, body, size);
    const bytes = codec.decode(body);
    demandSize(codec, body, bytes, size);
    if (bytes[0]! >> (bits % 8 || 8))
      throw new DecodeError('range', 0, `the value does not fit ${bits} bits`);
    return fromBigEndian(bytes);
  }

  function readSlowly(text: string): bigint {
    demandPrefix(text, prefix);
    try {
      return readBody(text.slice(prefix.length));
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      const { kind, position, hint, read, written } = error;
      throw new DecodeError(
        kind,
        prefix.length + position,
        hint,
        read && prefix.length + read,
        written,
      );
    }
  }

  return {
    write: (value) =>
      prefix +
      (wordTables
        ? writeWord(wordTables, value)
        : codec.encode(toBigEndian(BigInt.asUintN(bits, value), size))),
    read: (text) =>
      (wordTables && (!prefix || text.startsWith(prefix))
        ? readWord(wordTables, text, prefix.length)
        : undefined) ?? readSlowly(text),
  };
}
