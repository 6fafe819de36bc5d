// The SIMD kernels take milliseconds to load, which pays only for a long input.

import type { Chunks, Input } from './io/input.js';
import type { Io } from './io/io.js';

const LONG_FILE = 2 ** 18;

/** A pipe's length is not known, but a program with much to write fills a page at once. */
const LONG_PIPE = 4096;

/** Passes `chunks` on, and switches the kernels on once the input is known to be long. */
export async function* withKernelsIfLong(io: Io, { stats }: Input, chunks: Chunks): Chunks {
  const threshold = stats.isFile() && stats.size < LONG_FILE ? LONG_FILE : LONG_PIPE;
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    io.useSimd(length >= threshold);
    yield chunk;
  }
}
