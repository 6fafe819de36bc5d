import { fstatSync, openSync, statSync, type Stats } from 'node:fs';
import type { Limit } from '../coders/coder.js';
import { codeOf, doing, ioFailure } from '../failures.js';
import { readSome, readSomeLater } from './descriptors.js';
import { asTyped } from './paths.js';

/** Whole blocks of every format, and small enough to stay in the processor's cache. */
export const CHUNK_SIZE = 61_440;

export interface Input {
  name: string;
  fd: number;
  stats: Stats;
}

/** Each chunk is overwritten by the next. */
export type Chunks = AsyncIterable<Buffer, void>;

/** Someone who gives the data itself in the place of a file's name gets one of these. */
const NO_FILE = ['ENOENT', 'ENAMETOOLONG', 'ENOTDIR'];

/** Refuses an operand that names no file and has no extension, as it is likely the data. */
export function refuseData(path = '-'): void {
  if (path === '-' || /\.\w{1,5}$/.test(path)) return;
  try {
    statSync(asTyped(path));
  } catch (error) {
    if (!NO_FILE.includes(codeOf(error) ?? '')) return;
    const { message } = ioFailure('read', path, error);
    throw new Error(`${message}; give a file's name, or pipe the text to standard input`, {
      cause: error,
    });
  }
}

/** The file at `path`, or standard input for none or `-`. */
export function openInput(path = '-'): Input {
  const name = path === '-' ? 'standard input' : path;
  return doing('read', name, () => {
    const fd = path === '-' ? 0 : openSync(asTyped(path), 'r');
    return { name, fd, stats: fstatSync(fd) };
  });
}

/** Blocking is quickest, but keeps a signal's listener from running. */
async function readChunk({ fd, stats }: Input, buffer: Buffer): Promise<number> {
  if (process.listenerCount('SIGINT') === 0) return readSome(fd, buffer);
  if (!stats.isFile()) return readSomeLater(fd, buffer);
  await new Promise(setImmediate);
  return readSome(fd, buffer);
}

export async function* readChunks(input: Input, size = CHUNK_SIZE): Chunks {
  const buffer = Buffer.allocUnsafeSlow(size);
  for (;;) {
    let length: number;
    try {
      length = await readChunk(input, buffer);
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (codeOf(error) === 'EOF') return;
      throw ioFailure('read', input.name, error);
    }
    if (length === 0) return;
    yield buffer.subarray(0, length);
  }
}

/** All of `chunks` as one. They are refused as soon as they pass `limit`. */
export async function* gather({ name }: Input, chunks: Chunks, limit: Limit): Chunks {
  const copies: Buffer[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    if (length > limit.length) throw new Error(`${name} is longer than ${limit.description}`);
    copies.push(Buffer.from(chunk));
  }
  yield Buffer.concat(copies);
}
