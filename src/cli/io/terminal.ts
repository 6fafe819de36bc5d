import { UsageError } from '../failures.js';
import type { Chunks, Input } from './input.js';
import type { Stream } from './io.js';

const QUIET_MS = 700;
const REFRESH_MS = 150;

const mebibytes = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(1)} MiB`;

function describeProgress(done: number, { stats }: Input): string {
  if (!stats.isFile() || stats.size === 0) return mebibytes(done);
  return `${mebibytes(done)} of ${mebibytes(stats.size)} (${Math.floor((100 * done) / stats.size)}%)`;
}

/** Passes `chunks` on, and shows on a terminal how far long work has come. */
export async function* withProgress(stderr: Stream, input: Input, chunks: Chunks): Chunks {
  let due = Date.now() + QUIET_MS;
  let done = 0;
  let isShown = false;
  try {
    for await (const chunk of chunks) {
      yield chunk;
      done += chunk.length;
      if (Date.now() < due) continue;
      isShown ||= (await stderr.isTerminal()) && !(await input.stream.isTerminal());
      if (isShown) stderr.writeSync(`\r${describeProgress(done, input)}\x1b[K`);
      due = isShown ? Date.now() + REFRESH_MS : Infinity;
    }
  } finally {
    if (isShown) stderr.writeSync('\r\x1b[K');
  }
}

/** After binary output, this much more is decoded and dropped, in case the text has an error to report. */
const MAX_DROPPED = 2 ** 28;

/** Lets only UTF-8 text through, as control codes can wreck or command a terminal. */
export class TextOnly {
  readonly #show: (text: string) => void;
  readonly #decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  #isBinary = false;
  #dropped = 0;

  constructor(show: (text: string) => void) {
    this.#show = show;
  }

  write(bytes: Uint8Array): void {
    if (!this.#isBinary) this.#take(this.#decoder.decode(bytes, { stream: true }));
    else this.#dropped += bytes.length;
    if (this.#dropped > MAX_DROPPED) this.finish();
  }

  finish(): void {
    if (!this.#isBinary) this.#take(this.#decoder.decode());
    if (!this.#isBinary) return;
    throw new UsageError(
      'the output is binary, and this is a terminal; use -o FILE, a pipe or --force',
    );
  }

  #take(text: string): void {
    this.#isBinary = /[^\t\n\r\P{Cc}]|\ufffd/u.test(text);
    if (!this.#isBinary) this.#show(text);
  }
}
