import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BECH32, BECH32M, detect, HEX, SEGWIT } from '../../../../src/index.js';
import { noise } from '../../../support/values.js';

const HASH = '751e76e8199196d454941c45d1b3a323f1433bd6';
const KEY = '79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798';
const LOW = '000000c4a5cad46221b2a187905e5266362b99d5e91c6ce24d165dab93e86433';
const TAPROOT = 'bc1p0xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7vqzk5jj0';

// The addresses are all of BIP-350's.

// prettier-ignore
test.each([
  ['BC1QW508D6QEJXTDG4Y5R3ZARVARY0C5XW7KV8F3T4', 'bc', 0, HASH],
  ['tb1qrp33g0q5c5txsp9arysrx4k6zdkfs4nce4xj0gdcccefvpysxf3q0sl5k7', 'tb', 0, '1863143c14c5166804bd19203356da136c985678cd4d27a1b8c6329604903262'],
  ['bc1pw508d6qejxtdg4y5r3zarvary0c5xw7kw508d6qejxtdg4y5r3zarvary0c5xw7kt5nd6y', 'bc', 1, HASH + HASH],
  ['BC1SW50QGDZ25J', 'bc', 16, '751e'],
  ['bc1zw508d6qejxtdg4y5r3zarvaryvaxxpcs', 'bc', 2, HASH.slice(0, 32)],
  ['tb1qqqqqp399et2xygdj5xreqhjjvcmzhxw4aywxecjdzew6hylgvsesrxh6hy', 'tb', 0, LOW],
  ['tb1pqqqqp399et2xygdj5xreqhjjvcmzhxw4aywxecjdzew6hylgvsesf3hn0c', 'tb', 1, LOW],
  [TAPROOT, 'bc', 1, KEY],
  // BIP-350 refuses this one for its label, which is the caller's to check.
  ['tc1p0xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7vq5zuyut', 'tc', 1, KEY],
])('%s', (text, label, version, hex) => {
  const bytes = HEX.decode(hex);
  expect([SEGWIT.decode(text), SEGWIT.isValid(text)]).toEqual([{ label, version, bytes }, true]);
  expect(SEGWIT.encode(label, version, bytes)).toBe(text.toLowerCase());
  expect(detect(text)[label === 'tc' ? 1 : 0]).toEqual({ name: 'SEGWIT', bytes });
  expect([BECH32, BECH32M].map((variant) => variant.isValidWords(text))).toEqual([version === 0, version > 0]);
});

// prettier-ignore
test.each([
  ['bc1p0xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7vqh2y7hd', 'checksum', 56, "needs bech32m's"],
  ['tb1z0xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7vqglt7rf', 'checksum', 56, "needs bech32m's"],
  ['BC1S0XLXVLHEMJA6C4DQV22UAPCTQUPFHLXM9H8Z3K2E72Q4K9HCZ7VQ54WELL', 'checksum', 56, "needs bech32m's"],
  ['bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kemeawh', 'checksum', 36, "needs bech32's"],
  ['tb1q0xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7vq24jc47', 'checksum', 56, "needs bech32's"],
  ['bc1p38j9r5y49hruaue7wxjce0updqjuyyx0kh56v8s25huc6995vvpql3jow4', 'symbol', 59, '"o"'],
  ['BC130XLXVLHEMJA6C4DQV22UAPCTQUPFHLXM9H8Z3K2E72Q4K9HCZ7VQ7ZWS8R', 'range', 3, 'version is 17'],
  ['bc1pw5dgrnzv', 'length', 6, '2 to 40 bytes, not 1'],
  ['bc1p0xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7v8n0nx0muaewav253zgeav', 'length', 70, 'not 41'],
  ['BC1QR508D6QEJXTDG4Y5R3ZARVARYV98GJ9P', 'length', 30, '20 or 32 bytes, not 16'],
  ['tb1p0xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7vq47Zagq', 'symbol', 58, 'mixed case'],
  ['bc1p0xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7v07qwwzcrf', 'length', 57, 'not whole bytes'],
  ['tb1p0xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7vpggkg4j', 'trailing', 55, 'not whole bytes'],
  ['bc1gmk9yu', 'length', 3, 'expected a version'],
  [`a1${'q'.repeat(89)}`, 'length', 90, 'at most 90'],
  [`bitcoin:${TAPROOT}?amount=1`, 'length', 79, 'the scheme "bitcoin:"'],
])('%s is refused', (text, kind, position, hint) => {
  expect(SEGWIT.tryDecode(text).error).toMatchObject({ kind, hint: expect.stringContaining(hint) });
  expect(SEGWIT.tryDecode(text).error.position).toBe(position);
  expect(SEGWIT.isValid(text)).toBe(false);
});

test('a mistyped character is found, also where it is the version', () => {
  for (const address of [TAPROOT, SEGWIT.encode('bc', 0, noise(20))]) {
    for (let at = 3; at < address.length; at++) {
      const slip = address[at] === 'q' ? 'p' : 'q';
      const { error } = SEGWIT.tryDecode(address.slice(0, at) + slip + address.slice(at + 1));
      expect(error.suspects).toEqual([at]);
    }
  }
});

test('what is written is read back, and all else is a RangeError', () => {
  const property = fc.property(fc.integer({ min: -1, max: 17 }), fc.nat(42), (version, size) => {
    const fits =
      version === 0
        ? [20, 32].includes(size)
        : version > 0 && version < 17 && size > 1 && size < 41;
    const write = () => SEGWIT.encode('tb', version, noise(size));
    if (fits) expect(SEGWIT.decode(write())).toEqual({ label: 'tb', version, bytes: noise(size) });
    else expect(write).toThrow(RangeError);
  });
  fc.assert(property, { numRuns: 2000 });
  expect(SEGWIT.encode('a'.repeat(18), 1, noise(40))).toHaveLength(90);
  expect(() => SEGWIT.encode('a'.repeat(19), 1, noise(40))).toThrow('the label is too long');
  expect(() => SEGWIT.encode('bc', noise(20))).toThrow(TypeError);
});

test('BECH32 names SEGWIT for an address, and tries words without throwing', () => {
  const address = SEGWIT.encode('bc', 0, noise(20));
  expect(BECH32.tryDecode(address).error.hint).toContain('use SEGWIT');
  expect(BECH32.tryDecode(BECH32.encodeWords('a', [1, 2, 3])).error.hint).not.toContain('SEGWIT');
  expect(BECH32.tryDecodeWords(address).value).toEqual(BECH32.decodeWords(address));
  expect(BECH32M.tryDecodeWords(address).error.kind).toBe('checksum');
  const invoice = BECH32.encodeWords('lnbc', new Uint8Array(201), { limit: 300 });
  expect([{}, { limit: 300 }].map((options) => BECH32.isValidWords(invoice, options))).toEqual([
    false,
    true,
  ]);
});

test('a scheme in front is named, unless it is part of a label', () => {
  const invoice = BECH32.encodeWords('lnbc', new Uint8Array(201), { limit: 300 });
  for (const text of ['nostr:note1dp5s7tsjug', `lightning:${invoice}`, `LIGHTNING://${invoice}`]) {
    expect(BECH32.tryDecode(text).error.hint).toMatch(/^found the scheme "\w+:\/*" in front/);
  }
  expect(BECH32.decode(BECH32.encode('a:b', noise(1))).label).toBe('a:b');
  expect(BECH32.tryDecode('nostr:note1dp5s7tsjuq').error.hint).not.toContain('scheme');
});
