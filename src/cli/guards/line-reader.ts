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

/** Whole blocks of every format. */
const KEPT_UNIT = 120;
const MAX_KEPT = 2 ** 16;

/** Finds the lines of a text that comes in chunks, in fixed memory. */
export class LineReader {
  readonly #skipped: number[];
  readonly #isSkipped = new Uint8Array(256);
  readonly #take: (line: Line) => boolean;
  #line: Line = { start: 0, indent: 0, width: 0, text: '' };
  #offset = 0;
  #isStopped = false;

  /** `take` returns whether it wants more lines. */
  constructor(skipped: string, take: (line: Line) => boolean) {
    this.#skipped = [...Buffer.from(skipped.replace(/[\r\n]/g, ''))];
    for (const code of this.#skipped) this.#isSkipped[code] = 1;
    this.#take = take;
  }

  /** The unfinished line, unless it is blank so far. */
  get current(): Line | undefined {
    return this.#line.width > 0 ? this.#line : undefined;
  }

  pending(): number[] {
    return !this.#isStopped && this.#line.start < this.#offset ? [this.#line.start] : [];
  }

  push(chunk: Buffer): void {
    if (this.#isStopped) return;
    const kept = this.#line.text;
    if (kept.length > MAX_KEPT) {
      this.#line.text = kept.slice(-KEPT_UNIT - (kept.length % KEPT_UNIT));
    }
    // A string is the faster to search for what is near, and all of a large input passes here.
    const text = chunk.toString('latin1');
    const hasSkipped = this.#skipped.some((code) => chunk.includes(code));
    const find = (character: string, from: number): number => {
      const at = text.indexOf(character, from);
      return at < 0 ? text.length : at;
    };
    for (let at = 0, feed = -1, carriage = -1; !this.#isStopped;) {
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

  finish(): void {
    this.#endLine(this.#offset);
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
    if (this.#line.width > 0) this.#isStopped = !this.#take(this.#line);
    this.#line = { start: next, indent: 0, width: 0, text: '' };
  }
}
