// `--each-line`: each line goes through a coder of its own, and gives one line of output.

import type { Sink } from '../../for-command.js';
import { LineError } from '../failures.js';
import { isLineBreak, type Coder, type Limit, type OpenCoder } from './coder.js';

const LF = 10;
const CR = 13;

export interface LineRules {
  /** The coder for `line`. */
  coderFor(line: Buffer): OpenCoder;
  limit: Limit;
  /** Whether a CR with no LF after it ends a line too. If not, it is part of the line. */
  endsAtCr: boolean;
  /** Throws if `result` could not be read back from a line. */
  checkResult(result: Buffer): void;
  /** A warning about a line that is converted all the same. */
  warn?(line: Buffer, number: number): string | undefined;
}

/** Bytes that are added to piece by piece. */
class Collector {
  length = 0;
  #bytes = Buffer.allocUnsafe(2 ** 16);

  add(piece: Uint8Array): void {
    const end = this.length + piece.length;
    if (end > this.#bytes.length) this.#bytes = Buffer.concat([this.from(0)], end * 2);
    this.#bytes.set(piece, this.length);
    this.length = end;
  }

  from(start: number): Buffer {
    return this.#bytes.subarray(start, this.length);
  }
}

const NEWLINE = Uint8Array.of(LF);

class EachLine {
  warning: string | undefined;
  readonly #rules: LineRules;
  readonly #write: Sink;
  readonly #unfinished = new Collector();
  readonly #results = new Collector();
  readonly #collect: Sink = (piece) => this.#results.add(piece);
  #number = 1;
  #start = 0;
  #offset = 0;
  #isAfterCr = false;

  constructor(rules: LineRules, write: Sink) {
    this.#rules = rules;
    this.#write = write;
  }

  push(chunk: Buffer): void {
    const { endsAtCr } = this.#rules;
    let start = 0;
    for (let at = 0; at < chunk.length; at++) {
      const code = chunk[at]!;
      if (endsAtCr ? !isLineBreak(code) : code !== LF) continue;
      const endsCrlf = this.#isAfterCr && code === LF && this.#start === this.#offset + at;
      if (!endsCrlf) this.#endLine(chunk.subarray(start, at));
      this.#isAfterCr = code === CR;
      start = at + 1;
      this.#start = this.#offset + start;
    }
    this.#offset += chunk.length;
    this.#unfinished.add(chunk.subarray(start));
    // One byte more may be the CR of a CRLF. A line that is past that is refused here.
    if (this.#unfinished.length > this.#rules.limit.length + 1) this.finish();
    this.#flush();
  }

  finish(): void {
    if (this.#unfinished.length > 0) this.#convert(this.#unfinished.from(0));
    this.#flush();
  }

  #endLine(rest: Buffer): void {
    let line = rest;
    if (this.#unfinished.length > 0) {
      this.#unfinished.add(rest);
      line = this.#unfinished.from(0);
      this.#unfinished.length = 0;
    }
    this.#convert(line[line.length - 1] === CR ? line.subarray(0, -1) : line);
  }

  #convert(line: Buffer): void {
    const rules = this.#rules;
    const before = this.#results.length;
    try {
      if (line.length > rules.limit.length) {
        throw new Error(`it is longer than ${rules.limit.description}`);
      }
      const early = rules.warn?.(line, this.#number);
      const coder = rules.coderFor(line)(this.#collect);
      coder.push(line);
      coder.finish();
      rules.checkResult(this.#results.from(before));
      const warning = early ?? coder.warning?.();
      if (warning) this.warning ??= `line ${this.#number}: ${warning}`;
    } catch (error) {
      // The lines before are written, and nothing of this one.
      this.#results.length = before;
      this.#flush();
      throw new LineError(this.#number, this.#start, error as Error);
    }
    this.#results.add(NEWLINE);
    this.#number++;
  }

  #flush(): void {
    this.#write(this.#results.from(0));
    this.#results.length = 0;
  }
}

export function eachLine(rules: LineRules, write: Sink): Coder {
  const lines = new EachLine(rules, write);
  return {
    push: (chunk) => lines.push(chunk),
    finish: () => lines.finish(),
    warning: () => lines.warning,
  };
}
