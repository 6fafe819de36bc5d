// No specification can say this format: one that skipped the colons would read `a:b` as `ab`.

import type { Bytes, Text } from '../core/arguments.js';
import { createCodec, requireStringLength, type Core } from '../core/codec/create.js';
import { openOutput, type Output } from '../core/codec/output.js';
import type { FullCodec } from '../core/codec/types.js';
import type { DecodeErrorKind } from '../core/errors.js';
import { Fault } from '../core/fault.js';
import { nameCharacter } from '../core/hints/diagnose.js';
import { readHex } from '../core/text/hex.js';
import { codeAt } from '../core/text/text.js';
import { fromCodes } from '../platform/strings.js';

const COLON = 0x3a;
const DIGITS = '0123456789ABCDEF';
const TWO_DIGITS = 'each byte takes two digits, so write a as 0a';

function encode(bytes: Uint8Array): string {
  const length = Math.max(bytes.length * 3 - 1, 0);
  requireStringLength(length);
  const codes = new Uint8Array(length).fill(COLON);
  for (let i = 0; i < bytes.length; i++) {
    codes[i * 3] = DIGITS.charCodeAt(bytes[i]! >> 4);
    codes[i * 3 + 1] = DIGITS.charCodeAt(bytes[i]! & 15);
  }
  return fromCodes(codes);
}

/** The fault at `position`, which is past the last good byte. */
function faultAt(text: Text, position: number): Fault {
  const wantsColon = position % 3 === 2;
  const written = Math.floor((position + 1) / 3);
  const fault = (kind: DecodeErrorKind, at: number, hint: string): Fault =>
    new Fault(kind, at, hint, Math.max(written * 3 - 1, 0), written);
  if (position === text.length) {
    return fault('length', position - 1, position % 3 ? TWO_DIGITS : 'the text ends with a colon');
  }
  const code = codeAt(text, position);
  const found = `found ${nameCharacter(text, position)}`;
  if (!wantsColon) return fault('symbol', position, code === COLON ? TWO_DIGITS : found);
  const advice = written === 1 && readHex(code) >= 0 ? '; use HEX for hex without colons' : '';
  return fault('symbol', position, `${found} where a colon belongs${advice}`);
}

function decodeTo(text: Text, output: Output): Fault | undefined {
  const digitAt = (at: number): number => (at < text.length ? readHex(codeAt(text, at)) : -1);
  for (let end = -1; text.length > 0 && end < text.length; end += 3) {
    if (end > 0 && codeAt(text, end) !== COLON) return faultAt(text, end);
    const high = digitAt(end + 1);
    const low = digitAt(end + 2);
    if (high < 0 || low < 0) return faultAt(text, high < 0 ? end + 1 : end + 2);
    output.bytes[output.length++] = (high << 4) | low;
  }
  return undefined;
}

function decode(text: Text): Bytes | Fault {
  const bytes = new Uint8Array(Math.ceil(text.length / 3));
  return decodeTo(text, openOutput(bytes, 'library')) ?? bytes;
}

const CORE: Core = { encode, decode, decodeTo };

/**
 * Upper-case hexadecimal with a colon between bytes, as in fingerprints and MAC addresses. It reads
 * either case, and demands two digits for each byte.
 *
 * @example
 * HEX_COLON.encode(Uint8Array.of(0xde, 0xad)); // => 'DE:AD'
 * HEX_COLON.isValid('a:b'); // => false
 */
export const HEX_COLON: FullCodec = /* @__PURE__ */ createCodec({ isCanonical: false }, () => CORE);
