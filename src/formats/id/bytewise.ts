import { spareBitsOf, symbolCount } from '../../core/alphabet/lengths.js';
import { assignRoles, roleAt } from '../../core/alphabet/roles.js';
import type { Tables } from '../../core/alphabet/rules.js';
import { ownCore } from '../../core/codec/create.js';
import type { Codec } from '../../core/codec/types.js';
import { coreOf, sizeFault } from '../../core/codec/user-codec.js';
import { Fault } from '../../core/fault.js';
import { findInvalid } from '../../core/hints/diagnose.js';
import { countFault, type IdFormat } from './format.js';
import { findTables, isUnchanged, shapeOf } from './text-shape.js';
import { wordFormat } from './word.js';
import { writer128 } from './write-128.js';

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

/** The value's big-endian bytes, as `codec` writes them. */
function plainFormat(codec: Codec, size: number): IdFormat {
  const core = coreOf(codec);
  return {
    write: (bytes) => core.encode(bytes),
    read(body) {
      const bytes = core.decode(body, false);
      return bytes instanceof Fault ? bytes : (sizeFault(core, body, bytes, size) ?? bytes);
    },
  };
}

/** The same for a bit stream, whose `tables` allow quicker ways. */
export function bitStreamFormat(codec: Codec, tables: Tables, bits: number): IdFormat {
  const size = Math.ceil(bits / 8);
  const plain = plainFormat(codec, size);
  const symbols = symbolCount(tables, size);
  const isOurs = isUnchanged(codec);
  const isPlainBase64 = isOurs && isBare(tables, bits) && tables.bitWidth === 6 && !tables.lsbFirst;
  return {
    write: isPlainBase64 && bits === 128 ? writer128(tables) : plain.write,
    read(body) {
      const bytes = plain.read(body);
      // Of good texts, only concatenated ones can have another count.
      const isSettled = !(bytes instanceof Fault) && !(isOurs && tables.concatenates);
      return isSettled ? bytes : (countFault(tables, body, symbols) ?? bytes);
    },
    isWritten: isOurs && isBare(tables, bits) ? testFor(tables, symbols) : undefined,
    word: isPlainBase64 && bits === 64 ? wordFormat(tables) : undefined,
  };
}

export function bytesFormat(codec: Codec, bits: number): IdFormat {
  const tables = findTables(codec);
  if (tables) return bitStreamFormat(codec, tables, bits);
  const size = Math.ceil(bits / 8);
  const plain = plainFormat(codec, size);
  // Under a checksum, a wrong count of symbols is the checksum's to report.
  if (ownCore(codec)?.layer?.addedBytes) return plain;
  const { prefixes, body: known } = shapeOf(codec, size);
  if (prefixes.length > 0 || !known || known.least < known.most) return plain;
  return {
    ...plain,
    read(body) {
      const bytes = plain.read(body);
      if (!(bytes instanceof Fault)) return bytes;
      return countFault(known.alphabet, body, known.least) ?? bytes;
    },
  };
}
