// Texts that a codec reads only in pieces.

import type { Bytes } from '../../core/arguments.js';
import { hasOffsets } from '../../core/hints/dump.js';
import { matches, split } from '../../platform/patterns.js';
import { attempt } from '../../platform/self-test.js';
import { BASE64URL_NOPAD } from '../../presets/base64.js';
import { HEX } from '../../presets/hex.js';

/** The first two lines of any dump lie within this. */
export const HEAD_LENGTH = 2048;

/** The bytes of hex that has white space between or around its bytes, and no dump's offsets. */
export function readSpacedHex(text: string): Bytes | undefined {
  if (matches(text, /[^\da-f\t-\r ]/i) || hasOffsets(text.slice(0, HEAD_LENGTH))) return undefined;
  const words = split(text.trim(), /\s+/);
  const areBytes = words.every(({ length }) => length > 0 && length % 2 === 0);
  return areBytes && words[0] !== text ? HEX.decode(words.join('')) : undefined;
}

/** The parts of a signed token, and of an encrypted one. */
const PART_NAMES = [
  ['header', 'payload', 'signature'],
  ['header', 'key', 'IV', 'ciphertext', 'tag'],
];

/** The parts of a JWT, or none if the text is not one. */
export function readJwt(text: string): { label: string; bytes: Bytes }[] {
  const parts = text.split('.', 6);
  const names = PART_NAMES.find(({ length }) => length === parts.length);
  if (!names || !parts.every((part) => BASE64URL_NOPAD.isValid(part))) return [];
  const header = attempt((): unknown => JSON.parse(BASE64URL_NOPAD.decodeText(parts[0]!)));
  if (typeof header !== 'object' || !header) return [];
  return parts.map((part, i) => ({
    label: `JWT ${names[i]}`,
    bytes: BASE64URL_NOPAD.decode(part),
  }));
}
