import { ownCore } from '../codec/core.js';
import { Fault } from '../errors/fault.js';
import { coreOf, sizeFault } from '../codec/foreign.js';
import { explainForeign, findForeign } from '../text/hints.js';
import { IGNORED, PADDING, roleAt } from '../text/roles.js';
import type { Bytes, Codec } from '../codec/types.js';
import { formatOf, hasSpecification } from '../bit-stream/encoding.js';
import { assignRoles } from '../rules/alphabet.js';
import { spareBitsOf, symbolCount } from '../rules/lengths.js';
import type { Tables } from '../rules/tables.js';
import { fitsWord } from './word.js';

/** How the part of an ID after its prefix is written and read. */
export interface Spelling {
  write(bytes: Uint8Array): string;
  /** The value's bytes. There are never too few, but the value may be too high. */
  read(body: string): Bytes | Fault;
  /** A quick test of whether `write` gives `body` for some value, where the spelling has one. */
  isWritten?: (body: string) => boolean;
  /** The tables for word.ts, if it can do the work. */
  wordTables?: Tables;
}

/**
 * An ID with a wrong count of symbols is a `length` error, whatever its last symbol is. Left to
 * itself, an encoding would often call it `trailing`.
 */
export function countFault(
  alphabet: Pick<Tables, 'symbols' | 'roles'>,
  body: string,
  expected: number,
): Fault | undefined {
  const { roles } = alphabet;
  let count = 0;
  let end = 0;
  for (; end < body.length; end++) {
    const role = roleAt(roles, body, end);
    if (role === IGNORED || role === PADDING) continue;
    count++;
    if (count > expected) break;
  }
  if (count === expected) return undefined;
  return new Fault('length', end, (origin) => {
    const index = findForeign(roles, body, 0, Math.min(end + 1, body.length));
    if (index < 0) return `expected ${expected} symbols`;
    const accepts = (cured: string): boolean =>
      findForeign(roles, cured) < 0 && !countFault(alphabet, cured, expected);
    const hint = explainForeign({ alphabet, text: body, accepts }, index);
    return index === end ? hint : `${hint}, at ${origin + index}`;
  });
}

/** Whether an ID is nothing but symbols, and any bytes are a value. */
const isBare = (tables: Tables, bits: number): boolean =>
  bits % 8 === 0 && tables.padding === '' && tables.lineWidth === 0;

function testFor(tables: Tables, length: number): Spelling['isWritten'] {
  // Without translations, which are read but never written.
  const roles = assignRoles(tables.symbols);
  return (body) =>
    body.length === length &&
    findForeign(roles, body) < 0 &&
    spareBitsOf(tables, length, roleAt(roles, body, length - 1)) === 0;
}

/** The value's big-endian bytes, as `codec` writes them. */
export function spellAsBytes(codec: Codec, bits: number): Spelling {
  const size = Math.ceil(bits / 8);
  const core = coreOf(codec);
  const write = (bytes: Uint8Array): string => core.encode(bytes);
  function read(body: string): Bytes | Fault {
    const bytes = core.decode(body, false);
    return bytes instanceof Fault ? bytes : (sizeFault(core, body, bytes, size) ?? bytes);
  }
  if (!hasSpecification(codec)) return { write, read };

  const { tables } = formatOf(codec);
  const symbols = symbolCount(tables, size);
  // A copy of an encoding with a method replaced is no longer what its specification says.
  const isOurs = ownCore(codec) !== undefined;
  return {
    write,
    read(body) {
      const bytes = read(body);
      // Of good texts, only concatenated ones can have another count.
      const isSettled = !(bytes instanceof Fault) && !(isOurs && tables.concatenates);
      return isSettled ? bytes : (countFault(tables, body, symbols) ?? bytes);
    },
    isWritten: isOurs && isBare(tables, bits) ? testFor(tables, symbols) : undefined,
    wordTables: isOurs && fitsWord(tables, bits) ? tables : undefined,
  };
}
