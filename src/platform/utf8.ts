// Without a sound TextEncoder or TextDecoder, the URI functions are the language's own strict codec.

import { search } from './patterns.js';
import { scratch, SCRATCH_SIZE } from './scratch.js';
import { fromCodes, SAFE_STRING_LENGTH, toCodes } from './strings.js';
import { utf8Reader, utf8Writer } from './text-codecs.js';

export const findLoneSurrogate = (text: string): number => search(text, /[\ud800-\udfff]/u);

function refuseLoneSurrogate(text: string): void {
  const position = findLoneSurrogate(text);
  if (position >= 0) throw new TypeError(`lone surrogate at ${position}`);
}

/** The UTF-8 bytes of `text`, which may lie in scratch memory. */
export function viewUtf8(text: string): Uint8Array {
  const write = utf8Writer();
  if (!write) {
    refuseLoneSurrogate(text);
    return toCodes(unescape(encodeURIComponent(text)));
  }
  const most = text.length * 3;
  const bytes = most <= SCRATCH_SIZE ? scratch() : new Uint8Array(most);
  const { written } = write(text, bytes);
  if (written !== text.length) refuseLoneSurrogate(text);
  return bytes.subarray(0, written);
}

function readPiece(bytes: Uint8Array): string {
  try {
    const read = utf8Reader();
    return read ? read(bytes) : decodeURIComponent(escape(fromCodes(bytes)));
  } catch {
    throw new TypeError('invalid UTF-8');
  }
}

const isContinuation = (byte = 0): boolean => byte >> 6 === 2;

/** Long input goes in pieces, as runtimes report too long a string as they do invalid UTF-8. */
export function fromUtf8(bytes: Uint8Array): string {
  if (bytes.length <= SAFE_STRING_LENGTH) return readPiece(bytes);
  let cut = SAFE_STRING_LENGTH;
  while (cut > SAFE_STRING_LENGTH - 3 && isContinuation(bytes[cut])) cut--;
  const head = readPiece(bytes.subarray(0, cut));
  const tail = fromUtf8(bytes.subarray(cut));
  try {
    return head + tail;
  } catch {
    throw new RangeError('the decoded text is too long for a string; use decode');
  }
}
