import type { SpecificationData } from '../../core/alphabet/data.js';
import { digitCount, MAX_BIGINT_BYTES } from '../../core/alphabet/radix-options.js';
import { tabulateRoles, type Roles } from '../../core/alphabet/roles.js';
import { toCodes } from '../../platform/codes.js';
import { MATRIX_BYTES } from '../../platform/thresholds.js';
import { DIGIT_LIMB_LIMIT, type Matrix } from './matrix.js';

/** A compiled positional alphabet. */
export interface RadixTables {
  symbols: string;
  base: number;
  roles: Roles;
  /** The character code of each digit. */
  codes: Uint8Array;
  ignores: boolean;
  /** The longest value that is taken, in bytes and in digits. */
  maxBytes: number;
  maxDigits: number;
  /** How many digits make a limb, and that limb's base. */
  limbDigits: number;
  limb: number;
  /** How many digits a `number` holds exactly, and from how many a value may outgrow a matrix. */
  safeDigits: number;
  matrixDigits: number;
  toDigits: Matrix | undefined;

  /** `base ** 2 ** i`, for those i that have been needed. */
  squares: bigint[];
}

export function compileRadix(
  { symbols, ignore, translate }: SpecificationData,
  maxLength: number,
): RadixTables {
  const base = symbols.length;

  let limbDigits = 1;
  let limb = base;
  for (; limb * base <= DIGIT_LIMB_LIMIT; limb *= base) limbDigits++;
  const maxBytes = Math.min(maxLength, MAX_BIGINT_BYTES);
  return {
    symbols,
    base,
    roles: tabulateRoles(symbols, ignore, translate),
    codes: toCodes(symbols),
    ignores: !!ignore,
    maxBytes,
    maxDigits: digitCount(base, maxBytes),
    limbDigits,
    limb,
    safeDigits: digitCount(base, 53 / 8) - 1,
    matrixDigits: digitCount(base, MATRIX_BYTES),
    toDigits: undefined,

    squares: [BigInt(base)],
  };
}

/** `base ** 2 ** level`. Every split is at such a power, so each is computed once. */
export function square({ squares }: RadixTables, level: number): bigint {
  // Not `**`, which Babel may turn into a `Math.pow` that refuses bigints.
  for (let i = squares.length; i <= level; i++) squares.push(squares[i - 1]! * squares[i - 1]!);
  return squares[level]!;
}

/** The largest `level` for which `2 ** level` is less than `count`. */
export const splitLevel = (count: number): number => 31 - Math.clz32(count - 1);
