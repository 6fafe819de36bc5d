import { piece } from '../backends/workspace.js';

/** Cuts a stream of bytes into runs of whole blocks, and holds what is left over. */
export class BlockCutter {
  readonly #held: Uint8Array;
  #count = 0;

  constructor(blockBytes: number) {
    this.#held = new Uint8Array(blockBytes);
  }

  /** How many bytes `push` will pass on, given `length` more. */
  ready(length: number): number {
    const total = this.#count + length;
    return total - (total % this.#held.length);
  }

  push(bytes: Uint8Array, take: (blocks: Uint8Array) => void): void {
    const held = this.#held;
    let start = 0;
    if (this.#count) {
      while (start < bytes.length && this.#count < held.length)
        held[this.#count++] = bytes[start++]!;
      if (this.#count < held.length) return;
      take(held);
    }
    const end = bytes.length - ((bytes.length - start) % held.length);
    if (end > start) take(piece(bytes, start, end));
    for (this.#count = 0; end + this.#count < bytes.length; this.#count++)
      held[this.#count] = bytes[end + this.#count]!;
  }

  /** As `push`, but passes on one run, which it joins in `scratch` if it must. That has room. */
  pushJoined(bytes: Uint8Array, scratch: Uint8Array, take: (blocks: Uint8Array) => void): void {
    if (!this.#count) return this.push(bytes, take);
    const length = this.#count + bytes.length;
    scratch.set(this.#held);
    scratch.set(bytes, this.#count);
    this.#count = 0;
    this.push(scratch.subarray(0, length), take);
  }

  /** The unfinished block. */
  rest(): Uint8Array {
    return this.#held.slice(0, this.#count);
  }
}
