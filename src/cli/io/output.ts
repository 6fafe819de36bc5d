import { closeSync, openSync, statSync } from 'node:fs';
import { doing, ioFailure, UsageError } from '../failures.js';
import { streamOf } from './descriptors.js';
import type { FileStats, Io, Stream } from './io.js';
import { findDestination } from './paths.js';
import type { Target } from './target.js';

export interface Output {
  name: string;
  /** Absent for a temporary file, which nobody sees until it is complete. */
  stream: Stream | undefined;
  isPipe: boolean;
  write: (data: Uint8Array | string) => void;
}

const targetOf = (stream: Stream): Target => ({ stream, write: (data) => stream.writeSync(data) });

/** A descriptor that the shell has opened. A new file in its place would be cut off from it. */
function inherit(io: Io, fd: number, input: FileStats | undefined): Target {
  const stream = [io.stdin, io.stdout, io.stderr][fd] ?? streamOf(fd);
  const stats = stream.stat();
  if (stats.isFile() && stats.dev === input?.dev && stats.ino === input.ino) {
    throw new Error('it is also the input; give its name to -o');
  }
  return targetOf(stream);
}

async function openTarget(io: Io, path: string, input: FileStats | undefined): Promise<Target> {
  if (path === '-') return inherit(io, 1, input);
  const destination = findDestination(path);
  if ('path' in destination) {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (!existing || existing.isFile()) {
      return new (await import('./replacement.js')).Replacement(io, destination.path, existing);
    }
  } else if (destination.isOwn) {
    return inherit(io, destination.descriptor, input);
  }
  const fd = openSync(path, 'path' in destination ? 'w' : 'a');
  return { ...targetOf(streamOf(fd)), close: () => closeSync(fd) };
}

function isPipe(stream: Stream | undefined): boolean {
  const stats = stream?.stat();
  return !!stats && (stats.isFIFO() || stats.isSocket());
}

/** Runs `produce` with the file at `path` or standard output. A file changes only on success. */
export async function withOutput(
  io: Io,
  path: string | undefined,
  input: FileStats | undefined,
  produce: (output: Output) => Promise<void> | void,
): Promise<void> {
  if (path === '') throw new UsageError('the name of the output file is empty');
  const name = !path || path === '-' ? 'standard output' : path;
  const fail = (error: unknown): never => {
    throw ioFailure('write', name, error);
  };
  const target = await openTarget(io, path ?? '-', input).catch(fail);
  try {
    await produce({
      name,
      stream: target.stream,
      isPipe: isPipe(target.stream),
      write: (data) => doing('write', name, () => target.write(data)),
    });
    await target.commit?.().catch(fail);
  } finally {
    doing('write', name, () => target.close?.());
  }
}

export const print = (io: Io, text: string, path?: string): Promise<void> =>
  withOutput(io, path, undefined, (output) => output.write(text));
