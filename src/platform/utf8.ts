// Strict UTF-8, by `TextEncoder` and `TextDecoder` where they are sound, or else the URI functions.

import { plainUtf8 } from './codes.js';
import { search } from './patterns.js';
import { scratch, SCRATCH_SIZE } from './scratch.js';
import { attempt } from './self-test.js';
import { fromCodes, SAFE_STRING_LENGTH } from './strings.js';
import { utf8Reader, utf8Writer } from './text-codecs.js';

export const findLoneSurrogate = (text: string): number => search(text, /[\ud800-\udfff]/u);

export function refuseLoneSurrogate(text: string): void {
  const position = findLoneSurrogate(text);
  if (position >= 0) throw new TypeError(`lone surrogate at ${position}`);
}

/** The UTF-8 bytes of `text`, which may lie in scratch memory. */
export function viewUtf8(text: string): Uint8Array {
  const write = utf8Writer();
  if (!write) {
    refuseLoneSurrogate(text);
    return plainUtf8(text);
  }
  const most = text.length * 3;
  const bytes = most <= SCRATCH_SIZE ? scratch() : new Uint8Array(most);
  const { written } = write(text, bytes);
  if (written !== text.length) refuseLoneSurrogate(text);
  return bytes.subarray(0, written);
}

const isContinuation = (byte = 0): boolean => byte >> 6 === 2;

/** The index of the first byte that starts no valid sequence, or -1. */
function findInvalidUtf8(bytes: Uint8Array): number {
  for (let at = 0; at < bytes.length;) {
    // The first byte of a sequence has as many leading ones as the sequence has bytes.
    const size = Math.clz32(~(bytes[at]! << 24));
    if (size > 0 && !attempt(() => readPieces(bytes.subarray(at, at + size)))) return at;
    at += size || 1;
  }
  return -1;
}

/** Long input goes in pieces, so that no call is asked for more than a string can hold. */
function readPieces(bytes: Uint8Array): string {
  if (bytes.length <= SAFE_STRING_LENGTH) {
    const read = utf8Reader();
    return read ? read(bytes) : decodeURIComponent(escape(fromCodes(bytes)));
  }
  let cut = SAFE_STRING_LENGTH;
  while (cut > SAFE_STRING_LENGTH - 3 && isContinuation(bytes[cut])) cut--;
  return readPieces(bytes.subarray(0, cut)) + readPieces(bytes.subarray(cut));
}

/** `advice` ends the message for invalid UTF-8. `bytes` must not be shared or resizable. */
export function fromUtf8(bytes: Uint8Array, advice = ''): string {
  const text = attempt(() => readPieces(bytes));
  if (text !== undefined) return text;
  const index = findInvalidUtf8(bytes);
  if (index >= 0) throw new TypeError(`invalid UTF-8 at ${index}${advice}`);
  throw new RangeError('the decoded text is too long for a string; use decode');
}
