import { closeSync, fstatSync, openSync, statSync, writeSync, type Stats } from 'node:fs';
import { isatty } from 'node:tty';
import { doing, UsageError } from '../failures.js';
import { openReplacement } from './replacement.js';
import { whenReady } from './retry.js';

/** An open descriptor, and what makes its contents final or undoes them. */
export interface Target {
  fd: number;
  commit(): void;
  discard(): void;
}

export interface Output {
  isTerminal: boolean;
  write: (data: Uint8Array | string) => void;
}

export function writeAll(fd: number, data: Uint8Array | string): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let at = 0; at < bytes.length;) at += whenReady(() => writeSync(fd, bytes, at));
}

const isSameFile = (a: Stats | undefined, b: Stats | undefined): boolean =>
  !!a && a.dev === b?.dev && a.ino === b.ino;

function openTarget(path: string, input: Stats | undefined): Target {
  const existing = path === '-' ? fstatSync(1) : statSync(path, { throwIfNoEntry: false });
  const overwritesInput = !!existing?.isFile() && isSameFile(existing, input);
  // As in `>> log -o /dev/stdout`: a new file in its place would be cut off from the shell.
  if (
    path === '-' ||
    (!overwritesInput && path.startsWith('/dev/') && isSameFile(existing, fstatSync(1)))
  ) {
    if (overwritesInput) throw new Error('it is also the input; use -o');
    return { fd: 1, commit() {}, discard() {} };
  }
  if (!existing || existing.isFile()) return openReplacement(path, existing);
  const fd = openSync(path, 'w');
  return { fd, commit: () => closeSync(fd), discard() {} };
}

/** Runs `produce` with the file at `path` or standard output. A file changes only on success. */
export async function withOutput(
  path: string | undefined,
  input: Stats | undefined,
  produce: (output: Output) => Promise<void> | void,
): Promise<void> {
  if (path === '') throw new UsageError('the name of the output file is empty');
  const name = !path || path === '-' ? 'standard output' : path;
  const target = doing('write', name, () => openTarget(path ?? '-', input));
  try {
    await produce({
      isTerminal: isatty(target.fd),
      write: (data) => doing('write', name, () => writeAll(target.fd, data)),
    });
    // Lets a signal that came during the last chunk have its turn.
    await new Promise(setImmediate);
    doing('write', name, () => target.commit());
  } finally {
    target.discard();
  }
}

export const print = (text: string, path?: string): Promise<void> =>
  withOutput(path, undefined, (output) => output.write(text));
