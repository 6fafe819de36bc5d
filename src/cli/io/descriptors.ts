// Another process may have made a shared pipe or terminal non-blocking, so these wait out EAGAIN.

import { fstatSync, read, readSync, statSync, write, writeSync } from 'node:fs';
import { promisify } from 'node:util';
import { codeOf } from '../failures.js';
import type { Stream } from './io.js';

const MAX_PAUSE_MS = 20;

function whenReady(transfer: () => number): number {
  for (let pause = 0.05; ; pause = Math.min(pause * 2, MAX_PAUSE_MS)) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

export function writeAll(fd: number, data: Uint8Array | string): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let at = 0; at < bytes.length;) at += whenReady(() => writeSync(fd, bytes, at));
}

async function readSomeLater(fd: number, buffer: Uint8Array): Promise<number> {
  for (;;) {
    try {
      return (await promisify(read)(fd, buffer, 0, buffer.length, null)).bytesRead;
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
      await promisify(setTimeout)(2);
    }
  }
}

/** Writes on another thread, as far as the descriptor lets it wait there. */
async function writeAllLater(fd: number, bytes: Uint8Array): Promise<void> {
  let written = 0;
  try {
    written = (await promisify(write)(fd, bytes)).bytesWritten;
  } catch (error) {
    if (codeOf(error) !== 'EAGAIN') throw error;
  }
  writeAll(fd, bytes.subarray(written));
}

/** `node:tty` takes milliseconds to load, so it is asked only about what may be a terminal. */
async function isTerminal(fd: number): Promise<boolean> {
  const stats = fstatSync(fd);
  if (!stats.isCharacterDevice()) return false;
  if (stats.rdev === statSync('/dev/null', { throwIfNoEntry: false })?.rdev) return false;
  return (await import('node:tty')).isatty(fd);
}

export const streamOf = (fd: number): Stream => ({
  stat: () => fstatSync(fd),
  isTerminal: () => isTerminal(fd),
  readSync: (buffer) => whenReady(() => readSync(fd, buffer)),
  read: (buffer) => readSomeLater(fd, buffer),
  writeSync: (data) => writeAll(fd, data),
  write: (bytes) => writeAllLater(fd, bytes),
});
