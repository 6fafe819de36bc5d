// Between a bigint and its bytes, by way of hexadecimal: the one form that runtimes convert to and
// from a bigint in linear time.

import type { Bytes } from '../core/arguments.js';
import { hexValue, toHex } from '../core/text/hex.js';
import { clearable } from '../platform/scratch.js';
import { SHIFTED_BIGINT_MAX } from '../platform/thresholds.js';

/** A `number` holds this many bytes exactly. */
const NUMBER_BYTES = 6;

export function bitLength(value: bigint): number {
  const digits = value.toString(16);
  return (digits.length - 1) * 4 + 32 - Math.clz32(hexValue(digits.charCodeAt(0)));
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
  const bytes = new Uint8Array(size ?? Math.ceil(digits.length / 2));
  for (let end = digits.length, at = bytes.length - 1; end > 0; end -= 2, at--) {
    const high = end > 1 ? hexValue(digits.charCodeAt(end - 2)) : 0;
    bytes[at] = (high << 4) | hexValue(digits.charCodeAt(end - 1));
  }
  return bytes;
}

export function fromBigEndian(bytes: Uint8Array): bigint {
  if (bytes.length > SHIFTED_BIGINT_MAX) return BigInt(`0x${toHex(bytes)}`);
  let value = 0n;
  let low = 0;
  for (let i = 0; i < bytes.length; i++) {
    low = low * 256 + bytes[i]!;
    if ((bytes.length - 1 - i) % NUMBER_BYTES > 0) continue;
    value = i < NUMBER_BYTES ? BigInt(low) : (value << 48n) | BigInt(low);
    low = 0;
  }
  return value;
}

/** Flips every bit, in place. */
export function complement(bytes: Bytes): Bytes {
  for (let i = 0; i < bytes.length; i++) bytes[i] = ~bytes[i]!;
  return bytes;
}

/** The fewest bits that hold `value`, with its sign if `signed`, and at least one. */
export function bitsOf(value: bigint, signed: boolean): number {
  const magnitude = bitLength(value < 0n ? ~value : value);
  return signed ? magnitude + 1 : Math.max(magnitude, 1);
}

/** Eight bytes, through which a bigint of 64 bits becomes numbers and back. */
export const word = /* @__PURE__ */ new DataView(
  /* @__PURE__ */ (() => clearable(new Uint8Array(8)).buffer)(),
);

// 0, -1, 1, -2 as 0, 1, 2, 3, so that a small negative number is a small number.

export const toZigzag = (value: bigint): bigint => (value < 0n ? ~(value << 1n) : value << 1n);

export const fromZigzag = (value: bigint): bigint => (value & 1n ? ~(value >> 1n) : value >> 1n);
