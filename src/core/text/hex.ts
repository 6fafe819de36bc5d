// Hexadecimal in plain JavaScript, for the formats that must not import the back ends: UUIDs,
// `HEX_COLON`, percent escapes and bigints.

import { once } from '../../platform/self-test.js';
import { fromCodes } from '../../platform/strings.js';
import { roleAt, roleOf } from '../alphabet/roles.js';
import type { Text } from '../arguments.js';
import type { Output } from '../codec/output.js';

/** The value of a character that is known to be a digit, of either case. */
export const hexValue = (code: number): number => (code & 15) + (code >> 6) * 9;

export const HEX_DIGITS = '0123456789abcdef';

const digitValues = /* @__PURE__ */ once(() =>
  new Int8Array(256).map((_, code) => HEX_DIGITS.indexOf(String.fromCharCode(code).toLowerCase())),
);

/** The value of any character, or -1. */
export const readHex = (code: number): number => roleOf(digitValues(), code);

/** Writes the two digits of each byte into `codes`, at the place that `placeOf` gives for its index. */
export function writeHex(
  bytes: Uint8Array,
  codes: Uint8Array,
  placeOf: (index: number) => number,
  digits = HEX_DIGITS,
): Uint8Array {
  for (let i = 0; i < bytes.length; i++) {
    const at = placeOf(i);
    codes[at] = digits.charCodeAt(bytes[i]! >> 4);
    codes[at + 1] = digits.charCodeAt(bytes[i]! & 15);
  }
  return codes;
}

/**
 * Gives `output` the `count` bytes whose digits are where `placeOf` says. Returns the first position
 * that should hold a digit and does not, or -1.
 */
export function readHexBytes(
  text: Text,
  count: number,
  placeOf: (index: number) => number,
  output: Output,
): number {
  const values = digitValues();
  const { bytes, length } = output;
  for (let i = 0; i < count; i++) {
    const at = placeOf(i);
    const high = roleAt(values, text, at);
    const byte = (high << 4) | roleAt(values, text, at + 1);
    if (byte < 0) {
      output.length += i;
      return high < 0 ? at : at + 1;
    }
    bytes[length + i] = byte;
  }
  output.length += count;
  return -1;
}

export const sideBySide = (index: number): number => index * 2;

export const toHex = (bytes: Uint8Array): string =>
  fromCodes(writeHex(bytes, new Uint8Array(bytes.length * 2), sideBySide));
