import { scratch, SCRATCH_SIZE } from '../../platform/scratch.js';
import type { Cursor } from '../text/lines.js';
import type { StreamFormat } from './format.js';

/** Takes whole blocks, or with `cursor.isLast` the rest. They are good only until it returns. */
export type TakeBlocks = (bytes: Uint8Array, cursor: Cursor) => void;

/**
 * Where a chunk is copied to, with the held bytes before it. Large arrays tend to start alike in
 * their pages, and some processors take 15 times as long over a copy that shifts by under 32 bytes.
 */
const CHUNK_START = 64;

/** Cuts a stream of bytes into runs of whole blocks, and keeps the column of their text. */
export class BlockWriter {
  private readonly cursor: Cursor = { column: 0, isLast: false };
  /** The unfinished block is the first `count` of these. */
  private readonly held: Uint8Array;
  private count = 0;

  constructor({ plan }: StreamFormat) {
    this.held = new Uint8Array(plan.blockBytes);
  }

  push(chunk: Uint8Array, take: TakeBlocks): void {
    const bytes = this.count > 0 ? this.completeBlock(chunk, take) : chunk;
    const end = bytes.length - (bytes.length % this.held.length);
    if (end > 0) take(bytes.subarray(0, end), this.cursor);
    for (let i = end; i < bytes.length; i++) this.held[this.count++] = bytes[i]!;
  }

  finish(take: TakeBlocks): void {
    this.cursor.isLast = true;
    take(this.held.subarray(0, this.count), this.cursor);
    this.held.fill(0);
  }

  /** Joins the held bytes to the start of `chunk`, and returns the bytes that are still to be written. */
  private completeBlock(chunk: Uint8Array, take: TakeBlocks): Uint8Array {
    const { held, count } = this;
    this.count = 0;
    if (CHUNK_START + chunk.length <= SCRATCH_SIZE) {
      // One run gives one flat string, where two would be copied again on first use.
      const joined = scratch();
      joined.set(held, CHUNK_START - count);
      joined.set(chunk, CHUNK_START);
      return joined.subarray(CHUNK_START - count, CHUNK_START + chunk.length);
    }
    const missing = held.length - count;
    held.set(chunk.subarray(0, missing), count);
    take(held, this.cursor);
    return chunk.subarray(missing);
  }
}
