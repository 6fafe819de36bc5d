import { attempt } from '../platform/self-test.js';
import { viewBytes } from '../platform/views.js';
import { DecodeError } from './errors.js';
import type { Hint } from './hints/hint.js';

/** Binary input: any view or buffer, from any realm, at any offset, shared or resizable. */
export type BytesLike = ArrayBufferView | ArrayBufferLike;

/** Text to decode: a string, or its ASCII bytes. */
export type TextLike = string | BytesLike;

/**
 * A plain `Uint8Array` that owns a buffer of exactly its length. This form means
 * `Uint8Array<ArrayBuffer>` from TypeScript 5.7, and still compiles before it.
 */
export type Bytes = ReturnType<typeof Uint8Array.of>;

/** A `TextLike` that has been checked: a string, or a plain view of its ASCII bytes. */
export type Text = string | Uint8Array;

/** What a wrong argument is, in words that show none of its data. */
export function describeValue(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (typeof value !== 'object') return `a ${typeof value}`;
  if (Array.isArray(value)) return 'an array';
  const type = Object.prototype.toString.call(value).slice(8, -1);
  if (type === 'Promise') return 'a promise; await it';
  return type === 'Object' ? 'an object' : `an object of type ${type}`;
}

export function refuseType(name: string, wanted: string, value: unknown): never {
  throw new TypeError(`${name} must be ${wanted}, not ${describeValue(value)}`);
}

/** A string can stand for bytes in several ways, and the wrong one gives other bytes. */
const adviceFor = (value: unknown, forUtf8?: string): string =>
  forUtf8 && typeof value === 'string'
    ? `; for atob's result use stringToBytes(text, 'latin1'), for hex use HEX.decode, for UTF-8 use ${forUtf8}`
    : '';

function refuseAsBytes(name: string, wanted: string, value: unknown, advice = ''): never {
  const isBuffer = attempt((): unknown => Reflect.get(ArrayBuffer.prototype, 'byteLength', value));
  if (ArrayBuffer.isView(value) || isBuffer !== undefined) {
    throw new TypeError(`${name} must be ${wanted}, not detached or out of bounds`);
  }
  throw new TypeError(`${name} must be ${wanted}, not ${describeValue(value)}${advice}`);
}

/**
 * A plain view of `value`, never a copy. Reading it runs none of the user's code. `forString` is what
 * gives a string's UTF-8 here.
 */
export const toBytes = (value: BytesLike, name = 'bytes', forString?: string): Uint8Array =>
  viewBytes(value) ?? refuseAsBytes(name, 'a buffer or a view', value, adviceFor(value, forString));

export function toText(value: TextLike): Text {
  if (typeof value === 'string') return value;
  return viewBytes(value) ?? refuseAsBytes('text', 'a string, a buffer or a view', value);
}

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

export const NEEDS_SIGNED: Hint = ['a negative value needs ', { term: 'signed: true' }];
