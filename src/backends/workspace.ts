import { INPUT, OUTPUT, WORKSPACE_SIZE } from './layout.js';

/**
 * The fixed memory that every back end works in: none at first, then a plain buffer, or the
 * kernels' own memory once they are loaded. No result refers to it.
 */
export let memory: Uint8Array<ArrayBuffer>;

/** Views of the same memory. V8 treats a property that is set once as a constant, unlike a variable. */
export const fixed = {} as { words: DataView; inputArea: Uint8Array };

export function adopt(buffer: ArrayBuffer): void {
  memory = new Uint8Array(buffer);
  fixed.words = new DataView(buffer);
  fixed.inputArea = memory.subarray(INPUT);
}

/** The workspace, which becomes a plain buffer if there is none yet. */
export function claimMemory(): Uint8Array {
  if (!memory) adopt(new ArrayBuffer(WORKSPACE_SIZE));
  return memory;
}

/** The first `length` bytes at `OUTPUT`, good until the next call into the library. */
export const viewOutput = (length: number): Uint8Array<ArrayBuffer> =>
  memory.subarray(OUTPUT, OUTPUT + length);

/** The part of a string or of bytes from `start` to `end`, without a copy. */
export const piece = <Whole extends string | Uint8Array>(
  whole: Whole,
  start: number,
  end: number,
): Whole =>
  (start || end < whole.length
    ? typeof whole === 'string'
      ? whole.slice(start, end)
      : whole.subarray(start, end)
    : whole) as Whole;
