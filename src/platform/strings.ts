// The quickest ways between a string and one byte for each of its characters.

import { matches } from './patterns.js';
import { bufferMethods } from './runtime.js';
import { clearable } from './scratch.js';
import { ASCII_SAMPLE, once, selfTested } from './self-test.js';
import { utf8Reader, utf8Writer } from './text-codecs.js';
import { TEXT_CODEC_MIN, TEXT_ENCODER_MIN } from './thresholds.js';

/** A byte that has no role in any alphabet. */
export const INVALID_BYTE = 255;

/** Well below any runtime's limit on arguments. */
const MAX_ARGUMENTS = 8192;

/** Every runtime holds a string of this length. */
export const SAFE_STRING_LENGTH = 1e8;

const latin1Slice = /* @__PURE__ */ once(() =>
  selfTested(
    () => bufferMethods?.latin1Slice,
    (slice) =>
      slice.call(toCodes(` ${ASCII_SAMPLE} `), 1, ASCII_SAMPLE.length + 1) === ASCII_SAMPLE,
  ),
);

/** Whether every character fits a byte. V8 answers at once for a one-byte string. */
export const isLatin1 = (text: string): boolean => !matches(text, /[^\0-\xff]/);

export const isAscii = (text: string): boolean => !matches(text, /[^\0-\x7f]/);

function writeCodes(text: string, target: Uint8Array): void {
  const { length } = text;
  let seen = 0;
  // To test each character would halve WebKit's speed, and a wide one is rare.
  for (let i = 0; i < length; i++) {
    const code = text.charCodeAt(i);
    seen |= code;
    target[i] = code;
  }
  if (seen <= INVALID_BYTE) return;
  for (let i = 0; i < length; i++) target[i] = Math.min(text.charCodeAt(i), INVALID_BYTE);
}

/** One byte for each character, and `INVALID_BYTE` for one that does not fit. */
export function toCodes(text: string): Uint8Array<ArrayBuffer> {
  const codes = new Uint8Array(text.length);
  writeCodes(text, codes);
  return codes;
}

/** Copies `text` up to its first non-ASCII character, which becomes a non-ASCII byte. */
export function writeAscii(text: string, target: Uint8Array): void {
  const write = text.length < TEXT_ENCODER_MIN ? undefined : utf8Writer();
  (write ?? writeCodes)(text, target);
}

/** One reused array for each short length, as allocating it would take as long as making the string. */
const shortLists: number[][] = [];

function listOf(length: number): number[] {
  if (length > TEXT_CODEC_MIN) return new Array<number>(length);
  shortLists[length] ??= clearable(new Array<number>(length).fill(0));
  return shortLists[length];
}

export function fromCodeUnits(codes: Uint8Array | Uint16Array, start: number, end: number): string {
  let text = '';
  for (let from = start; from < end; from += MAX_ARGUMENTS) {
    // Runtimes pass a plain array as arguments several times faster than a typed one.
    const list = listOf(Math.min(end - from, MAX_ARGUMENTS));
    for (let i = 0; i < list.length; i++) list[i] = codes[from + i]!;
    text += String.fromCharCode.apply(null, list);
  }
  return text;
}

/** One character for each byte from `start` to `end`. */
export function fromCodes(codes: Uint8Array, start = 0, end = codes.length): string {
  return latin1Slice()?.call(codes, start, end) ?? fromCodeUnits(codes, start, end);
}

/** As `fromCodes` but quicker, for bytes that are ASCII and not shared. */
export function readAscii(codes: Uint8Array, start: number, end: number): string {
  const read = latin1Slice() || end - start < TEXT_CODEC_MIN ? undefined : utf8Reader();
  return read ? read(codes.subarray(start, end)) : fromCodes(codes, start, end);
}

export function fitsString(length: number): boolean {
  try {
    // Runtimes build this as a rope, so asking is quick and costs no memory.
    if (length > SAFE_STRING_LENGTH) 'ab'.repeat((length + 1) / 2);
    return true;
  } catch {
    return false;
  }
}
