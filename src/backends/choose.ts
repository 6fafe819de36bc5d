import type { Tables } from '../specification/tables.js';
import { latin1Slice } from './engine.js';
import { OUTPUT, WINDOW } from './layout.js';
import { decodeNative, encodeNative, nativeAlphabet } from './native.js';
import { decodeScalar, encodeScalar, wrapScalar, writeSeparator } from './scalar.js';
import { loadKernels, type Kernels } from './simd/load.js';
import { kernelTables } from './simd/tables.js';
import type { Text } from './text.js';
import { claimMemory, memory } from './workspace.js';

/** Which back ends are switched on. */
export const enabled = { simd: true, native: true };

/** From this many characters, the engine's decoder repays its checks. */
export const NATIVE_DECODE_LENGTH = 512;

/** Below this many characters, the engine's hex encoder beats SIMD and a quick string copy. */
export const NATIVE_HEX_LENGTH = 256;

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
): string | undefined {
  const alphabet = nativeFor(tables);
  return alphabet && (tables.symbolBits > 4 || !latin1Slice || length < NATIVE_HEX_LENGTH)
    ? encodeNative(alphabet, bytes, length)
    : undefined;
}

/** Lets the engine decode all but the last block to `OUTPUT`; returns how many symbols it took. */
export function decodeNatively(tables: Tables, text: Text): number {
  const count = (text.length - 1) & -4;
  const fits =
    count >= NATIVE_DECODE_LENGTH &&
    typeof text === 'string' &&
    tables.symbolBits > 4 &&
    !tables.ignores;
  return fits && nativeFor(tables) && decodeNative(tables.engineName!, text.slice(0, count))
    ? count
    : 0;
}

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
