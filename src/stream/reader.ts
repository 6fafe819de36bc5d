import { fromCodes, type Text } from '../backends/text.js';
import { startProgress } from '../encoding/blocks.js';
import { blockError } from '../encoding/faults.js';
import { PREFIX_LENGTH } from '../encoding/hints.js';
import { scanWindows } from '../encoding/scan.js';
import type { Tables } from '../specification/tables.js';

/** Decodes any number of chunks, with the one-shot decoder's own rules and state. */
export class Reader {
  readonly #progress = startProgress([], []);
  /** The stream's first characters, which may explain an error. */
  #head = '';

  constructor(readonly tables: Tables) {}

  /** Where each character of the unfinished block is. */
  get pending(): number[] {
    return this.#progress.positions.slice(0, this.#progress.count);
  }

  /** `take` gets each piece's length while it lies at `OUTPUT`, up to the last good block. */
  push(text: Text, last: boolean, take: (length: number) => void): void {
    if (this.#head.length < PREFIX_LENGTH) {
      const start = text.slice(0, PREFIX_LENGTH);
      this.#head += typeof start === 'string' ? start : fromCodes(start);
    }
    scanWindows(this.tables, this.#progress, text, last, take);
    if (this.#progress.fault) throw blockError(this.tables, this.#progress, this.#head);
  }
}
