import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as library from '../../src/index.js';
import { expectDecodes } from '../support/agree.js';
import { onEachBackend } from '../support/backends.js';
import { ascii, fromHex, noise, outcome, presetsOf, sameBytes, toHex } from '../support/values.js';

const { BASE32_NOPAD, BASE32_TOTP, BASE64, BASE64_FORGIVING } = library;

test('there are 27 presets, and HEX is another name for one', () => {
  expect(presetsOf(library)).toHaveLength(27);
  expect(library.HEX).toBe(library.HEXLOWER_PERMISSIVE);
});

test.each([
  ['BASE32_TOTP', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'],
  ['BASE32_CROCKFORD', '0123456789ABCDEFGHJKMNPQRSTVWXYZ'],
  ['BASE32_Z', 'ybndrfg8ejkmcpqxot1uwisza345h769'],
  ['BASE64_BCRYPT', './ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789'],
])('%s writes its alphabet, unpadded', (name, symbols) => {
  const plain = library.defineEncoding({ symbols });
  expect(library[name].encode(noise(1001))).toBe(plain.encode(noise(1001)));
});

onEachBackend(() => {
  test.each([
    ['BASE32_TOTP', 'jbsw y3dp ehpk 3pxp', '48656c6c6f21deadbeef'],
    ['BASE32_TOTP', 'm-Y\t\r\n\f======', '66'],
    ['BASE32_CROCKFORD', '91jp-RV3f-dw', '48656c6c6f6f'],
    ['BASE32_CROCKFORD', 'IiLlOo00', '0842100000'],
    ['BASE32_CROCKFORD', 'U0', { kind: 'symbol', position: 0, read: 0, written: 0 }],
    ['BASE64_ANY', 'aGVsbG8gd29ybGQ', toHex(ascii('hello world'))],
    ['BASE64_ANY', '-_8= +/9', 'fbfffbff'],
    ['BASE64_PEM', 'Zm9v\r\nYmFy\r\n', '666f6f626172'],
    ['BASE64_PEM', 'SQ==QU0=', { kind: 'padding', position: 4, read: 4, written: 1 }],
    ['BASE64', 'SQ==QU0=', '49414d'],
  ])('%s reads %j', (name, text, expected) => expectDecodes(library[name], text, expected));

  test('a random 2FA secret has trailing bits', () => {
    expect(BASE32_TOTP.decode('X'.repeat(52))).toHaveLength(32);
    expect(outcome(() => BASE32_NOPAD.decode('X'.repeat(52)))).toMatchObject({
      kind: 'trailing',
      position: 51,
    });
  });

  test('BASE32_CROCKFORD and BASE64_PEM write what others read', () => {
    expect(library.BASE32_CROCKFORD.encode(fromHex('48656c6c6f6f'))).toBe('91JPRV3FDW');
    expect(library.BASE64_PEM.encode(new Uint8Array(49))).toBe(`${'A'.repeat(64)}\nAA==\n`);
  });

  test('BASE64_FORGIVING reads exactly what atob does', () => {
    const texts = fc.string({
      unit: fc.constantFrom(...'AAQQaz9+/=== \t\n\f\r\v-\u00a0'),
      maxLength: 9,
    });
    fc.assert(
      fc.property(texts, (text) => {
        let expected;
        try {
          expected = toHex(ascii(atob(text)));
        } catch {
          expected = expect.any(Object);
        }
        expect(outcome(() => BASE64_FORGIVING.decode(text))).toEqual(expected);
      }),
      { numRuns: 2000 },
    );
  });
});

test.skipIf(process.env.QUICK)('100 MB overflows no stack', () => {
  const bytes = new Uint8Array(1e8);
  bytes.set(noise(1000), 1e8 - 1000);
  for (const encoding of [BASE64, library.BASE64_MIME]) {
    const decoded = encoding.decode(encoding.encode(bytes));
    expect(sameBytes(decoded.subarray(1e8 - 2000), bytes.subarray(1e8 - 2000))).toBe(true);
  }
});
