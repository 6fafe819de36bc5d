// Bech32's data is words of five bits, each written as one symbol.

import { tabulateRoles } from '../../core/alphabet/roles.js';
import { refuseType, type Bytes } from '../../core/arguments.js';
import { Fault } from '../../core/fault.js';
import { toCodes } from '../../platform/codes.js';
import { attempt, once } from '../../platform/self-test.js';
import { addPair, addWord, pairFeedback } from './checksum.js';

const SYMBOLS = 'qpzry9x8gf2tvdw0s3jn54khce6mua7l';

export const symbolCodes = /* @__PURE__ */ once(() => toCodes(SYMBOLS));

/** The word of each symbol in lower case. */
export const wordRoles = /* @__PURE__ */ once(() => tabulateRoles(SYMBOLS));

export const wordCount = (byteCount: number): number => Math.ceil((byteCount * 8) / 5);

/** A copy of a list or of any typed array, which holds only words. */
export function checkWords(words: ArrayLike<number>): Uint8Array {
  const list = Array.isArray(words)
    ? words
    : attempt(() => Uint8Array.prototype.values.call(words));
  const given: unknown[] = Array.from(
    list ?? refuseType('words', 'an array or a typed array', words),
  );
  return Uint8Array.from(given, (word, i) => {
    if (typeof word === 'number' && word === (word & 31)) return word;
    throw new RangeError(`each word must be a whole number from 0 to 31, unlike the one at ${i}`);
  });
}

/**
 * Writes the symbols of `bytes` at `start`, with zeros to fill the last. Returns the checksum's state
 * after them, as a pass of its own would take as long again.
 */
export function writeSymbols(
  bytes: Uint8Array,
  before: number,
  text: Uint8Array,
  start: number,
): number {
  const codes = symbolCodes();
  const feedback = pairFeedback();
  let state = before;
  let at = start;
  let bits = 0;
  let bitCount = 0;
  for (let i = 0; i < bytes.length; i++) {
    bits = (bits << 8) | bytes[i]!;
    bitCount += 8;
    if (bitCount < 10) continue;
    bitCount -= 10;
    const pair = (bits >> bitCount) & 1023;
    state = addPair(feedback, state, pair);
    text[at++] = codes[pair >> 5]!;
    text[at++] = codes[pair & 31]!;
  }
  for (; bitCount > 0; bitCount -= 5) {
    const word = ((bits << 5) >> bitCount) & 31;
    state = addWord(state, word);
    text[at++] = codes[word]!;
  }
  return state;
}

/** The bytes of the words from `start` to `end`. A fault's position is an index of `words`. */
export function packWords(words: Uint8Array, start: number, end: number, hint = ''): Bytes | Fault {
  const bytes = new Uint8Array(Math.floor(((end - start) * 5) / 8));
  let bits = 0;
  let bitCount = 0;
  for (let i = start, at = 0; i < end; i++) {
    bits = (bits << 5) | words[i]!;
    bitCount += 5;
    if (bitCount < 8) continue;
    bitCount -= 8;
    bytes[at++] = bits >> bitCount;
  }
  if (bitCount >= 5) return new Fault('length', end - 1, hint);
  return (bits & ((1 << bitCount) - 1)) === 0 ? bytes : new Fault('trailing', end - 1, hint);
}

/** Writes each symbol's word at its own index in `words`, from `start`. Says if all were symbols. */
export function readWords(text: string, start: number, words: Uint8Array): boolean {
  const roles = wordRoles();
  let signs = 0;
  for (let i = start; i < text.length; i++) {
    const code = text.charCodeAt(i);
    const word = roles[code & 127]!;
    // Either is negative for a character that is no symbol.
    signs |= word | (127 - code);
    words[i] = word;
  }
  return signs >= 0;
}
