import { isAscii } from 'node:buffer';
import { ASCII, type Coder } from '../coders/coder.js';

/** What decoding skips: line feeds, or with `-i` all of ASCII but the characters that are `used`. */
export function skippedCharacters(used: string, ignoresGarbage: boolean): string {
  if (!ignoresGarbage) return '\n';
  return ASCII.filter((character) => !used.includes(character)).join('');
}

const DELETE = 0x7f;

/** An alphabet can ignore only ASCII, so each byte past it becomes garbage that is ASCII. */
export const skippingNonAscii = (inner: Coder): Coder => ({
  ...inner,
  push(chunk) {
    if (!isAscii(chunk)) chunk.set(chunk.map((byte) => Math.min(byte, DELETE)));
    inner.push(chunk);
  },
});
