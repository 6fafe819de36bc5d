import { assignRoles, toCodes, type Roles } from '../specification/alphabet.js';
import type { Translation } from '../specification/data.js';
import { demand } from '../specification/error.js';
import { DIGIT_LIMB_LIMIT, MATRIX_BYTES, type Matrix } from './matrix.js';

/** A compiled positional alphabet. */
export interface Numerals {
  base: number;
  roles: Roles;
  /** The character code of each digit. */
  glyphs: Uint8Array;
  ignores: boolean;
  /** How many digits make a limb of a matrix, and that limb's base. */
  limbDigits: number;
  limb: number;
  /** How many digits a `number` holds exactly, and from how many a value may outgrow a matrix. */
  safeDigits: number;
  matrixDigits: number;
  toDigits: Matrix | null;
  toBytes: Matrix | null;
  /** `base ** 2 ** i`, for those i that have been needed. */
  squares: bigint[];
}

export function compileNumerals(
  symbols: string,
  ignore: string,
  translate?: Translation,
): Numerals {
  const base = symbols.length;
  demand(base >= 2 && base <= 128, 'size', `there must be 2 to 128 symbols, not ${base}`);
  let limbDigits = 1;
  let limb = base;
  for (; limb * base <= DIGIT_LIMB_LIMIT; limb *= base) limbDigits++;
  return {
    base,
    roles: assignRoles(symbols, ignore, translate),
    glyphs: toCodes(symbols),
    ignores: !!ignore,
    limbDigits,
    limb,
    safeDigits: maxDigits(base, 53 / 8) - 1,
    matrixDigits: maxDigits(base, MATRIX_BYTES),
    toDigits: null,
    toBytes: null,
    squares: [BigInt(base)],
  };
}

/** The most digits that a value of `bytes` bytes can have. */
export const maxDigits = (base: number, bytes: number): number =>
  Math.ceil((bytes * 8) / Math.log2(base));

/** `base ** 2 ** level`. Every split is at such a power, so each is computed once. */
export const square = (numerals: Numerals, level: number): bigint =>
  (numerals.squares[level] ??= square(numerals, level - 1) ** 2n);

/** The largest `level` for which `2 ** level` is less than `count`. */
export const splitLevel = (count: number): number => 31 - Math.clz32(count - 1);
