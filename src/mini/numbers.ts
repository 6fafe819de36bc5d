// Between a bigint and its digits. Splitting in halves keeps the time well below quadratic.

import { digitCount } from '../core/alphabet/radix-options.js';

/** So few digits are not split. */
const SHORT = 96;

/** So many digits of any base up to 256 are exact in a number, which is quicker than a bigint. */
const GROUP = 6;

/** Not `**`, which Babel may turn into a `Math.pow` that refuses bigints. */
function power(base: number, exponent: number): bigint {
  if (exponent === 0) return 1n;
  const root = power(base, exponent >> 1);
  return root * root * BigInt(exponent & 1 ? base : 1);
}

export function fromDigits(
  digits: ArrayLike<number>,
  base: number,
  start = 0,
  end = digits.length,
): bigint {
  if (end - start > SHORT) {
    const middle = (start + end) >> 1;
    const high = fromDigits(digits, base, start, middle);
    return high * power(base, end - middle) + fromDigits(digits, base, middle, end);
  }
  let value = 0n;
  for (let at = start; at < end;) {
    let [group, scale] = [0, 1];
    for (const stop = Math.min(at + GROUP, end); at < stop; at++) {
      group = group * base + digits[at]!;
      scale *= base;
    }
    value = value * BigInt(scale) + BigInt(group);
  }
  return value;
}

/** The digits of `value`, with none for zero. */
export function toDigits(value: bigint, base: number): number[] {
  const digits: number[] = [];
  const scale = power(base, GROUP);
  function write(part: bigint, count: number): void {
    if (count > SHORT) {
      const divisor = power(base, count >> 1);
      write(part / divisor, count - (count >> 1));
      write(part % divisor, count >> 1);
      return;
    }
    const lowestFirst: number[] = [];
    for (let rest = part; lowestFirst.length < count; rest /= scale) {
      let group = Number(rest % scale);
      for (let i = 0; i < GROUP && lowestFirst.length < count; i++) {
        const higher = Math.floor(group / base);
        lowestFirst.push(group - higher * base);
        group = higher;
      }
    }
    digits.push(...lowestFirst.reverse());
  }
  write(value, digitCount(base, value.toString(16).length / 2));
  return value > 0n ? digits.slice(digits.findIndex((digit) => digit > 0)) : [];
}

/** The same number in another base, with one leading zero for each that it had. */
export function rebase(digits: number[] | Uint8Array, from: number, to: number): number[] {
  const zeros: number[] = [];
  while (digits[zeros.length] === 0) zeros.push(0);
  return zeros.concat(toDigits(fromDigits(digits, from, zeros.length), to));
}
