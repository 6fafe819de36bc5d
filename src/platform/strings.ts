// The quickest ways between a string and one byte for each of its characters.

import { writeCodes } from './codes.js';
import { matches } from './patterns.js';
import { bufferMethods } from './runtime.js';
import { scratchByLength } from './scratch.js';
import { attempt, once, selfTested } from './self-test.js';
import { sampleBytes, utf8Reader, utf8Writer } from './text-codecs.js';
import { LATIN1_WRITE_MIN, TEXT_CODEC_MIN, TEXT_ENCODER_MIN } from './thresholds.js';

/** Well below any runtime's limit on arguments. */
const MAX_ARGUMENTS = 8192;

/** Every runtime holds a string of this length. */
export const SAFE_STRING_LENGTH = 1e8;

const latin1Slice = /* @__PURE__ */ once(() =>
  selfTested(
    () => bufferMethods?.latin1Slice,
    (slice) => {
      const sample = new Uint8Array(256).map((_, code) => code);
      return slice.call(sample, 1, 255) === fromCodeUnits(sample, 1, 255);
    },
  ),
);

const latin1Write = /* @__PURE__ */ once(() =>
  selfTested(
    () => bufferMethods?.latin1Write,
    (write) => {
      const copy = sampleBytes().fill(0);
      write.call(copy, fromCodes(sampleBytes()));
      return copy.join() === sampleBytes().join();
    },
  ),
);

/** Whether every character fits a byte. V8 answers at once for a one-byte string. */
export const isLatin1 = (text: string): boolean => !matches(text, /[^\0-\xff]/);

export const isAscii = (text: string): boolean => !matches(text, /[^\0-\x7f]/);

/** Copies `text` up to its first non-ASCII character, which becomes a non-ASCII byte. */
export function writeAscii(text: string, target: Uint8Array): void {
  const write = text.length < TEXT_ENCODER_MIN ? undefined : utf8Writer();
  (write ?? writeCodes)(text, target);
}

/** As `writeAscii`, for a caller so fast that the copy is much of its time. */
export function writeLongAscii(text: string, target: Uint8Array): void {
  const write = text.length < LATIN1_WRITE_MIN ? undefined : latin1Write();
  if (write && isLatin1(text)) write.call(target, text);
  else writeAscii(text, target);
}

const createList = (length: number): number[] => new Array<number>(length).fill(0);

/** Allocating a short list would take as long as making its string. */
const shortList = /* @__PURE__ */ scratchByLength(createList);

export function fromCodeUnits(codes: Uint8Array | Uint16Array, start: number, end: number): string {
  let text = '';
  for (let from = start; from < end; from += MAX_ARGUMENTS) {
    // Runtimes pass a plain array as arguments several times faster than a typed one.
    const length = Math.min(end - from, MAX_ARGUMENTS);
    const list = length > TEXT_CODEC_MIN ? createList(length) : shortList(length);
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

/** Runtimes build a repeated string as a rope, so asking is quick and costs no memory. */
const canRepeat = (length: number): boolean => !!attempt(() => 'ab'.repeat((length + 1) / 2));

export const fitsString = (length: number): boolean =>
  length <= SAFE_STRING_LENGTH || canRepeat(length);
