import { DecodeError } from '../../codec/decode-error.js';
import type { TextFile } from './text-file.js';

/** A line and a column, each from 1. */
interface Place {
  line: number;
  column: number;
}

const LINE_FEED = 10;

/** Four bytes at a time, as every byte of a large input passes here. */
function countLineFeeds(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let count = 0;
  let i = 0;
  for (const end = bytes.length - 3; i < end; i += 4) {
    const word = view.getInt32(i, true) ^ 0x0a0a0a0a;
    const zeroBytes = ~(((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word) & 0x80808080;
    count += Math.imul(zeroBytes >>> 7, 0x01010101) >>> 24;
  }
  for (; i < bytes.length; i++) if (bytes[i] === LINE_FEED) count++;
  return count;
}

/** Follows a stream of text, to give the place of an error without keeping the text. */
export class Locator {
  #offset = 0;
  #line = 1;
  #lineStart = 0;
  #remembered = new Map<number, Place>();

  /**
   * Moves past `chunk`. A later error can point back only to its last character or to one of
   * `pending`, so those places are remembered.
   */
  pass(chunk: Uint8Array, pending: number[]): void {
    if (!chunk.length) return;
    const start = this.#offset;
    const end = start + chunk.length;
    const places = new Map<number, Place>();
    for (const position of [...pending, end - 1])
      places.set(position, this.#advance(chunk, start, position));
    this.#advance(chunk, start, end);
    this.#remembered = places;
  }

  /** The place of `position`, which is in `chunk`, the one after those passed, or is remembered. */
  find(chunk: Uint8Array, position: number): Place {
    return this.#advance(chunk, this.#offset, position);
  }

  #advance(chunk: Uint8Array, start: number, position: number): Place {
    if (position < start) return this.#remembered.get(position)!;
    const part = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length).subarray(
      this.#offset - start,
      position - start,
    );
    const lastFeed = part.lastIndexOf(LINE_FEED);
    if (lastFeed >= 0) {
      this.#line += countLineFeeds(part);
      this.#lineStart = this.#offset + lastFeed + 1;
    }
    this.#offset = position;
    return { line: this.#line, column: position - this.#lineStart + 1 };
  }
}

export const describePlace = (file: TextFile, { line, column }: Place): string =>
  `${file.name}, line ${line}, column ${column}`;

/** The library's message for `error`, moved to the character at `position` of the user's file. */
export function locatedError(
  file: TextFile,
  place: Place,
  error: DecodeError,
  position: number,
): Error {
  const { message } = new DecodeError(error.kind, file.offsetOf(position), error.hint);
  return new Error(`${describePlace(file, place)}: ${message}`);
}
