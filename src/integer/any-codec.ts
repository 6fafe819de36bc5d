// What it takes to carry a fixed count of bytes through a codec that may be the user's own.

import { fromCodes } from '../backends/text.js';
import type { Codec, TextLike } from '../encoding/codec.js';
import { DecodeError } from '../encoding/error.js';
import { toText } from '../encoding/input.js';

export function checkCodec(codec: Codec): void {
  const { encode, decode } = Object(codec) as Record<string, unknown>;
  if (typeof encode !== 'function' || typeof decode !== 'function') {
    throw new TypeError('a codec must have encode and decode methods');
  }
}

/** The text as a string, which is all that a user's own codec need take. */
export function toString(text: TextLike): string {
  const checked = toText(text);
  return typeof checked === 'string' ? checked : fromCodes(checked);
}

/** The error is at the end of a short text, and where a long one should have ended. */
export function demandSize(codec: Codec, text: string, bytes: Uint8Array, size: number): void {
  if (bytes.length === size) return;
  const end = bytes.length > size ? codec.encode(bytes.subarray(0, size)).length : text.length;
  const hint = `expected ${size} ${size === 1 ? 'byte' : 'bytes'}, found ${bytes.length}`;
  throw new DecodeError('length', Math.min(end, text.length), hint);
}
