// Takes bytes through the workspace a window at a time, and cuts their text into lines.

import type { Sink } from '../../core/codec/output.js';
import type { Cursor, Lines } from '../../core/text/lines.js';
import { part } from '../../core/text/text.js';
import { readAscii, writeAscii } from '../../platform/strings.js';
import { EXTERNAL_STRING_MIN } from '../../platform/thresholds.js';
import { activeSimd, type BackendSet } from './backend.js';
import { OUTPUT, STAGE, WINDOW } from './layout.js';
import { viewOutput, workspace } from './workspace.js';

export interface Layout extends Lines {
  blockBytes: number;
  blockLength: number;
  backends: BackendSet;
}

/** Writes the text of a window of bytes to the workspace at `at`, unwrapped, and returns its length. */
type WriteColumns<Format> = (format: Format, bytes: Uint8Array, at: number) => number;

/** The most whole blocks whose text fits a window, from any column and with a last separator. */
function windowBytes({ blockBytes, blockLength, lineWidth, separator }: Layout): number {
  const columns =
    lineWidth === 0 ? WINDOW : (WINDOW - 2 * separator.length) / (1 + separator.length / lineWidth);
  return Math.floor(columns / blockLength) * blockBytes;
}

function writeSeparator(separator: string, at: number): number {
  const { memory } = workspace();
  if (separator.length === 1) memory[at] = separator.charCodeAt(0);
  else writeAscii(separator, memory.subarray(at));
  return at + separator.length;
}

/** Copies `length` characters from `STAGE` to `OUTPUT`, with a separator between lines. */
function wrapPlainly({ lineWidth, separator }: Lines, length: number, firstRoom: number): number {
  const { memory } = workspace();
  const end = STAGE + length;
  let from = STAGE;
  let at = OUTPUT;
  for (let room = firstRoom; end - from > room; room = lineWidth) {
    memory.copyWithin(at, from, from + room);
    at = writeSeparator(separator, at + room);
    from += room;
  }
  memory.copyWithin(at, from, end);
  return at + end - from;
}

function wrap(lines: Layout, length: number, cursor: Cursor, isLast: boolean): number {
  const { lineWidth, separator, between } = lines;
  const room = lineWidth - cursor.column;
  let end =
    activeSimd(lines.backends)?.wrap(lines, length, room) ?? wrapPlainly(lines, length, room);
  if (length > 0) cursor.column = ((cursor.column + length - 1) % lineWidth) + 1;
  const endsLine = cursor.column === lineWidth || (isLast && cursor.column > 0);
  if (endsLine && !between) {
    end = writeSeparator(separator, end);
    cursor.column = 0;
  }
  return end - OUTPUT;
}

/** Leaves the text of one window at `OUTPUT`, and returns its length. */
function writeWindow<Format extends Layout>(
  format: Format,
  write: WriteColumns<Format>,
  bytes: Uint8Array,
  cursor: Cursor,
  isLast: boolean,
): number {
  if (format.lineWidth === 0) return write(format, bytes, OUTPUT);
  return wrap(format, write(format, bytes, STAGE), cursor, isLast);
}

export function writePieces<Format extends Layout>(
  format: Format,
  write: WriteColumns<Format>,
  bytes: Uint8Array,
  cursor: Cursor,
  sink: Sink,
): void {
  const step = windowBytes(format);
  let start = 0;
  do {
    const end = start + step;
    const isLast = cursor.isLast && end >= bytes.length;
    sink(viewOutput(writeWindow(format, write, part(bytes, start, end), cursor, isLast)));
    start = end;
  } while (start < bytes.length);
}

/** The text of `bytes`, which is `length` long. */
export function writeString<Format extends Layout>(
  format: Format,
  write: WriteColumns<Format>,
  bytes: Uint8Array,
  cursor: Cursor,
  length: number,
): string {
  if (length <= WINDOW && bytes.length <= WINDOW) {
    writeWindow(format, write, bytes, cursor, cursor.isLast);
    return readAscii(workspace().memory, OUTPUT, OUTPUT + length);
  }
  return length >= EXTERNAL_STRING_MIN
    ? writeLongString(format, write, bytes, cursor, length)
    : joinPieces(format, write, bytes, cursor);
}

function joinPieces<Format extends Layout>(
  format: Format,
  write: WriteColumns<Format>,
  bytes: Uint8Array,
  cursor: Cursor,
): string {
  let text = '';
  writePieces(format, write, bytes, cursor, (piece) => {
    text += readAscii(piece, 0, piece.length);
  });
  return text;
}

function writeLongString<Format extends Layout>(
  format: Format,
  write: WriteColumns<Format>,
  bytes: Uint8Array,
  cursor: Cursor,
  length: number,
): string {
  const codes = new Uint8Array(length);
  let at = 0;
  writePieces(format, write, bytes, cursor, (piece) => {
    codes.set(piece, at);
    at += piece.length;
  });
  return readAscii(codes, 0, length);
}
