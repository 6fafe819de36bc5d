// `od`, `hexdump` and `xxd` start each line with its offset, which hex would read as more bytes.

import { match, matches, split } from '../../platform/patterns.js';

export const DUMP_HINT =
  "found a dump's offsets, which are not data; cut them off, or dump with od -An -tx1 -v or xxd -p";

/** An offset, any words of data, and the start of the next line. */
const FIRST_LINE =
  /^\s*([\da-f]{6,16})(:?)((?:[ \t]+[\da-f]+\b)*)[^\r\n]*(?:[\r\n]+\s*(\*|[\da-f]+))?/i;

/** Whether `head`, the start of a text that has gone wrong as hex, starts as a dump does. */
export const startsAsDump = (head: string): boolean =>
  matches(head, /^\s*0{6,16}(:\s?$|:? +[\da-f]{2})/i);

/** Whether the text that starts with `head` has an offset before the data of each line. */
export function hasOffsets(head: string): boolean {
  const [, offset, colon, data, next] = match(head, FIRST_LINE) ?? [];
  if (!offset || !data) return false;
  const words = split(data.trim(), /\s+/);
  const isZero = parseInt(offset, 16) === 0;
  if (next === undefined || next === '*') {
    const isSetApart = words.length >= 4 && words.every(({ length }) => length !== offset.length);
    return isZero && (isSetApart || colon !== '' || next === '*');
  }
  const size = words.join('').length / 2;
  const wordSize = words[0]!.length / 2;
  function counts(base: number): boolean {
    // `od` fills a last word that is short.
    const filler = size - (parseInt(next!, base) - parseInt(offset!, base));
    return filler === 0 || (filler > 0 && filler < wordSize && wordSize * 2 !== offset!.length);
  }
  return next.length === offset.length && [16, 10, 8].some(counts);
}
