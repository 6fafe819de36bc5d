import { expect, test } from 'vitest';
import * as library from '../../../../src/index.js';
import { byteCodecsOf, noise } from '../../../support/values.js';

const { BASE58, HEX, HEXLOWER, Radix, withChecksum, withPrefix } = library;

const CHARACTERS = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
const SUM = { size: 1, digest: (bytes) => Uint8Array.of(bytes.length) };

/** Whether any text near one that `codec` writes is a second text for its bytes. */
function hasSecondText(codec) {
  for (const length of [1, 2, 3, 8]) {
    const text = codec.encode(noise(length));
    const near = [text + text, text.slice(1), text.slice(2), text.replaceAll('=', '')];
    for (let at = 0; at < text.length; at++) {
      for (const character of CHARACTERS) {
        for (const cut of [0, 1]) near.push(text.slice(0, at) + character + text.slice(at + cut));
      }
    }
    if (near.some((one) => codec.isValid(one) && codec.encode(codec.decode(one)) !== one))
      return true;
  }
  return false;
}

test.each([
  ...byteCodecsOf(library),
  ['a radix that skips', new Radix('012', { ignore: '_' })],
  ['a radix of either case', new Radix('abc', { ignoreCase: true })],
  ['a radix of digits, in either case', new Radix('012', { ignoreCase: true })],
  ['a copied radix', Radix.from(BASE58)],
  ['a prefix', withPrefix(HEXLOWER, '#')],
  ['an optional prefix', withPrefix(HEXLOWER, '#', { optional: true })],
  ['an optional empty prefix', withPrefix(HEXLOWER, '', { optional: true })],
  ['a prefix before lenient hex', withPrefix(HEX, '#')],
  ['a checksum', withChecksum(HEXLOWER, SUM)],
  ['a checksum in lenient hex', withChecksum(HEX, SUM)],
  ["a UUID's encoding", library.Uuid.encoding],
])('%s is canonical unless some bytes have a second text', (_, codec) => {
  expect(codec.isCanonical).toBe(!hasSecondText(codec));
});

test("around a user's codec, it is what that says, and false if it does not", () => {
  const { encode, decode } = HEXLOWER;
  for (const isCanonical of [undefined, 'yes', false, true]) {
    const own = { encode, decode, isCanonical };
    const composed = [withPrefix(own, '#'), withChecksum(own, SUM)];
    for (const codec of composed) expect(codec.isCanonical).toBe(isCanonical === true);
  }
});
