// Streams in memory, for running the command in the process of a test.

import { EventEmitter } from 'node:events';

const PIPE_STATS = { isFile: () => false, isFIFO: () => true, isSocket: () => false, size: 0 };
const DEVICE_STATS = { ...PIPE_STATS, isFIFO: () => false };

/** A pipe that gives `input`: a string, bytes, or an iterable of those, which come one at a time. */
export function pipe(input = '') {
  const isWhole = typeof input === 'string' || input instanceof Uint8Array;
  const pieces = (isWhole ? [input] : input)[Symbol.iterator]();
  const written = [];
  let unread = Buffer.alloc(0);
  return {
    stat: () => PIPE_STATS,
    isTerminal: async () => false,
    readSync(buffer) {
      while (unread.length === 0) {
        const { done, value } = pieces.next();
        if (done) return 0;
        unread = Buffer.from(value);
      }
      const length = unread.copy(buffer);
      unread = unread.subarray(length);
      return length;
    },
    async read(buffer) {
      return this.readSync(buffer);
    },
    writeSync: (data) => void written.push(Buffer.from(data)),
    async write(bytes) {
      // The bytes are taken late, as a real write takes them, so that their reuse would show.
      await new Promise(setImmediate);
      this.writeSync(bytes);
    },
    written: () => Buffer.concat(written),
  };
}

export const terminal = (input) => ({
  ...pipe(input),
  stat: () => DEVICE_STATS,
  isTerminal: async () => true,
});

/** A pipe whose reads and writes fail with the system's error `code`. */
export function failing(code) {
  const fail = () => {
    throw Object.assign(new Error(code), { code });
  };
  return { ...pipe(), readSync: fail, writeSync: fail };
}

/** Gives `start`, and then `text` for ever. */
export function* endless(text, start = '') {
  yield start;
  for (const piece = Buffer.alloc(2 ** 16 * text.length, text); ;) yield piece;
}

/** An `Io` of pipes with `input` on standard input, and with `changes` made to it. */
export const createIo = (input, changes) => ({
  programName: 'data-encoding',
  env: {},
  stdin: pipe(input),
  stdout: pipe(),
  stderr: pipe(),
  signals: new EventEmitter(),
  raise() {},
  useSimd() {},
  ...changes,
});
