import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createEncoder, HEX, HEX_COLON } from '../../../src/index.js';
import { verifyCodec } from '../../../src/testing/index.js';
import { ascii, faultOf, fromHex, thrown } from '../../support/values.js';

test('it writes upper case, and reads either', () => {
  expect(HEX_COLON.encode(fromHex('deadbeef'))).toBe('DE:AD:BE:EF');
  expect(HEX_COLON.decode('de:AD:0a')).toEqual(fromHex('dead0a'));
  expect([HEX_COLON.encode(fromHex('')), HEX_COLON.encode(fromHex('0a'))]).toEqual(['', '0A']);
  verifyCodec(HEX_COLON, { seed: 1, numRuns: 30, maxLength: 3000 });
});

test.each([
  ['a:b', 'symbol', 1, 0, 0, 'two digits'],
  ['0a:b:0c', 'symbol', 4, 2, 1, 'two digits'],
  ['0a:b', 'length', 3, 2, 1, 'two digits'],
  ['a', 'length', 0, 0, 0, 'two digits'],
  [':0a', 'symbol', 0, 0, 0, 'two digits'],
  ['0a::0b', 'symbol', 3, 2, 1, 'two digits'],
  ['0a:0b:', 'length', 5, 5, 2, 'ends with a colon'],
  ['0a0b', 'symbol', 2, 2, 1, 'use HEX'],
  ['0a-0b', 'symbol', 2, 2, 1, 'found "-" where a colon belongs'],
  ['0a:0g', 'symbol', 4, 2, 1, 'found "g"'],
  ['0a:\u0130a', 'symbol', 3, 2, 1, 'non-ASCII'],
])('%j is a %s error at %i', (text, kind, position, read, written, words) => {
  for (const form of [text, ascii(text)]) {
    const output = new Uint8Array(4);
    const error = thrown(() => HEX_COLON.decodeInto(form, output));
    expect(faultOf(error)).toEqual({ kind, position, read, written });
    expect(error.hint).toContain(words);
    expect(output.subarray(0, written)).toEqual(fromHex('0a0b').subarray(0, written));
  }
});

test('it accepts exactly pairs of digits between colons', () => {
  const texts = fc.string({ unit: fc.constantFrom('0', 'aF', '9b:', ':', 'G', ' ') });
  fc.assert(
    fc.property(texts, (text) => {
      const isPairs = /^([\da-f]{2}(:[\da-f]{2})*)?$/i.test(text);
      const expected = isPairs ? fromHex(text.replaceAll(':', '')) : undefined;
      expect(HEX_COLON.tryDecode(text).value).toEqual(expected);
    }),
    { numRuns: 3000 },
  );
});

test('it is no Encoding, and HEX names it', () => {
  expect(HEX_COLON.specification).toBeUndefined();
  expect(createEncoder(HEX_COLON).update(Uint8Array.of(1))).toBe('');
  for (const text of ['DE:AD:BE:EF', 'DE:AD:BE'])
    expect(() => HEX.decode(text)).toThrow('use HEX_COLON');
  expect(HEX.tryDecode('a:b:').error.hint).toBe('found ":"');
});
