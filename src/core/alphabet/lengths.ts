// Lengths may pass 2^32. `&` with a small mask is still right there, as it keeps the lowest bits.

import type { Text } from '../arguments.js';
import { PADDING, roleAt } from './roles.js';
import type { Rules, Tables } from './rules.js';

export const symbolCount = ({ bitWidth }: Rules, bytes: number): number =>
  Math.ceil((bytes * 8) / bitWidth);

/** How many of `symbols` symbols are past the last whole block. */
export const pastBlock = ({ blockLength }: Rules, symbols: number): number =>
  symbols & (blockLength - 1);

/** The symbols for `bytes` bytes, with their padding. */
export function columnCount(rules: Rules, bytes: number): number {
  const symbols = symbolCount(rules, bytes);
  const past = pastBlock(rules, symbols);
  return rules.padding !== '' && past > 0 ? symbols - past + rules.blockLength : symbols;
}

/** The bytes that `symbols` symbols hold. */
export const byteCount = ({ bitWidth }: Rules, symbols: number): number =>
  Math.floor((symbols * bitWidth) / 8);

/** How many symbols at the end of `symbols` symbols contribute to no byte. */
export const excess = ({ bitWidth }: Rules, symbols: number): number =>
  (((symbols * bitWidth) & 7) / bitWidth) | 0;

/** The unused bits of `last`, which is the value of the last of `symbols` symbols. */
export function spareBitsOf({ bitWidth, lsbFirst }: Rules, symbols: number, last: number): number {
  const count = (symbols * bitWidth) & 7;
  return lsbFirst ? last >> (bitWidth - count) : last & ((1 << count) - 1);
}

/** The largest valid length up to `length`. */
export const validLength = (rules: Rules, length: number): number =>
  length - (rules.needsPadding ? pastBlock(rules, length) : excess(rules, length));

/**
 * How many symbols `text` has, if its length, padding and last symbol are as the encoder writes
 * them; or else 0. The symbols themselves are not checked.
 */
export function countSymbols(tables: Tables, text: Text): number {
  const isWholeBlocks = pastBlock(tables, text.length) === 0;
  // Where symbols fill bytes exactly, there is neither padding nor a spare bit.
  if (tables.blockBytes === 1) return isWholeBlocks ? text.length : 0;
  if (text.length === 0 || (!isWholeBlocks && tables.needsPadding)) return 0;
  let symbols = text.length;
  const fewest = isWholeBlocks ? symbols - tables.blockLength + 1 : symbols;
  while (symbols > fewest && roleAt(tables.roles, text, symbols - 1) === PADDING) symbols--;
  const spareBits = spareBitsOf(tables, symbols, roleAt(tables.roles, text, symbols - 1));
  return excess(tables, symbols) > 0 || spareBits !== 0 ? 0 : symbols;
}
