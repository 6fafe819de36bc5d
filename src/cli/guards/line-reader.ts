import { SPACE } from '../coders/coder.js';
import { measureRepeats } from './repeats.js';

/** A line that is not blank. */
export interface Line {
  /** The position of its first character. */
  start: number;
  /** How many skipped characters come before its first symbol. */
  indent: number;
  /** How many characters it has that are not skipped. */
  width: number;
  /** Those characters. A line that spans many chunks has lost whole blocks from its start. */
  text: string;
}

/** Which further lines are wanted. `'others'` may leave out those that are laid out as this one. */
export type Wanted = 'all' | 'others' | 'none';

const LF = 10;
const CR = 13;

/** Whole blocks of every format. */
const KEPT_UNIT = 120;
const MAX_KEPT = 2 ** 16;

/** Finds the lines of a text that comes in chunks, in fixed memory. */
export class LineReader {
  readonly #skipped: number[];
  readonly #isSkipped = new Uint8Array(256);
  readonly #padding: number;
  readonly #take: (line: Line) => Wanted;
  #line: Line = { start: 0, indent: 0, width: 0, text: '' };
  #offset = 0;
  #wanted: Wanted = 'all';

  /** A line that ends in `padding` is never left out. */
  constructor(skipped: string, take: (line: Line) => Wanted, padding?: string) {
    this.#padding = padding?.charCodeAt(0) ?? -1;
    this.#skipped = [...Buffer.from(skipped.replace(/[\r\n]/g, ''))];
    for (const code of this.#skipped) this.#isSkipped[code] = 1;
    this.#take = take;
  }

  /** The unfinished line, unless it is blank so far. */
  get current(): Line | undefined {
    return this.#line.width > 0 ? this.#line : undefined;
  }

  pending(): number[] {
    return !this.#isDone() && this.#line.start < this.#offset ? [this.#line.start] : [];
  }

  push(chunk: Buffer): void {
    if (this.#isDone()) return;
    // The first whole line of the chunk is the model for the rest.
    const start = chunk.indexOf(LF) + 1;
    if (start === 0 && this.#extendLongLine(chunk)) return;
    const end = start > 0 ? chunk.indexOf(LF, start) + 1 : 0;
    this.#read(chunk.subarray(0, end));
    const canSkip =
      end > 0 && this.#wanted === 'others' && this.#skipped.every((code) => code <= SPACE);
    const length = canSkip
      ? measureRepeats(chunk.subarray(start, end), chunk.subarray(end), this.#padding)
      : 0;
    this.#offset += length;
    this.#line.start += length;
    this.#read(chunk.subarray(end + length));
  }

  finish(): void {
    this.#endLine(this.#offset);
  }

  #isDone(): boolean {
    return this.#wanted === 'none';
  }

  /** Takes `chunk`, which has no LF, if it is only more symbols of a long line. */
  #extendLongLine(chunk: Buffer): boolean {
    const line = this.#line;
    if (line.width <= MAX_KEPT || chunk.length < 2 * KEPT_UNIT) return false;
    if ([CR, ...this.#skipped].some((code) => chunk.includes(code))) return false;
    line.width += chunk.length;
    line.text = chunk.toString('latin1', chunk.length - KEPT_UNIT - (line.width % KEPT_UNIT));
    this.#offset += chunk.length;
    return true;
  }

  #read(chunk: Buffer): void {
    const kept = this.#line.text;
    if (kept.length > MAX_KEPT) {
      this.#line.text = kept.slice(-KEPT_UNIT - (kept.length % KEPT_UNIT));
    }
    const text = chunk.toString('latin1');
    const hasSkipped = this.#skipped.some((code) => chunk.includes(code));
    const find = (character: string, from: number): number => {
      const at = text.indexOf(character, from);
      return at < 0 ? text.length : at;
    };
    for (let at = 0, feed = -1, carriage = -1; !this.#isDone();) {
      if (feed < at) feed = find('\n', at);
      if (carriage < at) carriage = find('\r', at);
      const end = Math.min(feed, carriage);
      this.#add(hasSkipped ? this.#symbolsOf(text, at, end) : text.slice(at, end));
      if (end === text.length) break;
      at = end + 1;
      this.#endLine(this.#offset + at);
    }
    this.#offset += chunk.length;
  }

  #symbolsOf(text: string, start: number, end: number): string {
    let symbols = '';
    let wordStart = start;
    for (let at = start; at < end; at++) {
      if (!this.#isSkipped[text.charCodeAt(at)]) continue;
      symbols += text.slice(wordStart, at);
      wordStart = at + 1;
      if (this.#line.width + symbols.length === 0) this.#line.indent++;
    }
    return symbols + text.slice(wordStart, end);
  }

  #add(symbols: string): void {
    this.#line.text += symbols;
    this.#line.width += symbols.length;
  }

  #endLine(next: number): void {
    if (this.#line.width > 0) this.#wanted = this.#take(this.#line);
    this.#line = { start: next, indent: 0, width: 0, text: '' };
  }
}
