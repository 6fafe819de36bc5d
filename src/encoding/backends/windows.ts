// Takes bytes through the workspace a window at a time, and cuts their text into lines.

import { append, openOutput, type Sink } from '../../core/codec/output.js';
import type { Cursor, Lines } from '../../core/text/lines.js';
import { part } from '../../core/text/text.js';
import { readAscii } from '../../platform/strings.js';
import { EXTERNAL_STRING_MIN } from '../../platform/thresholds.js';
import { activeSimd, type BackendSet } from './backend.js';
import { OUTPUT, STAGE, WINDOW } from './layout.js';
import { viewOutput, workspace } from './workspace.js';

export interface Layout extends Lines {
  blockBytes: number;
  blockLength: number;
  backends: BackendSet;
}

/** A format that goes block by block. */
export interface WindowWriter {
  readonly plan: Layout;
  /** Writes the text of a window of bytes to the workspace at `at`, unwrapped, and returns its length. */
  writeColumns(bytes: Uint8Array, at: number): number;
}

/** The most whole blocks whose text fits a window, from any column and with a last separator. */
function windowBytes({ blockBytes, blockLength, lineWidth, separator }: Layout): number {
  const columns =
    lineWidth === 0 ? WINDOW : (WINDOW - 2 * separator.length) / (1 + separator.length / lineWidth);
  return Math.floor(columns / blockLength) * blockBytes;
}

function writeSeparator(separator: string, at: number): number {
  const { memory } = workspace();
  for (let i = 0; i < separator.length; i++) memory[at + i] = separator.charCodeAt(i);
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
function writeWindow(
  format: WindowWriter,
  bytes: Uint8Array,
  cursor: Cursor,
  isLast: boolean,
): number {
  if (format.plan.lineWidth === 0) return format.writeColumns(bytes, OUTPUT);
  return wrap(format.plan, format.writeColumns(bytes, STAGE), cursor, isLast);
}

export function writePieces(
  format: WindowWriter,
  bytes: Uint8Array,
  cursor: Cursor,
  sink: Sink,
): void {
  const step = windowBytes(format.plan);
  let start = 0;
  do {
    const end = start + step;
    const isLast = cursor.isLast && end >= bytes.length;
    sink(viewOutput(writeWindow(format, part(bytes, start, end), cursor, isLast)));
    start = end;
  } while (start < bytes.length);
}

export function writeInto(
  format: WindowWriter,
  bytes: Uint8Array,
  cursor: Cursor,
  codes: Uint8Array,
): Uint8Array {
  const output = openOutput(codes);
  writePieces(format, bytes, cursor, (piece) => append(output, piece));
  return codes;
}

/** The text of `bytes`, which is `length` long. */
export function writeString(
  format: WindowWriter,
  bytes: Uint8Array,
  cursor: Cursor,
  length: number,
): string {
  if (length <= WINDOW && bytes.length <= WINDOW) {
    writeWindow(format, bytes, cursor, cursor.isLast);
    return readAscii(workspace().memory, OUTPUT, OUTPUT + length);
  }
  if (length < EXTERNAL_STRING_MIN) return joinPieces(format, bytes, cursor);
  return readAscii(writeInto(format, bytes, cursor, new Uint8Array(length)), 0, length);
}

function joinPieces(format: WindowWriter, bytes: Uint8Array, cursor: Cursor): string {
  let text = '';
  writePieces(format, bytes, cursor, (piece) => {
    text += readAscii(piece, 0, piece.length);
  });
  return text;
}
