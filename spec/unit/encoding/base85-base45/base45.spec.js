import { expect, test } from 'vitest';
import { BASE45 } from '../../../../src/index.js';
import { base45Model } from '../../../support/base45-model.js';
import { faultOf, fromHex, noise, toHex } from '../../../support/values.js';

test.each([
  ['', ''],
  ['00', '00'],
  ['0000', '000'],
  ['000001', '00010'],
  ['ff', 'U5'],
  ['ffff', 'FGW'],
  ['0024', ' 00'],
])('%j is %j', (hex, text) => {
  expect(BASE45.encode(fromHex(hex))).toBe(text);
  expect(toHex(BASE45.decode(text))).toBe(hex);
});

test.each([
  ['000GGW', 'range', 3],
  ['000V5', 'range', 3],
  ['0000', 'length', 3],
  ['0000a0', 'symbol', 4],
  ['000\n00', 'symbol', 3],
])('%j is a %s error at %i', (text, kind, position) => {
  expect(faultOf(BASE45.tryDecode(text).error)).toEqual({ kind, position, read: 3, written: 2 });
});

test('a text of several windows is as the RFC has it', () => {
  const bytes = noise(300_001);
  const text = base45Model.encode(bytes);
  expect(BASE45.encode(bytes) === text).toBe(true);
  expect(Buffer.from(BASE45.decode(text)).equals(bytes)).toBe(true);
});

test.each([
  ['GGW', 'the group does not fit 16 bits'],
  ['V5', 'the group does not fit 8 bits'],
  ['bb8', 'found "b" in the wrong case'],
  ['bb*a', 'found "b"'],
])('explains %j', (text, hint) => expect(BASE45.tryDecode(text).error.hint).toBe(hint));
