import { isatty } from 'node:tty';
import { UsageError } from '../failures.js';
import type { Input } from './input.js';
import { writeAll } from './output.js';

const QUIET_MS = 700;
const REFRESH_MS = 150;

/** Passes `chunks` on, and shows on a terminal how far long work has come. */
export async function* withProgress(
  { fd, stats }: Input,
  chunks: AsyncIterable<Uint8Array, void>,
): AsyncGenerator<Uint8Array> {
  if (!isatty(2) || isatty(fd)) return yield* chunks;
  const mebibytes = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(1)} MiB`;
  let due = performance.now() + QUIET_MS;
  let done = 0;
  let shown = false;
  try {
    for await (const chunk of chunks) {
      yield chunk;
      done += chunk.length;
      if (performance.now() < due) continue;
      const share =
        stats.isFile() && stats.size
          ? ` of ${mebibytes(stats.size)} (${Math.floor((100 * done) / stats.size)}%)`
          : '';
      writeAll(2, `\r${mebibytes(done)}${share}\x1b[K`);
      shown = true;
      due = performance.now() + REFRESH_MS;
    }
  } finally {
    if (shown) writeAll(2, '\r\x1b[K');
  }
}

/** Lets only UTF-8 text through to `write`, as control codes can wreck or command a terminal. */
export function textOnly(write: (text: string) => void): (bytes?: Uint8Array) => void {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  return (bytes) => {
    const text = decoder.decode(bytes, { stream: !!bytes });
    if (/[^\t\n\r\P{Cc}]|\ufffd/u.test(text)) {
      throw new UsageError(
        'the output is binary, and this is a terminal; use -o FILE, a pipe or --force',
      );
    }
    write(text);
  };
}
