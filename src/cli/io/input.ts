import { closeSync, openSync, statSync } from 'node:fs';
import type { Limit } from '../coders/coder.js';
import { codeOf, doing, ioFailure } from '../failures.js';
import { streamOf } from './descriptors.js';
import type { FileStats, Io, Stream } from './io.js';
import { asTyped } from './paths.js';
import { hasSignalListener } from './signals.js';

/** Whole blocks of every format, and small enough to stay in the processor's cache. */
export const CHUNK_SIZE = 61_440;

export interface Input {
  name: string;
  stream: Stream;
  stats: FileStats;
}

/** Each chunk is overwritten by the next. */
export type Chunks = AsyncIterable<Buffer, void>;

/** The error codes that data gives when it is taken for a file's name. */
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

/** Runs `consume` with the file at `path`, or with standard input for none or `-`. */
export async function withInput(
  io: Io,
  path: string | undefined,
  consume: (input: Input) => Promise<void>,
): Promise<void> {
  const start = (name: string, stream: Stream): Promise<void> =>
    consume({ name, stream, stats: doing('read', name, () => stream.stat()) });
  if (path === undefined || path === '-') return start('standard input', io.stdin);
  const fd = doing('read', path, () => openSync(asTyped(path), 'r'));
  try {
    await start(path, streamOf(fd));
  } finally {
    closeSync(fd);
  }
}

/** Blocking is quickest, but keeps a signal's listener from running. */
async function readChunk(io: Io, { stream, stats }: Input, buffer: Buffer): Promise<number> {
  if (!hasSignalListener(io)) return stream.readSync(buffer);
  if (!stats.isFile()) return stream.read(buffer);
  await new Promise(setImmediate);
  return stream.readSync(buffer);
}

export async function* readChunks(io: Io, input: Input, size = CHUNK_SIZE): Chunks {
  const buffer = Buffer.allocUnsafeSlow(size);
  for (;;) {
    let length: number;
    try {
      length = await readChunk(io, input, buffer);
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
