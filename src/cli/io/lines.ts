import type { Chunks } from './input.js';

/** A line is longer than its reader takes. */
export class LongLine extends Error {}

/** The lines of each chunk, with their ends. One past `limit` is refused as soon as it is seen to be. */
export async function* readLines(chunks: Chunks, limit: number): AsyncIterable<string[]> {
  let unfinished = '';
  // A last CR waits, as it may be half of a CRLF.
  let waiting = '';
  for await (const chunk of chunks) {
    const text = waiting + chunk.toString('latin1');
    waiting = text.endsWith('\r') ? '\r' : '';
    const lines = text.slice(0, text.length - waiting.length).match(/[^\r\n]*(\r\n?|\n|$)/g)!;
    // The pattern's last match is the nothing at the end, and the one before may have no break.
    lines.pop();
    const rest = /[\r\n]/.test(lines.at(-1)?.at(-1) ?? '\n') ? '' : lines.pop()!;
    if (unfinished.length + (lines[0] ?? rest).length > limit) throw new LongLine();
    if (lines.length > 0) lines[0] = unfinished + lines[0];
    unfinished = lines.length > 0 ? rest : unfinished + rest;
    yield lines;
  }
  yield [unfinished + waiting];
}
