// Lengths may pass 2^32. `&` with a small mask is still right there, as it keeps the lowest bits.

import type { Rules } from './rules.js';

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

/** How many of `symbols` symbols are past the largest whole count: they complete no byte. */
export const excess = ({ bitWidth }: Rules, symbols: number): number =>
  (((symbols * bitWidth) & 7) / bitWidth) | 0;

/** The bits that no byte takes from `last`, the value of the last of `symbols` symbols. */
export function spareBitsOf({ bitWidth, lsbFirst }: Rules, symbols: number, last: number): number {
  const count = (symbols * bitWidth) & 7;
  return lsbFirst ? last >> (bitWidth - count) : last & ((1 << count) - 1);
}

/** The largest valid length up to `length`. */
export const validLength = (rules: Rules, length: number): number =>
  length - (rules.needsPadding ? pastBlock(rules, length) : excess(rules, length));
