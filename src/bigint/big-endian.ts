// Between a bigint and its bytes, by way of hexadecimal: the one form that engines convert to and
// from a bigint in linear time.

import { orThrow } from '../errors/fault.js';
import type { Bytes } from '../codec/types.js';
import { BitFormat } from '../bit-stream/bit-format.js';
import { once } from '../host/trust.js';
import { compile } from '../rules/tables.js';

const hex = /* @__PURE__ */ once(() => new BitFormat(compile({ symbols: '0123456789abcdef' })));

/** Up to here, a `number` holds the value exactly. */
const NUMBER_BYTES = 6;

export function bitLength(value: bigint): number {
  const digits = value.toString(16);
  const firstBits = 32 - Math.clz32(parseInt(digits[0]!, 16));
  return (digits.length - 1) * 4 + firstBits;
}

/** `bytes` after enough zeros to make `size`. */
export function padBytes(bytes: Bytes, size: number): Bytes {
  if (bytes.length === size) return bytes;
  const padded = new Uint8Array(size);
  padded.set(bytes, size - bytes.length);
  return padded;
}

/** The `size` big-endian bytes of `value`, which is not negative and fits; by default, the fewest. */
export function toBigEndian(value: bigint, size?: number): Bytes {
  const digits = value === 0n ? '' : value.toString(16);
  const bytes = orThrow(hex().decode(digits.length % 2 === 1 ? `0${digits}` : digits, false));
  return padBytes(bytes, size ?? bytes.length);
}

export const fromBigEndian = (bytes: Uint8Array): bigint =>
  bytes.length <= NUMBER_BYTES
    ? BigInt(bytes.reduce((value, byte) => value * 256 + byte, 0))
    : BigInt(`0x${hex().encode(bytes)}`);
