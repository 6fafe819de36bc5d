import { close, fstatSync, openSync, statSync, type Stats } from 'node:fs';
import { promisify } from 'node:util';
import { doing, ioFailure, UsageError } from '../failures.js';
import { writeAll } from './descriptors.js';
import { findDestination } from './paths.js';
import type { Target } from './target.js';

export interface Output {
  name: string;
  /** None for a draft of a file, which nobody sees until it is whole. */
  fd: number | undefined;
  isPipe: boolean;
  write: (data: Uint8Array | string) => void;
}

const targetOf = (fd: number): Target => ({ fd, write: (data) => writeAll(fd, data) });

/** A descriptor that the shell has opened. A new file in its place would be cut off from it. */
function inherit(fd: number, input: Stats | undefined): Target {
  const stats = fstatSync(fd);
  if (stats.isFile() && stats.dev === input?.dev && stats.ino === input.ino) {
    throw new Error('it is also the input; give its name to -o');
  }
  return targetOf(fd);
}

async function openTarget(path: string, input: Stats | undefined): Promise<Target> {
  if (path === '-') return inherit(1, input);
  const destination = findDestination(path);
  if ('path' in destination) {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (!existing || existing.isFile()) {
      return new (await import('./replacement.js')).Replacement(destination.path, existing);
    }
  } else if (destination.isOwn) {
    return inherit(destination.descriptor, input);
  }
  const fd = openSync(path, 'path' in destination ? 'w' : 'a');
  return { ...targetOf(fd), commit: () => promisify(close)(fd) };
}

function isPipe(fd: number | undefined): boolean {
  const stats = fd === undefined ? undefined : fstatSync(fd);
  return !!stats && (stats.isFIFO() || stats.isSocket());
}

/** Runs `produce` with the file at `path` or standard output. A file changes only on success. */
export async function withOutput(
  path: string | undefined,
  input: Stats | undefined,
  produce: (output: Output) => Promise<void> | void,
): Promise<void> {
  if (path === '') throw new UsageError('the name of the output file is empty');
  const name = !path || path === '-' ? 'standard output' : path;
  const fail = (error: unknown): never => {
    throw ioFailure('write', name, error);
  };
  const target = await openTarget(path ?? '-', input).catch(fail);
  try {
    await produce({
      name,
      fd: target.fd,
      isPipe: isPipe(target.fd),
      write: (data) => doing('write', name, () => target.write(data)),
    });
    await target.commit?.().catch(fail);
  } finally {
    target.discard?.();
  }
}

export const print = (text: string, path?: string): Promise<void> =>
  withOutput(path, undefined, (output) => output.write(text));
