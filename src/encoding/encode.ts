import { encodeNatively, encodeSymbols, prepare, wrapLines } from '../backends/choose.js';
import { OUTPUT, STAGE, WINDOW } from '../backends/layout.js';
import { readString } from '../backends/text.js';
import { fixed, memory, piece, viewOutput } from '../backends/workspace.js';
import type { Tables } from '../specification/tables.js';
import { demandRoom } from './input.js';
import { demandStringLength, encodeLength } from './lengths.js';

/**
 * Encodes window by window, from `column` of a line. `take` gets the length of each piece of text
 * while it lies at `OUTPUT`. Unless `last`, `bytes` is whole blocks. Returns the next column.
 */
export function encodeWindows(
  tables: Tables,
  bytes: Uint8Array,
  column: number,
  last: boolean,
  take: (length: number) => void,
): number {
  const { symbolBits, block, pad, lineWidth, lineEnd } = tables;
  const at = lineWidth ? STAGE : OUTPUT;
  // The most columns whose text fits a window, from any column and with a last separator.
  const columns = lineWidth
    ? (WINDOW - 2 * lineEnd.length) / (1 + lineEnd.length / lineWidth)
    : WINDOW;
  let start = 0;
  do {
    const part = piece(bytes, start, (start += (columns >> 3) * symbolBits));
    let length = Math.ceil((part.length * 8) / symbolBits);
    prepare(tables);
    fixed.inputArea.set(part);
    // The last symbol's unused bits come from here.
    fixed.inputArea[part.length] = 0;
    encodeSymbols(tables, at, length);
    while (pad && length & (block - 1)) memory[at + length++] = pad.charCodeAt(0);
    take(lineWidth ? wrapLines(tables, length, column, last && start >= bytes.length) : length);
    column = lineWidth && (column + length) % lineWidth;
  } while (start < bytes.length);
  return column;
}

export function encode(tables: Tables, bytes: Uint8Array): string {
  const length = encodeLength(tables, bytes.length);
  demandStringLength(length);
  let text = encodeNatively(tables, bytes, length) || '';
  // Joining pieces, where a buffer for the whole text would double the memory.
  if (!text) encodeWindows(tables, bytes, 0, true, (count) => (text += readString(count)));
  return text;
}

export function encodeInto(tables: Tables, bytes: Uint8Array, output: Uint8Array): number {
  const length = encodeLength(tables, bytes.length);
  demandRoom(output, length);
  if (length > WINDOW / 2 && bytes.buffer === output.buffer) {
    // At the far end of the text's place, the bytes are always read before they are overwritten.
    output.set(bytes, length - bytes.length);
    bytes = output.subarray(length - bytes.length, length);
  }
  let at = 0;
  encodeWindows(tables, bytes, 0, true, (count) => {
    output.set(viewOutput(count), at);
    at += count;
  });
  return length;
}
