// What an `Encoding` asks of the back ends. Each job goes to the quickest that takes it.

import { columnCount, pastBlock, symbolCount } from '../core/alphabet/lengths.js';
import type { Tables } from '../core/alphabet/rules.js';
import type { Text } from '../core/arguments.js';
import type { Output, Sink } from '../core/codec/output.js';
import type { Cursor } from '../core/text/lines.js';
import { readAscii } from '../platform/strings.js';
import { activeSimd, type BackendSet, type Plan } from './backends/backend.js';
import { OUTPUT, WINDOW } from './backends/layout.js';
import { encodeNatively, engineOf, native, readsAsEngine } from './backends/native/native.js';
import { scalar } from './backends/scalar/bit-stream.js';
import { writePieces, writeString } from './backends/windows.js';
import { workspace } from './backends/workspace.js';

export function createPlan(tables: Tables, backends: BackendSet): Plan {
  const engine = engineOf(tables);
  // Every plan has every field from the start, so that engines see one shape.
  return Object.assign(tables, {
    places: undefined,
    pairs: undefined,
    vectors: undefined,
    engine,
    readsAsEngine: !!engine && readsAsEngine(engine, tables),
    selfChecking: undefined,
    wholeDecoder: undefined,
    isEngineQuicker: undefined,
    backends,
  });
}

/** Writes the text of `bytes` at `at` by our own kernels, and returns its length. */
function writeByKernels(plan: Plan, bytes: Uint8Array, at: number): number {
  (activeSimd(plan.backends) ?? scalar).encode(plan, bytes, at);
  return pad(plan, bytes, at);
}

function pad(plan: Plan, bytes: Uint8Array, at: number): number {
  const { memory } = workspace();
  let columns = symbolCount(plan, bytes.length);
  for (; plan.padding !== '' && pastBlock(plan, columns) > 0; columns++) {
    memory[at + columns] = plan.padding.charCodeAt(0);
  }
  return columns;
}

const writeColumns = (plan: Plan, bytes: Uint8Array, at: number): number =>
  native.encode(plan, bytes, at) ? pad(plan, bytes, at) : writeByKernels(plan, bytes, at);

/** Up to this many bytes, the text fits a window at any width. */
const SHORT_BYTES = 4096;

/** The text of a short value that is one line, without the sums for windows and lines. */
export function encodeShort(plan: Plan, bytes: Uint8Array): string | undefined {
  if (plan.lineWidth > 0 || bytes.length > SHORT_BYTES) return undefined;
  const text = plan.engine && encodeNatively(plan, bytes, columnCount(plan, bytes.length));
  if (text !== undefined) return text;
  const length = writeByKernels(plan, bytes, OUTPUT);
  return readAscii(workspace().memory, OUTPUT, OUTPUT + length);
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
