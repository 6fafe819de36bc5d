// The commonest ID, 64 bits as 11 symbols of 6, without a call into the runtime or an array.

import { roleOf } from '../../core/alphabet/roles.js';
import type { Tables } from '../../core/alphabet/rules.js';
import { word } from '../../numbers/bigint.js';
import type { IdFormat } from './format.js';

function writeWord({ symbols }: Tables, value: bigint): string {
  word.setBigUint64(0, value);
  const high = word.getInt32(0);
  const low = word.getInt32(4);
  return String.fromCharCode(
    symbols.charCodeAt(high >>> 26),
    symbols.charCodeAt((high >> 20) & 63),
    symbols.charCodeAt((high >> 14) & 63),
    symbols.charCodeAt((high >> 8) & 63),
    symbols.charCodeAt((high >> 2) & 63),
    symbols.charCodeAt(((high << 4) | (low >>> 28)) & 63),
    symbols.charCodeAt((low >> 22) & 63),
    symbols.charCodeAt((low >> 16) & 63),
    symbols.charCodeAt((low >> 10) & 63),
    symbols.charCodeAt((low >> 4) & 63),
    symbols.charCodeAt((low << 2) & 63),
  );
}

/** The value of the text from `start`, if that is just 11 symbols with no bit to spare. */
function readWord({ roles }: Tables, text: string, start: number): bigint | undefined {
  if (text.length !== start + 11) return undefined;
  let head = 0;
  let tail = 0;
  let roleBits = 0;
  for (let i = start; i < start + 5; i++) {
    const first = roleOf(roles, text.charCodeAt(i));
    const second = roleOf(roles, text.charCodeAt(i + 5));
    head = (head << 6) | first;
    tail = (tail << 6) | second;
    roleBits |= first | second;
  }
  const last = roleOf(roles, text.charCodeAt(start + 10));
  if ((roleBits | last) < 0 || (last & 3) !== 0) return undefined;
  word.setInt32(0, (head << 2) | (tail >> 28));
  word.setInt32(4, (tail << 4) | (last >> 2));
  return word.getBigUint64(0);
}

export const wordFormat = (tables: Tables): IdFormat['word'] => ({
  write: (value) => writeWord(tables, value),
  read: (text, start) => readWord(tables, text, start),
});
