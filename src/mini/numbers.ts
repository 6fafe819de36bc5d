// Between a bigint and its digits. Splitting in halves keeps the time well below quadratic.

import { digitCount } from '../rules/radix-options.js';

/** So few digits are taken one at a time. */
const SHORT = 16;

/** Not `**`, which Babel may turn into a `Math.pow` that refuses bigints. */
function power(base: bigint, exponent: number): bigint {
  if (exponent === 0) return 1n;
  const root = power(base, exponent >> 1);
  return root * root * (exponent & 1 ? base : 1n);
}

export function fromDigits(
  digits: ArrayLike<number>,
  base: bigint,
  start = 0,
  end = digits.length,
): bigint {
  // Stryker disable next-line ConditionalExpression,EqualityOperator: only speed differs
  if (end - start > SHORT) {
    const middle = (start + end) >> 1;
    const high = fromDigits(digits, base, start, middle);
    return high * power(base, end - middle) + fromDigits(digits, base, middle, end);
  }
  let value = 0n;
  for (let i = start; i < end; i++) value = value * base + BigInt(digits[i]!);
  return value;
}

/** The digits of `value`, with none for zero. */
export function toDigits(value: bigint, base: bigint): number[] {
  // Stryker disable next-line ArrayDeclaration: all before the first digit is cut
  const digits: number[] = [];
  function write(part: bigint, count: number): void {
    // Stryker disable next-line ConditionalExpression,EqualityOperator: only speed differs
    if (count > SHORT) {
      const divisor = power(base, count >> 1);
      write(part / divisor, count - (count >> 1));
      write(part % divisor, count >> 1);
      return;
    }
    const lowestFirst: number[] = [];
    for (let rest = part; lowestFirst.length < count; rest /= base)
      lowestFirst.push(Number(rest % base));
    digits.push(...lowestFirst.reverse());
  }
  // Stryker disable next-line ArithmeticOperator: zeros to spare are cut
  write(value, digitCount(Number(base), value.toString(16).length / 2));
  return value > 0n ? digits.slice(digits.findIndex((digit) => digit > 0)) : [];
}

/** The same number in another base, with one leading zero for each that it had. */
export function rebase(digits: number[] | Uint8Array, from: bigint, to: bigint): number[] {
  const zeros: number[] = [];
  while (digits[zeros.length] === 0) zeros.push(0);
  return zeros.concat(toDigits(fromDigits(digits, from, zeros.length), to));
}
