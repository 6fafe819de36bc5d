import { decodeBlocks, prepare } from '../backends/choose.js';
import { INPUT, OUTPUT, STOP, WINDOW } from '../backends/layout.js';
import { decodeNative } from '../backends/native.js';
import { loadText, type Text } from '../backends/text.js';
import { fixed, memory, piece } from '../backends/workspace.js';
import { IGNORED } from '../specification/alphabet.js';
import type { Tables } from '../specification/tables.js';
import { decodeBlock, type Progress } from './blocks.js';
import { byteCount } from './lengths.js';

/**
 * Decodes one window of text to `OUTPUT`, up to its first fault, and returns the count of bytes.
 * The back ends take runs of clean blocks; every other character goes through the block rules.
 */
function scanWindow(tables: Tables, progress: Progress, text: Text, last: boolean): number {
  const { roles, symbolBits, block } = tables;
  const { codes, positions } = progress;
  prepare(tables);
  loadText(text);
  // Added to an address in the window, this gives a position in the whole text.
  const origin = progress.offset - INPUT;
  const end = INPUT + text.length;
  let at = OUTPUT;
  for (let from = INPUT; !progress.fault && (from < end || (last && progress.count));) {
    let { count } = progress;
    const clean = count || progress.closed ? 0 : decodeBlocks(tables, from, at);
    if (clean) {
      from = fixed.words.getInt32(STOP, true);
      at += (clean * symbolBits) >> 3;
      progress.goodEnd = origin + from;
    }
    for (; from < end && count < block; from++) {
      const code = memory[from]!;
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

/**
 * Lets the engine decode the start of `text`, which suits it and begins a block, straight into
 * `result`. Returns the text that is left.
 */
export function scanNatively(
  tables: Tables,
  progress: Progress,
  text: string,
  result: Uint8Array,
): string {
  // The last block may be short or padded.
  const count = (text.length - 1) & -4;
  if (!decodeNative(tables.engineName!, text.slice(0, count), result)) return text;
  progress.goodEnd = progress.offset += count;
  progress.goodBytes += byteCount(tables, count);
  return text.slice(count);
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
