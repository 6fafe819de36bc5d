// What an `Encoding` asks of the back ends. Each job goes to the quickest that takes it.

import type { Text } from '../arguments/types.js';
import type { Output, Sink } from '../codec/output.js';
import { columnCount, symbolCount } from '../rules/lengths.js';
import type { Tables } from '../rules/tables.js';
import type { Cursor } from '../text/lines.js';
import { activeSimd, type BackendSet, type Plan } from './backend.js';
import { WINDOW } from './layout.js';
import { encodeNatively, engineOf, native } from './native/native.js';
import { scalar } from './scalar/bit-stream.js';
import { writePieces, writeString } from './windows.js';
import { workspace } from './workspace.js';

export function createPlan(tables: Tables, backends: BackendSet): Plan {
  const engine = engineOf(tables);
  return Object.assign(tables, { pairs: undefined, vectors: undefined, engine, backends });
}

function writeColumns(plan: Plan, bytes: Uint8Array, at: number): number {
  const isDone = native.encode(plan, bytes, at);
  if (!isDone) (activeSimd(plan.backends) ?? scalar).encode(plan, bytes, at);
  const columns = columnCount(plan, bytes.length);
  const { memory } = workspace();
  for (let i = symbolCount(plan, bytes.length); i < columns; i++) {
    memory[at + i] = plan.padding.charCodeAt(0);
  }
  return columns;
}

/** The text of `bytes`, which is `length` long. */
export function encodeString(
  plan: Plan,
  bytes: Uint8Array,
  cursor: Cursor,
  length: number,
): string {
  return (
    encodeNatively(plan, bytes, length) ?? writeString(plan, writeColumns, bytes, cursor, length)
  );
}

export function encodePieces(plan: Plan, bytes: Uint8Array, cursor: Cursor, sink: Sink): void {
  writePieces(plan, writeColumns, bytes, cursor, sink);
}

/**
 * Decodes a run of good blocks from `start`, of at most `reach` characters, and returns the
 * position after it. The run may be empty, and may end before the good blocks do.
 */
export function decodeRun(
  plan: Plan,
  text: Text,
  start: number,
  reach: number,
  output: Output,
): number {
  const end = Math.min(text.length, start + Math.min(reach, WINDOW));
  return (
    native.decode(plan, text, start, end, output) ??
    activeSimd(plan.backends)?.decode(plan, text, start, end, output) ??
    scalar.decode(plan, text, start, end, output)
  );
}
