import { decodeBlocks, decodeNatively, prepare } from '../backends/choose.js';
import { INPUT, OUTPUT, STOP, WINDOW } from '../backends/layout.js';
import { loadText, type Text } from '../backends/text.js';
import { fixed, memory, piece } from '../backends/workspace.js';
import { IGNORED } from '../specification/alphabet.js';
import type { Tables } from '../specification/tables.js';
import { decodeBlock, type Progress } from './blocks.js';

/**
 * Decodes one window of text to `OUTPUT`, up to its first fault, and returns the count of bytes.
 * The back ends take runs of clean blocks; every other character goes through the block rules.
 */
export function scanWindow(tables: Tables, progress: Progress, text: Text, last: boolean): number {
  const { roles, symbolBits, block } = tables;
  const { codes, positions } = progress;
  prepare(tables);
  const taken = progress.count || progress.closed ? 0 : decodeNatively(tables, text);
  if (taken) progress.goodEnd = progress.offset + taken;
  loadText(piece(text, taken, text.length));
  // Added to an address in the window, this gives a position in the whole text.
  const origin = progress.offset + taken - INPUT;
  const end = INPUT + text.length - taken;
  let at = OUTPUT + ((taken * symbolBits) >> 3);
  for (let from = INPUT; !progress.fault && (from < end || (last && progress.count));) {
    let { count } = progress;
    const clean = count || progress.closed ? 0 : decodeBlocks(tables, from, at);
    if (clean) {
      from = fixed.words.getInt32(STOP, true);
      at += (clean * symbolBits) >> 3;
      progress.goodEnd = origin + from;
    }
    for (const window = memory; from < end && count < block; from++) {
      const code = window[from]!;
      if (roles[code] === IGNORED) continue;
      codes[count] = code;
      positions[count++] = origin + from;
    }
    progress.count = count;
    if (count && (count === block || last || progress.closed)) {
      at += decodeBlock(tables, progress, at);
    }
  }
  progress.offset += text.length;
  progress.goodBytes += at - OUTPUT;
  return at - OUTPUT;
}

/** Decodes window by window. `take` gets the length of each piece while it lies at `OUTPUT`. */
export function scanWindows(
  tables: Tables,
  progress: Progress,
  text: Text,
  last: boolean,
  take?: (length: number) => void,
): void {
  let start = 0;
  do {
    const end = start + WINDOW;
    const part = piece(text, start, end);
    const length = scanWindow(tables, progress, part, last && end >= text.length);
    take?.(length);
    start = end;
  } while (start < text.length && !progress.fault);
}
