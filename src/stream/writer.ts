import { encodeWindows } from '../encoding/encode.js';
import type { Tables } from '../specification/tables.js';
import { BlockCutter } from './cutter.js';

/** Encodes any number of chunks. `take` gets each piece's length while it lies at `OUTPUT`. */
export class Writer {
  readonly cutter: BlockCutter;
  #column = 0;

  constructor(readonly tables: Tables) {
    this.cutter = new BlockCutter((tables.symbolBits * tables.block) / 8);
  }

  /** The length of the text that `push` will give for `length` more bytes. */
  textLength(length: number): number {
    const { symbolBits, lineWidth, lineEnd } = this.tables;
    const columns = (this.cutter.ready(length) * 8) / symbolBits;
    return (
      columns + (lineWidth && Math.floor((this.#column + columns) / lineWidth) * lineEnd.length)
    );
  }

  push(bytes: Uint8Array, take: (length: number) => void): void {
    this.cutter.push(bytes, (blocks) => {
      this.#column = encodeWindows(this.tables, blocks, this.#column, false, take);
    });
  }

  finish(take: (length: number) => void): void {
    encodeWindows(this.tables, this.cutter.rest(), this.#column, true, take);
  }
}
