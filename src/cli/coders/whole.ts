// Formats that need all of their input at once.

import { DecodeError } from '../../index.js';
import { moveError } from '../terms.js';
import type { Limit, OpenCoder } from './coder.js';

/** Room for white space and prose around a short text. */
const TEXT_ALLOWANCE = 2 ** 20;

export const RAISE_MAX_LENGTH = 'raise it with --max-length';

/** `advice` says how to get past the limit, if there is a way. */
export const valueLimit = (bytes: number, advice = ''): Limit => ({
  length: bytes,
  description: `the limit, ${bytes} bytes of value${advice && `; ${advice}`}`,
});

export const textLimit = (value: Limit, charactersPerByte: number): Limit => ({
  ...value,
  length: value.length * charactersPerByte + TEXT_ALLOWANCE,
});

function wrap(text: string, width: number): string {
  if (width === 0) return text;
  let lines = '';
  for (let at = 0; at < text.length; at += width) lines += `${text.slice(at, at + width)}\n`;
  return lines;
}

export const wholeEncoder =
  (encode: (bytes: Buffer) => string, limit: Limit, width = 0): OpenCoder =>
  (write) => ({
    limit,
    push: (bytes) => write(Buffer.from(wrap(encode(bytes), width), 'latin1')),
    finish() {},
  });

export const wholeDecoder =
  (decode: (text: Buffer) => Uint8Array, limit: Limit): OpenCoder =>
  (write) => ({ limit, push: (text) => write(decode(text)), finish() {} });

/** Has `read` see `text` without some characters. Its errors still count them. */
export function readWithout<Value>(
  text: Uint8Array,
  isSkipped: (code: number) => boolean,
  read: (text: Uint8Array) => Value,
): Value {
  const kept = new Uint8Array(text.length);
  let length = 0;
  for (const code of text) if (!isSkipped(code)) kept[length++] = code;

  function originalPosition(position: number): number {
    if (length === 0) return 0;
    // The end of the text is just after its last character that counts.
    if (position >= length) return originalPosition(length - 1) + 1;
    let seen = 0;
    return text.findIndex((code) => !isSkipped(code) && seen++ === position);
  }

  try {
    return read(kept.subarray(0, length));
  } catch (error) {
    throw error instanceof DecodeError ? moveError(error, originalPosition) : error;
  }
}
