import { fstatSync, openSync, read, readSync, type Stats } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { codeOf, doing, ioFailure } from '../failures.js';
import { whenReady } from './retry.js';

/** Whole blocks of every format, and small enough to stay in the processor's cache. */
export const CHUNK_SIZE = 245_760;

export interface Input {
  name: string;
  fd: number;
  stats: Stats;
}

/** The file at `path`, or standard input for none or `-`. */
export function openInput(path = '-'): Input {
  const name = path === '-' ? 'standard input' : path;
  return doing('read', name, () => {
    const fd = path === '-' ? 0 : openSync(path, 'r');
    return { name, fd, stats: fstatSync(fd) };
  });
}

async function readInterruptibly(fd: number, buffer: Buffer): Promise<number> {
  for (;;) {
    try {
      return (await promisify(read)(fd, buffer, 0, buffer.length, null)).bytesRead;
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
      await setTimeout(2);
    }
  }
}

/** Each chunk is overwritten by the next. */
export async function* readChunks(
  { name, fd }: Input,
  size = CHUNK_SIZE,
): AsyncGenerator<Uint8Array> {
  const buffer = Buffer.allocUnsafeSlow(size);
  for (;;) {
    let length: number;
    try {
      // Blocking is quicker, but would keep a signal's listener from running.
      length = process.listenerCount('SIGINT')
        ? await readInterruptibly(fd, buffer)
        : whenReady(() => readSync(fd, buffer));
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (codeOf(error) === 'EOF') return;
      throw ioFailure('read', name, error);
    }
    if (!length) return;
    yield buffer.subarray(0, length);
  }
}

/** All of `chunks` as one, or `tooLong()` as soon as they pass `limit` bytes. */
export async function* gather(
  chunks: AsyncIterable<Uint8Array>,
  limit: number,
  tooLong: () => Error,
): AsyncGenerator<Uint8Array> {
  const copies: Buffer[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    if (length > limit) throw tooLong();
    copies.push(Buffer.from(chunk));
  }
  yield Buffer.concat(copies);
}
