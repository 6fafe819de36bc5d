import { clearable } from '../../platform/scratch.js';
import { MATRIX_BYTES } from '../../platform/thresholds.js';

/**
 * Converts short numbers from one base to another without bigints. Each input limb is multiplied
 * by its power, written in the output base, and the carries are left to one pass at the end, so
 * that no multiplication waits for a division.
 */
export interface Matrix {
  to: number;
  rows: number;
  /** Column by column: the limb of each row's power, `from ** row`, at that place. */
  powers: Int32Array;
  /** For each column, the first row whose power reaches it. */
  firstRows: Int32Array;
}

/** Bytes go two to a limb and digits at most 2^30 to a limb, so 64 products stay below 2^53. */
export const DIGIT_LIMB_LIMIT = 0x4000_0000;

/** Enough limbs for `MATRIX_BYTES` in any base, and one spare. */
const MAX_LIMBS = 72;

/** The input and the result of `convert`, lowest limb first. */
export const source = /* @__PURE__ */ clearable(/* @__PURE__ */ new Int32Array(MAX_LIMBS));
export const target = /* @__PURE__ */ clearable(/* @__PURE__ */ new Int32Array(MAX_LIMBS));

export function createMatrix(from: number, to: number): Matrix {
  const rows = Math.ceil((MATRIX_BYTES * 8) / Math.log2(from));
  const columns: number[][] = [];
  let power = [1];
  for (let row = 0; row < rows; row++) {
    power.forEach((limb, column) => {
      columns[column] ??= [];
      columns[column].push(limb);
    });
    let carry = 0;
    power = power.map((limb) => {
      const product = limb * from + carry;
      carry = Math.floor(product / to);
      return product - carry * to;
    });
    for (; carry > 0; carry = Math.floor(carry / to)) power.push(carry % to);
  }
  const powers = new Int32Array(rows * MAX_LIMBS);
  const firstRows = new Int32Array(MAX_LIMBS).fill(rows);
  columns.forEach((limbs, column) => {
    firstRows[column] = rows - limbs.length;
    powers.set(limbs, (column + 1) * rows - limbs.length);
  });
  return { to, rows, powers, firstRows };
}

/** Converts `count` limbs of `source`. Returns the count in `target`, whose highest is not zero. */
export function convert({ to, rows, powers, firstRows }: Matrix, count: number): number {
  let length = 0;
  for (let carry = 0; carry > 0 || firstRows[length]! < count; length++) {
    let sum = 0;
    const column = length * rows;
    for (let row = firstRows[length]!; row < count; row++)
      sum += source[row]! * powers[column + row]!;
    sum += carry;
    carry = Math.floor(sum / to);
    target[length] = sum - carry * to;
  }
  while (length > 0 && target[length - 1] === 0) length--;
  return length;
}
