// Hexadecimal digits, for the formats that need a few and no engine.

import { fromCodes } from '../../platform/strings.js';

export const hexCode = (value: number): number => '0123456789abcdef'.charCodeAt(value);

/** The value of a character that is known to be a digit, of either case. */
export const hexValue = (code: number): number => (code & 15) + (code >> 6) * 9;

/** The value of any character, or -1. */
export function readHex(code: number): number {
  const lowered = code | 0x20;
  const isDigit = (code >= 0x30 && code <= 0x39) || (lowered >= 0x61 && lowered <= 0x66);
  return isDigit ? hexValue(code) : -1;
}

export function toHex(bytes: Uint8Array): string {
  const codes = new Uint8Array(bytes.length * 2);
  for (let i = 0; i < bytes.length; i++) {
    codes[i * 2] = hexCode(bytes[i]! >> 4);
    codes[i * 2 + 1] = hexCode(bytes[i]! & 15);
  }
  return fromCodes(codes);
}
