import { memory } from '../backends/workspace.js';
import { PADDING } from '../specification/alphabet.js';
import type { Tables } from '../specification/tables.js';
import type { DecodeErrorKind } from './error.js';
import { excess, validLength } from './lengths.js';

/** All that a decoder remembers between characters: at most one unfinished block. */
export interface Progress {
  /** The position of the current chunk's first character. */
  offset: number;
  /** The position just after the last good block. */
  goodEnd: number;
  /** The bytes that the good blocks gave. */
  goodBytes: number;
  /** Whether the last block was padded, in an encoding where that ends the text. */
  closed: boolean;
  /** The unfinished block: how many characters it has, their codes and their positions. */
  count: number;
  codes: number[];
  positions: number[];
  /** The broken rule, once there is one, and the index in the block of the character at fault. */
  fault: DecodeErrorKind | null;
  culprit: number;
}

// One-shot calls never overlap, so they share these.
const sharedCodes: number[] = [];
const sharedPositions: number[] = [];

export const startProgress = (codes = sharedCodes, positions = sharedPositions): Progress => ({
  offset: 0,
  goodEnd: 0,
  goodBytes: 0,
  closed: false,
  count: 0,
  codes,
  positions,
  fault: null,
  culprit: 0,
});

export function fail(progress: Progress, fault: DecodeErrorKind, culprit: number): 0 {
  progress.fault = fault;
  progress.culprit = culprit;
  return 0;
}

/**
 * The block rules, in their order. Writes the bytes of the pending block, which is full or the
 * text's last, to the workspace at `at`, and returns their count.
 */
export function decodeBlock(tables: Tables, progress: Progress, at: number): number {
  const { roles, symbolBits, lsb } = tables;
  const { count, codes } = progress;
  const short = count < tables.block;
  if (progress.closed) return fail(progress, 'padding', 0);
  const valid = short ? validLength(tables, count) : count;
  if (valid < count) return fail(progress, 'length', valid);

  let symbols = count;
  while (symbols && roles[codes[symbols - 1]!] === PADDING) symbols--;
  const padded = symbols < count;
  if (padded && (short || !symbols || excess(tables, symbols))) {
    return fail(progress, 'padding', symbols);
  }

  let length = 0;
  let pending = 0;
  let pendingBits = 0;
  for (let i = 0; i < symbols; i++) {
    const value = roles[codes[i]!]!;
    if (value < 0) return fail(progress, 'symbol', i);
    pending = lsb ? pending | (value << pendingBits) : (pending << symbolBits) | value;
    pendingBits += symbolBits;
    if (pendingBits >= 8) {
      pendingBits -= 8;
      memory[at + length++] = lsb ? pending : pending >> pendingBits;
      pending = lsb ? pending >> 8 : pending & ((1 << pendingBits) - 1);
    }
  }
  if (pending && tables.checksTrailing) return fail(progress, 'trailing', symbols - 1);

  progress.goodEnd = progress.positions[count - 1]! + 1;
  progress.count = 0;
  progress.closed = padded && !tables.concatenates;
  return length;
}
