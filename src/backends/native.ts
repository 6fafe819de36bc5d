import type { Tables } from '../specification/tables.js';
import {
  base64Slice,
  base64urlSlice,
  base64Write,
  setFromBase64,
  setFromHex,
  toBase64,
} from './engine.js';
import { isLatin1 } from './text.js';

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

/** The base64 text for `bytes`, which is `length` long, if the engine has the method. */
export function encodeNativeBase64(
  alphabet: string,
  bytes: Uint8Array,
  length: number,
): string | undefined {
  // Options are slow to read, so the standard alphabet goes without.
  const text =
    alphabet === 'base64'
      ? (toBase64 ?? base64Slice)?.call(bytes)
      : (toBase64?.call(bytes, { alphabet }) ?? base64urlSlice?.call(bytes));
  // Each method has its own idea of padding.
  return text?.slice(0, length).padEnd(length, '=');
}

/** The engine reads hex in either case, so the encoding must too. */
export const readsNativeHex = ({ roles }: Tables): boolean =>
  [10, 11, 12, 13, 14, 15].every((value) => roles[value + 55] === value);

/**
 * Decodes whole blocks into `target`, and tells whether they were nothing but symbols.
 *
 * The base64 decoders skip white space or all junk, and stop at padding, but either leaves the
 * output short. Buffer also takes both alphabets and the low byte of a wide character, so those are
 * looked for first. The hex decoder throws at all but a digit.
 */
export function decodeNative(alphabet: string, text: string, target: Uint8Array): unknown {
  try {
    if (setFromHex && alphabet === 'hex') return setFromHex.call(target, text);
    return (
      (setFromBase64
        ? setFromBase64.call(target, text, { alphabet }).written
        : isLatin1(text) &&
          !text.includes(alphabet === 'base64' ? '-' : '+') &&
          !text.includes(alphabet === 'base64' ? '_' : '/') &&
          base64Write?.call(target, text)) ===
      text.length * 0.75
    );
  } catch {
    return false;
  }
}
