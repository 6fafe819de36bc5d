import { DecodeError } from '../errors/decode-error.js';
import { describeValue, refuseType } from './describe.js';

/** An integer argument: a `bigint`, or a `number` that is a safe integer. */
export type IntegerLike = bigint | number;

export function toBigInt(value: IntegerLike): bigint {
  if (typeof value === 'bigint') return value;
  if (typeof value !== 'number') refuseType('the value', 'a bigint or a number', value);
  if (Number.isSafeInteger(value)) return BigInt(value);
  throw new RangeError(
    Number.isInteger(value)
      ? 'the value is past 2**53 - 1, where a number may be rounded; pass a bigint'
      : 'the value is not a whole number',
  );
}

export function checkCount(name: string, value: number, most: number, least = 1): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  const given = typeof value === 'number' ? value : describeValue(value);
  throw new RangeError(`${name} must be a whole number from ${least} to ${most}, not ${given}`);
}

/** A decoded value as a `number`, never rounded. `other` names the method that gives a bigint. */
export function toSafeNumber(integer: bigint, other: string): number {
  const value = Number(integer);
  if (Number.isSafeInteger(value)) return value;
  throw new DecodeError('range', 0, `a number would round the value; use ${other}`);
}

export const NEEDS_SIGNED = 'a negative value needs signed: true';
