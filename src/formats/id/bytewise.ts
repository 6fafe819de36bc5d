import { hasSpecification, miniDataOf, tablesOf } from '../../core/alphabet/introspect.js';
import { spareBitsOf, symbolCount } from '../../core/alphabet/lengths.js';
import { assignRoles, roleAt } from '../../core/alphabet/roles.js';
import { compile, type Tables } from '../../core/alphabet/rules.js';
import type { Bytes } from '../../core/arguments.js';
import { ownCore } from '../../core/codec/create.js';
import type { Codec } from '../../core/codec/types.js';
import { coreOf, sizeFault } from '../../core/codec/user-codec.js';
import { Fault } from '../../core/fault.js';
import { findInvalid } from '../../core/hints/diagnose.js';
import { countFault, type IdFormat } from './format.js';
import { fitsWord, wordFormat } from './word.js';

/** Whether an ID is nothing but symbols, and any bytes are a value. */
const isBare = (tables: Tables, bits: number): boolean =>
  bits % 8 === 0 && tables.padding === '' && tables.lineWidth === 0;

function testFor(tables: Tables, length: number): IdFormat['isWritten'] {
  // Without translations, which are read but never written.
  const roles = assignRoles(tables.symbols);
  return (body) =>
    body.length === length &&
    findInvalid(roles, body) < 0 &&
    spareBitsOf(tables, length, roleAt(roles, body, length - 1)) === 0;
}

/** The tables of a bit stream, from whichever entry or copy of the package. */
function findTables(codec: Codec): Tables | undefined {
  if (hasSpecification(codec)) return tablesOf(codec);
  const data = 'encodeInteger' in codec ? undefined : miniDataOf(codec);
  return data && compile(data);
}

/** The value's big-endian bytes, as `codec` writes them. */
export function bytesFormat(codec: Codec, bits: number): IdFormat {
  const size = Math.ceil(bits / 8);
  const core = coreOf(codec);
  const write = (bytes: Uint8Array): string => core.encode(bytes);
  function read(body: string): Bytes | Fault {
    const bytes = core.decode(body, false);
    return bytes instanceof Fault ? bytes : (sizeFault(core, body, bytes, size) ?? bytes);
  }
  const tables = findTables(codec);
  if (!tables) return { write, read };

  const symbols = symbolCount(tables, size);
  // A copy of an encoding with a method replaced is no longer what its specification says.
  const isOurs = ownCore(codec) !== undefined || miniDataOf(codec) !== undefined;
  return {
    write,
    read(body) {
      const bytes = read(body);
      // Of good texts, only concatenated ones can have another count.
      const isSettled = !(bytes instanceof Fault) && !(isOurs && tables.concatenates);
      return isSettled ? bytes : (countFault(tables, body, symbols) ?? bytes);
    },
    isWritten: isOurs && isBare(tables, bits) ? testFor(tables, symbols) : undefined,
    word: isOurs && fitsWord(tables, bits) ? wordFormat(tables) : undefined,
  };
}
