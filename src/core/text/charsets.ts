import { toCodes } from '../../platform/codes.js';
import { search } from '../../platform/patterns.js';
import { fromCodes, fromCodeUnits } from '../../platform/strings.js';
import { findLoneSurrogate, fromUtf8, refuseLoneSurrogate, viewUtf8 } from '../../platform/utf8.js';
import { refuseType, toBytes, type Bytes, type BytesLike } from '../arguments.js';
import { requireStringLength } from '../codec/create.js';

/**
 * How a string becomes bytes. `'latin1'` is one byte for each character, as in `btoa` and `atob`;
 * it is not the windows-1252 that `TextDecoder` gives for that name.
 */
export type Charset = 'utf-8' | 'latin1' | 'utf-16le';

interface Conversion {
  write(text: string): Bytes;
  read(bytes: Uint8Array): string;
}

const UTF8: Conversion = {
  write: (text) => viewUtf8(text).slice(),
  // Browsers refuse to decode a view of a shared or resizable buffer.
  read: (bytes) => fromUtf8(new Uint8Array(bytes)),
};

const LATIN1: Conversion = {
  write(text) {
    const index = search(text, /[^\0-\xff]/);
    if (index >= 0) throw new TypeError(`latin1 cannot hold the character at ${index}`);
    return toCodes(text);
  },
  read(bytes) {
    requireStringLength(bytes.length);
    return fromCodes(bytes);
  },
};

const UTF16LE: Conversion = {
  write(text) {
    refuseLoneSurrogate(text);
    const bytes = new Uint8Array(text.length * 2);
    for (let i = 0; i < text.length; i++) {
      bytes[i * 2] = text.charCodeAt(i);
      bytes[i * 2 + 1] = text.charCodeAt(i) >> 8;
    }
    return bytes;
  },
  read(bytes) {
    if (bytes.length % 2 > 0) {
      throw new TypeError(`an odd count of bytes, with half a character at ${bytes.length - 1}`);
    }
    requireStringLength(bytes.length / 2);
    const units = new Uint16Array(bytes.length / 2);
    for (let i = 0; i < units.length; i++) units[i] = bytes[i * 2]! | (bytes[i * 2 + 1]! << 8);
    const text = fromCodeUnits(units, 0, units.length);
    const index = findLoneSurrogate(text);
    if (index >= 0) throw new TypeError(`lone surrogate at ${index * 2}`);
    return text;
  },
};

const CHARSETS = "'utf-8', 'latin1' or 'utf-16le'";

function conversionOf(charset: Charset): Conversion {
  if (charset === 'utf-8') return UTF8;
  if (charset === 'latin1') return LATIN1;
  if (charset === 'utf-16le') return UTF16LE;
  if (typeof charset !== 'string') refuseType('the charset', CHARSETS, charset);
  throw new RangeError(`the charset must be ${CHARSETS}`);
}

/**
 * The bytes of a string in `charset`. No byte-order mark is added or removed.
 *
 * @throws {TypeError} with the index of a lone surrogate, or in `'latin1'` of a character past U+00FF.
 * @throws {RangeError} for an unknown charset.
 * @example
 * BASE64.encode(stringToBytes('\x1f\x8b\x08\xff', 'latin1')); // => btoa('\x1f\x8b\x08\xff')
 * BASE64.encode(stringToBytes('ls', 'utf-16le')); // => 'bABzAA=='
 */
export function stringToBytes(text: string, charset: Charset): Bytes {
  if (typeof text !== 'string') refuseType('text', 'a string', text);
  return conversionOf(charset).write(text);
}

/**
 * The string that `bytes` are in `charset`. No byte-order mark is removed, and nothing is replaced.
 *
 * @throws {TypeError} with the index of the byte at which invalid UTF-8 or UTF-16 starts.
 * @throws {RangeError} for an unknown charset, or a result past the runtime's longest string.
 * @example
 * bytesToString(BASE64.decode('Z3L8bg=='), 'latin1'); // => 'grün'
 */
export function bytesToString(bytes: BytesLike, charset: Charset): string {
  return conversionOf(charset).read(toBytes(bytes));
}
