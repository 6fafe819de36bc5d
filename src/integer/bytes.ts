import type { Bytes } from '../encoding/codec.js';
import { HEXLOWER } from '../presets/hex.js';

// Hexadecimal is the one form that engines convert to and from a bigint in linear time.

/** Up to here, a `number` holds the value exactly. */
const NUMBER_BYTES = 6;

export function bitLength(value: bigint): number {
  const hex = value.toString(16);
  return hex.length * 4 + 28 - Math.clz32(parseInt(hex[0]!, 16));
}

/** The `size` big-endian bytes of `value`, which is not negative and fits; by default, the fewest. */
export function toBigEndian(value: bigint, size?: number): Bytes {
  const hex = value ? value.toString(16) : '';
  const bytes = HEXLOWER.decode(hex.length % 2 ? `0${hex}` : hex);
  return size === undefined || size === bytes.length ? bytes : padBytes(bytes, size);
}

/** `bytes` after enough zeros to make `size`. */
export function padBytes(bytes: Uint8Array, size: number): Bytes {
  const padded = new Uint8Array(size);
  padded.set(bytes, size - bytes.length);
  return padded;
}

export const fromBigEndian = (bytes: Uint8Array): bigint =>
  bytes.length <= NUMBER_BYTES
    ? BigInt(bytes.reduce((value, byte) => value * 256 + byte, 0))
    : BigInt(`0x${HEXLOWER.encode(bytes)}`);
