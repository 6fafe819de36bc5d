// What the URL standard does to text: it drops tabs and line breaks, and has percent escapes.

import type { Bytes } from '../../core/arguments.js';
import { readHex, toHex } from '../../core/text/hex.js';
import { toCodes } from '../../platform/codes.js';
import { match, remove, replace } from '../../platform/patterns.js';

const PERCENT = 0x25;

export const dropBreaks = (text: string): string => remove(text, /[\t\n\r]+/g);

/** Escapes what `pattern` matches, in a text of one character for each byte. */
export const escapeBytes = (text: string, pattern: RegExp): string =>
  replace(text, pattern, (character) => `%${toHex(toCodes(character)).toUpperCase()}`);

/** A `%` that starts no escape stands for itself. */
export function unescapeBytes(codes: Uint8Array): Bytes {
  const digitAt = (index: number): number => (index < codes.length ? readHex(codes[index]!) : -1);
  const bytes = new Uint8Array(codes.length);
  let length = 0;
  for (let i = 0; i < codes.length; i++) {
    const isEscape = codes[i] === PERCENT && digitAt(i + 1) >= 0 && digitAt(i + 2) >= 0;
    bytes[length++] = isEscape ? digitAt(i + 1) * 16 + digitAt(i + 2) : codes[i]!;
    if (isEscape) i += 2;
  }
  return length < bytes.length ? bytes.slice(0, length) : bytes;
}

/** Where in `text` the byte at `index` came from, once breaks were dropped and escapes undone. */
export function positionOfByte(text: string, index: number): number {
  const unit = /(?:%[\t\n\r]*[\da-f][\t\n\r]*[\da-f]|[^\t\n\r])/gi;
  for (let i = 0; i < index; i++) match(text, unit);
  return match(text, unit)?.index ?? text.length;
}
