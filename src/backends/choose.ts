import type { Tables } from '../specification/tables.js';
import { hexSlice, latin1Slice, NATIVE_DECODE_LENGTH, setFromHex, toHex } from './engine.js';
import { OUTPUT, WINDOW } from './layout.js';
import { encodeNativeBase64, nativeAlphabet, readsNativeHex } from './native.js';
import { decodeScalar, encodeScalar, wrapScalar, writeSeparator } from './scalar.js';
import { loadKernels, type Kernels } from './simd/load.js';
import { kernelTables } from './simd/tables.js';
import type { Text } from './text.js';
import { claimMemory, memory } from './workspace.js';

/** Which back ends are switched on. */
export const enabled = { simd: true, native: true };

/** Below this many characters, `toHex` beats SIMD and a quick string copy. */
const SHORT_HEX = 256;

/** Past this many, `Buffer` keeps a string outside V8's heap, where fresh pages cost far more. */
const LONG_HEX = 1e6;

let kernels: Kernels | false;
/** The tables that the kernels' memory holds. */
let installed: Tables | undefined;

/** Picks SIMD or plain JavaScript for a window, and with that the workspace's memory. */
export function prepare(tables: Tables): void {
  kernels = enabled.simd && loadKernels();
  if (kernels && installed !== tables)
    memory.set(((installed = tables).vectors ??= kernelTables(tables)));
  claimMemory();
}

const nativeFor = (tables: Tables): string | false =>
  enabled.native && (tables.engineName ??= nativeAlphabet(tables));

/** The whole text for `bytes`, where the engine's own encoder is the quickest way to it. */
export function encodeNatively(
  tables: Tables,
  bytes: Uint8Array,
  length: number,
): string | false | undefined {
  const alphabet = nativeFor(tables);
  return alphabet === 'hex'
    ? (!latin1Slice || length < SHORT_HEX ? toHex : length > LONG_HEX ? hexSlice : undefined)?.call(
        bytes,
      )
    : alphabet && encodeNativeBase64(alphabet, bytes, length);
}

/** Whether the engine's own decoder is the quickest way from `text` to a fresh result. */
export const suitsNativeDecoder = (tables: Tables, text: Text): unknown =>
  text.length > NATIVE_DECODE_LENGTH &&
  typeof text === 'string' &&
  !tables.ignores &&
  nativeFor(tables) &&
  (tables.symbolBits > 4 || (setFromHex && readsNativeHex(tables)));

export const encodeSymbols = (tables: Tables, at: number, count: number): void =>
  kernels ? kernels.E(at, count, tables.symbolBits, tables.lsb) : encodeScalar(tables, at, count);

export const decodeBlocks = (tables: Tables, from: number, at: number): number =>
  kernels
    ? kernels.D(from, at, tables.symbolBits, tables.block, tables.lsb)
    : decodeScalar(tables, from, at);

/** Moves `length` characters from `STAGE` to `OUTPUT` as lines, and returns their new length. */
export function wrapLines(tables: Tables, length: number, column: number, last: boolean): number {
  const { lineWidth, lineEnd } = tables;
  // The kernels count in 32 bits, and a line longer than a window is rare.
  const end =
    kernels && lineWidth < WINDOW
      ? kernels.W(length, lineWidth - column, lineWidth, lineEnd.length)
      : wrapScalar(tables, length, lineWidth - column);
  return (last && (column + length) % lineWidth ? writeSeparator(tables, end) : end) - OUTPUT;
}
