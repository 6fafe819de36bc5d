import type { Tables } from '../specification/tables.js';
import {
  base64Slice,
  base64urlSlice,
  base64Write,
  setFromBase64,
  toBase64,
  toHex,
} from './engine.js';
import { OUTPUT } from './layout.js';
import { isLatin1 } from './text.js';
import { memory, viewOutput } from './workspace.js';

const NAMES: Record<string, string> = {
  '0123456789abcdef': 'hex',
  'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/': 'base64',
  'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_': 'base64url',
};

/** The engine's name for the alphabet of `tables`, or '' if it cannot write these texts. */
export function nativeAlphabet({ symbols, lsb, pad, lineWidth }: Tables): string {
  const isPlain = !lsb && !lineWidth && (pad || '=') === '=';
  return (isPlain && NAMES[symbols]) || '';
}

/** The whole text for `bytes`, which is `length` long, if the engine has the method. */
export function encodeNative(
  alphabet: string,
  bytes: Uint8Array,
  length: number,
): string | undefined {
  if (alphabet === 'hex') return toHex?.call(bytes);
  if (toBase64) return toBase64.call(bytes, { alphabet, omitPadding: length % 4 > 0 });
  // Buffer pads the standard alphabet, and not the other.
  const slice = alphabet === 'base64' ? base64Slice : base64urlSlice;
  return slice?.call(bytes).slice(0, length).padEnd(length, '=');
}

/**
 * Decodes whole base64 blocks to `OUTPUT`, and tells whether they were nothing but symbols.
 *
 * The engines skip white space or all junk, and stop at padding, but either leaves the output
 * short. Buffer also takes both alphabets and the low byte of a wide character, so those are
 * looked for first.
 */
export function decodeNative(alphabet: string, text: string): boolean {
  const length = text.length * 0.75;
  try {
    return base64Write
      ? isLatin1(text) &&
          !text.includes(alphabet === 'base64' ? '-' : '+') &&
          !text.includes(alphabet === 'base64' ? '_' : '/') &&
          base64Write.call(memory, text, OUTPUT) === length
      : setFromBase64?.call(viewOutput(length), text, { alphabet }).written === length;
  } catch {
    return false;
  }
}
