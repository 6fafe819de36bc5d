import { suitsNativeDecoder } from '../backends/choose.js';
import { OUTPUT, WINDOW } from '../backends/layout.js';
import { fromCodes, type Text } from '../backends/text.js';
import { memory, viewOutput } from '../backends/workspace.js';
import { startProgress } from '../encoding/blocks.js';
import type { Bytes } from '../encoding/codec.js';
import { blockError } from '../encoding/faults.js';
import { PREFIX_LENGTH } from '../encoding/hints.js';
import { byteCount } from '../encoding/lengths.js';
import { scanNatively, scanWindows } from '../encoding/scan.js';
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
    this.#remember(text);
    scanWindows(this.tables, this.#progress, text, last, take);
    if (this.#progress.fault) throw blockError(this.tables, this.#progress, this.#head);
  }

  /** The bytes of the blocks that `text` completes. */
  read(text: Text): Bytes {
    const { tables } = this;
    const progress = this.#progress;
    const native = !progress.count && !progress.closed && suitsNativeDecoder(tables, text);
    if (text.length <= WINDOW && !native) return this.#readWindow(text, false);
    const start = progress.goodBytes;
    const symbols = progress.count + text.length;
    const bytes = new Uint8Array(byteCount(tables, symbols - (symbols % tables.block)));
    if (native) {
      this.#remember(text);
      text = scanNatively(tables, progress, text as string, bytes);
    }
    this.push(text, false, (length) =>
      bytes.set(viewOutput(length), progress.goodBytes - start - length),
    );
    // Padding and ignored characters leave some of it unused.
    const length = progress.goodBytes - start;
    return length < bytes.length ? bytes.slice(0, length) : bytes;
  }

  /** The bytes of a short last block. */
  finish(): Bytes {
    return this.#readWindow('', true);
  }

  #readWindow(text: Text, last: boolean): Bytes {
    let bytes!: Bytes;
    this.push(text, last, (length) => (bytes = memory.slice(OUTPUT, OUTPUT + length)));
    return bytes;
  }

  #remember(text: Text): void {
    if (this.#head.length >= PREFIX_LENGTH) return;
    const start = text.slice(0, PREFIX_LENGTH);
    this.#head += typeof start === 'string' ? start : fromCodes(start);
  }
}
