import { expect, test } from 'vitest';
import { listBases } from '../../../src/formats/multibase.js';
import { BASE58, MULTIBASE } from '../../../src/index.js';
import { LABELS } from '../../support/labels.js';
import { fromHex, noise } from '../../support/values.js';

const BYTES = fromHex('00fbef01');

// prettier-ignore
const TEXTS = {
  base2: '000000000111110111110111100000001', base8: '700175757002', base10: '9016510721',
  base16: 'f00fbef01', base16upper: 'F00FBEF01',
  base32: 'bad566ai', base32upper: 'BAD566AI', base32pad: 'cad566ai=', base32padupper: 'CAD566AI=',
  base32hex: 'v03tuu08', base32hexupper: 'V03TUU08', base32hexpad: 't03tuu08=', base32hexpadupper: 'T03TUU08=',
  base32z: 'hyd766ye', base36: 'k09tvr5', base36upper: 'K09TVR5', base45: 'RQ50U9U',
  base58btc: 'z12Td4c', base58flickr: 'Z12sC4B',
  base64: 'mAPvvAQ', base64pad: 'MAPvvAQ==', base64url: 'uAPvvAQ', base64urlpad: 'UAPvvAQ==',
};

test('no base is missing', () => {
  expect(
    listBases(() => ({}))
      .map(([name]) => name)
      .toSorted(),
  ).toEqual(LABELS.MULTIBASE.toSorted());
});

test.each(listBases(() => ({})).map(([name]) => name))('%s', (label) => {
  expect(MULTIBASE.encode(label, BYTES)).toBe(TEXTS[label]);
  if (!/base(16|32(?!z)|36)/.test(label)) return;
  const [prefix, ...body] = TEXTS[label];
  const mixed = body.map((symbol, i) => (i % 2 ? symbol.toUpperCase() : symbol.toLowerCase()));
  expect(MULTIBASE.decode(prefix + mixed.join(''))).toEqual({ label, bytes: BYTES });
});

test.each([
  ['', 'length', 0, 'expected the prefix of a base'],
  ['pbabab', 'symbol', 0, 'found "p", which is the prefix of no supported base'],
  ['🚀🚀', 'symbol', 0, 'a non-ASCII character'],
  [BASE58.encode(Uint8Array.of(0x12, 0x20, ...noise(32))), 'symbol', 0, 'use BASE58'],
  [`Qm${'1'.repeat(45)}`, 'symbol', 0, 'no supported base'],
  [`1Qm${'1'.repeat(44)}`, 'symbol', 0, 'no supported base'],
  ['z12O', 'symbol', 3, 'found "O"'],
  ['MZg==Zg==', 'padding', 5, 'more text after the padding'],
  ['mZg==', 'symbol', 3, 'unexpected padding'],
])('%j is a %s error at %i', (text, kind, position, hint) => {
  const expected = { kind, position, hint: expect.stringContaining(hint) };
  expect(MULTIBASE.tryDecode(text).error).toMatchObject(expected);
});

test.each(['base58', 'identity', 'z', 'constructor'])(
  'lists the bases for the label %j',
  (label) => {
    expect(() => MULTIBASE.encode(label, BYTES)).toThrow(/is none of base2, .*base58btc/);
  },
);
