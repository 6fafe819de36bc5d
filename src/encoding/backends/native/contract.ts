// What the library relies on in a codec of the runtime, and the self-tests that check it.

import type { Bytes } from '../../../core/arguments.js';
import { attempt } from '../../../platform/self-test.js';

/** Gives the symbols of `bytes`, with padding or without. It may throw. */
export type Encode = (bytes: Uint8Array) => string;

/**
 * Returns the count of bytes written. Any character that is no symbol makes it throw, or gives no
 * bits, so that the count is short.
 */
export type Decode = (text: string, target: Uint8Array) => number;

/** As `Decode`, but it returns the bytes, of which the caller expects `size`. */
export type DecodeWhole = (text: string, size: number) => Bytes;

export interface Sample {
  symbols: string;
  /** Unpadded. */
  text: string;
  bytes: Uint8Array;
}

/** Long enough to reach any vector loop, and to leave base64 a short last block. */
const SAMPLE_LENGTH = 258;

/** A text with every symbol, and its bytes, which lie at an offset in their buffer. */
export function sampleOf(symbols: string): Sample {
  const width = Math.log2(symbols.length);
  // The last value is 0, so no unused bit is set.
  const valueAt = (index: number): number =>
    (((SAMPLE_LENGTH - 1 - index) * 37) >> 2) % symbols.length;
  const text = Array.from({ length: SAMPLE_LENGTH }, (_, i) => symbols[valueAt(i)]).join('');
  const bytes = new Uint8Array(((SAMPLE_LENGTH * width) >> 3) + 1).subarray(1);
  for (let i = 0; i < bytes.length; i++) {
    const first = Math.floor((i * 8) / width);
    bytes[i] =
      ((valueAt(first) << width) | valueAt(first + 1)) >> ((first + 2) * width - i * 8 - 8);
  }
  return { symbols, text, bytes };
}

const asItIs = (bytes: Uint8Array): Uint8Array => bytes;

export const encodesSample = (encode: Encode, { text, bytes }: Sample, toView = asItIs): boolean =>
  encode(toView(bytes)).replace('==', '') === text;

export function decodesSample(decode: Decode, sample: Sample, toView = asItIs): boolean {
  const { symbols, text, bytes } = sample;
  const target = new Uint8Array(bytes.length + 1).subarray(1);
  const isRead = (given: string): boolean =>
    attempt(() => decode(given, toView(target))) === bytes.length;
  const isReadRightly = (given: string): boolean => isRead(given) && target.join() === bytes.join();
  // One lies in the vector loop, and one after it.
  const isTaken = (invalid: string): boolean =>
    isRead(invalid + text.slice(1)) || isRead(text.slice(0, -1) + invalid);
  return (
    isReadRightly(text) &&
    (symbols.length > 16 || isReadRightly(text.toUpperCase())) &&
    !['*', ' ', '=', '\u0141', symbols.endsWith('/') ? '_' : '/'].some(isTaken)
  );
}

export function decodesWholeSample(decode: DecodeWhole, sample: Sample): boolean {
  const decodeInto: Decode = (text, target) => {
    const bytes = decode(text, target.length);
    target.set(bytes);
    return bytes.buffer.byteLength;
  };
  const isPlain = Object.getPrototypeOf(decode('', 0)) === Uint8Array.prototype;
  return isPlain && decodesSample(decodeInto, sample);
}
