// With its white space skipped, `1 2 ff` would be the bytes 12 and ff. So a byte may be split only
// by the line breaks of a text that is wrapped at an odd width.

import type { Encoding } from '../../index.js';
import { isLineBreak, SPACE } from '../coders/coder.js';
import type { Guard } from './guard.js';

const HINT =
  'found a hex word of odd length, such as an offset or a byte without its leading zero; ' +
  "cut the offsets off, put the zeros back, or if the white space means nothing, use --ignore ' '";

const viewOf = (chunk: Buffer): DataView =>
  new DataView(chunk.buffer, chunk.byteOffset, chunk.length);

/** The end of the word at `start`. It goes four bytes at a time, as all of a large input passes. */
function endOfWord(chunk: Buffer, start: number, view = viewOf(chunk)): number {
  let at = start;
  for (const last = chunk.length - 4; at <= last; at += 4) {
    const four = view.getInt32(at, true);
    if (((four - 0x21212121) & ~four & 0x80808080) !== 0) break;
  }
  while (at < chunk.length && chunk[at]! > SPACE) at++;
  return at;
}

class HexWords {
  #offset = 0;
  /** What has come since the last word. */
  #gap: 'nothing' | 'blanks' | 'line break' = 'line break';
  #isOdd = false;
  #wordStart = 0;
  /** How many digits the line has, and whether they are in several words. */
  #lineLength = 0;
  #hasWords = false;
  #longestLine = 0;
  #startsOdd = false;
  /** The start of the latest word that was let through as a full line of odd width; or -1. */
  #oddLineStart = -1;

  pending(): number[] {
    return [this.#oddLineStart, this.#wordStart].filter((at) => at >= 0 && at < this.#offset);
  }

  /** The position of a word that `chunk` shows to be odd, or -1. */
  find(chunk: Buffer): number {
    const view = viewOf(chunk);
    for (let at = 0; at < chunk.length;) {
      const code = chunk[at]!;
      if (code <= SPACE) {
        if (isLineBreak(code)) this.#gap = 'line break';
        else if (this.#gap === 'nothing') this.#gap = 'blanks';
        at++;
        continue;
      }
      const oddWord = this.#gap === 'nothing' ? -1 : this.#startWord(this.#offset + at);
      if (oddWord >= 0) return oddWord;
      const end = endOfWord(chunk, at, view);
      this.#lineLength += end - at;
      if ((end - at) & 1) this.#isOdd = !this.#isOdd;
      at = end;
      const isUnevenlyWrapped = this.#oddLineStart >= 0 && this.#lineLength > this.#longestLine;
      if (isUnevenlyWrapped) return this.#oddLineStart;
    }
    this.#offset += chunk.length;
    return -1;
  }

  #startWord(position: number): number {
    if (this.#gap === 'blanks') {
      if (this.#startsOdd) return this.#oddLineStart;
      if (this.#isOdd) return this.#wordStart;
      this.#hasWords = true;
    } else {
      const isFullLine = !this.#hasWords && this.#lineLength >= this.#longestLine;
      if (this.#isOdd && !isFullLine) return this.#wordStart;
      this.#startsOdd = this.#isOdd;
      if (this.#isOdd) this.#oddLineStart = this.#wordStart;
      this.#longestLine = Math.max(this.#longestLine, this.#lineLength);
      this.#lineLength = 0;
      this.#hasWords = false;
    }
    this.#gap = 'nothing';
    this.#wordStart = position;
    return -1;
  }
}

export function hexWordsGuard(encoding: Encoding): Guard {
  const isInvalid = (code: number): boolean =>
    encoding.interpret(String.fromCharCode(code)).kind === 'invalid';
  const words = new HexWords();
  let offset = 0;
  let oddWord = -1;
  let isRuledOut = false;
  return {
    see(chunk) {
      if (oddWord >= 0 || isRuledOut) return;
      const start = words.find(chunk);
      // A word that is not hex at all is the decoder's to explain.
      const wordEnd = start < 0 ? 0 : endOfWord(chunk, Math.max(start - offset, 0));
      isRuledOut = chunk.subarray(0, wordEnd).some(isInvalid);
      if (!isRuledOut) oddWord = start;
      offset += chunk.length;
    },
    isInDoubt: () => oddWord >= 0,
    judge: () => (oddWord < 0 ? undefined : { kind: 'length', position: oddWord, hint: HINT }),
    pending: () => (oddWord < 0 ? words.pending() : [oddWord]),
  };
}
