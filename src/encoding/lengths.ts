import type { Rules } from '../specification/rules.js';

/** Up to this, the arithmetic here is exact. */
const LENGTH_LIMIT = 2 ** 50;

export function toCount(value: number): number {
  if (Number.isSafeInteger(value) && value >= 0 && value <= LENGTH_LIMIT) return value;
  throw new RangeError('length must be a whole number from 0 to 2**50');
}

export function encodeLength(
  { bits, block, padding, width, separator }: Rules,
  count: number,
): number {
  const symbols = Math.ceil((count * 8) / bits);
  const columns = symbols + (padding ? -symbols & (block - 1) : 0);
  return columns + (width && Math.ceil(columns / width) * separator.length);
}

/** The bytes that `symbols` symbols hold. */
export const byteCount = ({ bits }: Rules, symbols: number): number =>
  Math.floor((symbols * bits) / 8);

/** How many of `symbols` symbols are past the largest whole count. */
export const excess = ({ bits }: Rules, symbols: number): number =>
  (((symbols * bits) & 7) / bits) | 0;

/** The largest valid length up to `length`. */
export const validLength = (rules: Rules, length: number): number =>
  length - (rules.requirePadding ? length & (rules.block - 1) : excess(rules, length));

/** Every engine holds a string of this length. */
const SAFE_STRING_LENGTH = 2 ** 27;

export function demandStringLength(length: number): void {
  try {
    // Engines build this as a rope, so asking is quick and costs no memory.
    if (length > SAFE_STRING_LENGTH) 'ab'.repeat((length + 1) / 2);
  } catch {
    throw new RangeError('the text is too long for a string; use streams');
  }
}
