import type { Rules } from '../specification/rules.js';

/** Up to this, the arithmetic here is exact. */
const LENGTH_LIMIT = 2 ** 50;

export function toCount(value: number): number {
  if (Number.isSafeInteger(value) && value >= 0 && value <= LENGTH_LIMIT) return value;
  throw new RangeError('length must be a whole number from 0 to 2**50');
}

export function encodeLength(
  { symbolBits, block, pad, lineWidth, lineEnd }: Rules,
  count: number,
): number {
  const symbols = Math.ceil((count * 8) / symbolBits);
  const columns = symbols + (pad ? -symbols & (block - 1) : 0);
  return columns + (lineWidth && Math.ceil(columns / lineWidth) * lineEnd.length);
}

/** The bytes that `symbols` symbols hold. */
export const byteCount = ({ symbolBits }: Rules, symbols: number): number =>
  Math.floor((symbols * symbolBits) / 8);

/** How many of `symbols` symbols are past the largest whole count. */
export const excess = ({ symbolBits }: Rules, symbols: number): number =>
  (((symbols * symbolBits) & 7) / symbolBits) | 0;

/** The largest valid length up to `length`. */
export const validLength = (rules: Rules, length: number): number =>
  length - (rules.needsPadding ? length & (rules.block - 1) : excess(rules, length));

/** Every engine holds a string of this length. */
const SAFE_STRING_LENGTH = 1e8;

export function demandStringLength(length: number): void {
  try {
    // Engines build this as a rope, so asking is quick and costs no memory.
    if (length > SAFE_STRING_LENGTH) 'ab'.repeat((length + 1) / 2);
  } catch {
    throw new RangeError('text is too long for a string; use streams');
  }
}
