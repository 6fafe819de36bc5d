// To load the SIMD kernels takes milliseconds, which only a long input repays.

import { setBackends } from '../index.js';
import type { Chunks, Input } from './io/input.js';

const LONG_FILE = 2 ** 18;

/** A pipe's length is not known, but a program with much to write fills a page at once. */
const LONG_PIPE = 4096;

export function doWithoutKernels(): void {
  setBackends({ simd: false });
}

/** Passes `chunks` on, and switches the kernels on if they prove long. */
export async function* withKernelsIfLong({ stats }: Input, chunks: Chunks): Chunks {
  const threshold = stats.isFile() && stats.size < LONG_FILE ? LONG_FILE : LONG_PIPE;
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    setBackends({ simd: length >= threshold });
    yield chunk;
  }
}
