import { DecodeError } from '../../index.js';
import type { LineError } from '../failures.js';
import { messageOf, moveError } from '../terms.js';
import type { TextFile } from './text-file.js';

/** A line and a column, each from 1. */
interface Place {
  line: number;
  column: number;
}

const LF = 10;
const CR = 13;

/** Four bytes at a time, as every byte of a large input passes here. */
function countBytes(bytes: Buffer, wanted: number): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const pattern = wanted * 0x01010101;
  let count = 0;
  let i = 0;
  for (const end = bytes.length - 3; i < end; i += 4) {
    const word = view.getInt32(i, true) ^ pattern;
    const zeroBytes = ~(((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word) & 0x80808080;
    count += Math.imul(zeroBytes >>> 7, 0x01010101) >>> 24;
  }
  for (; i < bytes.length; i++) if (bytes[i] === wanted) count++;
  return count;
}

/** A line ends in LF, CRLF or a lone CR. One that ends `bytes` counts, whatever follows it. */
function countLineEnds(bytes: Buffer): number {
  let count = countBytes(bytes, LF);
  for (let at = bytes.indexOf(CR); at >= 0; at = bytes.indexOf(CR, at + 1)) {
    if (bytes[at + 1] !== LF) count++;
  }
  return count;
}

/** Follows a stream of text, to give the place of an error without keeping the text. */
export class Locator {
  #offset = 0;
  #line = 1;
  #lineStart = 0;
  #isAfterCr = false;
  #remembered = new Map<number, Place>();

  /**
   * Moves past `chunk`. A later error can point back only to its last character or to one of
   * `pending`, so those places are remembered.
   */
  pass(chunk: Buffer, pending: number[]): void {
    if (chunk.length === 0) return;
    const start = this.#offset;
    const end = start + chunk.length;
    const positions = [...pending, end - 1].sort((a, b) => a - b);
    const places = positions.map((at) => [at, this.#advance(chunk, start, at)] as const);
    this.#advance(chunk, start, end);
    this.#remembered = new Map(places);
  }

  /** The place of `position`, which is in `chunk`, the one after those passed, or is remembered. */
  find(chunk: Buffer, position: number): Place {
    return this.#advance(chunk, this.#offset, position);
  }

  #advance(chunk: Buffer, start: number, position: number): Place {
    if (position < start) return this.#remembered.get(position)!;
    const part = chunk.subarray(this.#offset - start, position - start);
    const lineEnds = countLineEnds(part);
    if (lineEnds > 0) {
      const endsCrlf = this.#isAfterCr && part[0] === LF;
      this.#line += endsCrlf ? lineEnds - 1 : lineEnds;
      const lastFeed = part.lastIndexOf(LF);
      const lastEnd = lastFeed + 1 + part.subarray(lastFeed + 1).lastIndexOf(CR);
      this.#lineStart = this.#offset + lastEnd + 1;
    }
    if (part.length > 0) this.#isAfterCr = part.at(-1) === CR;
    this.#offset = position;
    return { line: this.#line, column: position - this.#lineStart + 1 };
  }
}

export const describePlace = (file: TextFile, { line, column }: Place): string =>
  `${file.name}, line ${line}, column ${column}`;

/** The library's message, with offsets in the user's file. `start` is where the text began. */
export function locatedError(file: TextFile, place: Place, error: DecodeError, start = 0): Error {
  const message = messageOf(moveError(error, (position) => file.offsetOf(start + position)));
  return new Error(`${describePlace(file, place)}: ${message}`);
}

export function locatedLineError(file: TextFile, { line, start, cause }: LineError): Error {
  if (!(cause instanceof DecodeError))
    return new Error(`${file.name}, line ${line}: ${messageOf(cause)}`);
  return locatedError(file, { line, column: cause.position + 1 }, cause, start);
}
