// No specification can say this format: one that skipped the colons would read `a:b` as `ab`.

import type { Bytes, Text } from '../core/arguments.js';
import { createCodec, requireStringLength } from '../core/codec/create.js';
import { withIntoForms } from '../core/codec/into-forms.js';
import { openOutput, type Output } from '../core/codec/output.js';
import type { FullCodec } from '../core/codec/types.js';
import type { DecodeErrorKind } from '../core/errors.js';
import { Fault } from '../core/fault.js';
import { nameCharacter } from '../core/hints/diagnose.js';
import { suggest, type Hint } from '../core/hints/hint.js';
import { readHex, readHexBytes, writeHex } from '../core/text/hex.js';
import { codeAt } from '../core/text/text.js';
import { once } from '../platform/self-test.js';
import { fromCodes } from '../platform/strings.js';

const COLON = 0x3a;
const DIGITS = '0123456789ABCDEF';
const TWO_DIGITS = 'each byte takes two digits, so write a as 0a';

const placeOf = (index: number): number => index * 3;

function encode(bytes: Uint8Array): string {
  const length = Math.max(bytes.length * 3 - 1, 0);
  requireStringLength(length);
  return fromCodes(writeHex(bytes, new Uint8Array(length).fill(COLON), placeOf, DIGITS));
}

/** The fault at `position`, which is past the last good byte. */
function faultAt(text: Text, position: number): Fault {
  const wantsColon = position % 3 === 2;
  const written = Math.floor((position + 1) / 3);
  const fault = (kind: DecodeErrorKind, at: number, hint: Hint): Fault =>
    new Fault(kind, at, hint, Math.max(written * 3 - 1, 0), written);
  if (position === text.length) {
    return fault('length', position - 1, position % 3 ? TWO_DIGITS : 'the text ends with a colon');
  }
  const code = codeAt(text, position);
  const found = `found ${nameCharacter(text, position)}`;
  if (!wantsColon) return fault('symbol', position, code === COLON ? TWO_DIGITS : found);
  const cause = `${found} where a colon belongs`;
  const isPlainHex = written === 1 && readHex(code) >= 0;
  return fault(
    'symbol',
    position,
    isPlainHex ? [suggest(cause, 'HEX'), ' for hex without colons'] : cause,
  );
}

function decodeTo(text: Text, output: Output): Fault | undefined {
  if (text.length === 0) return undefined;
  let end = 2;
  while (codeAt(text, end) === COLON) end += 3;
  const invalid = readHexBytes(text, (end + 1) / 3, placeOf, output);
  if (invalid >= 0) return faultAt(text, invalid);
  return end < text.length ? faultAt(text, end) : undefined;
}

function decode(text: Text): Bytes | Fault {
  const bytes = new Uint8Array(Math.ceil(text.length / 3));
  return decodeTo(text, openOutput(bytes)) ?? bytes;
}

const core = /* @__PURE__ */ once(() => withIntoForms({ encode, decode, decodeTo }));

/**
 * Upper-case hexadecimal with a colon between bytes, as in fingerprints and MAC addresses. It reads
 * either case, and requires two digits for each byte.
 *
 * @example
 * HEX_COLON.encode(Uint8Array.of(0xde, 0xad)); // => 'DE:AD'
 * HEX_COLON.isValid('a:b'); // => false
 */
export const HEX_COLON: FullCodec = /* @__PURE__ */ createCodec({ isCanonical: false }, core);
