import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rankReadings } from '../../../src/formats/detect/detect.js';
import * as library from '../../../src/index.js';
import { rankings } from '../../support/rankings.js';
import { ascii, noise } from '../../support/values.js';

const { BASE58, BECH32, BECH32M, detect, MULTIBASE, PEM } = library;

const namesOf = (text) => detect(text).map(({ name }) => name);

test('the true reading is always listed, and is first for 95% or more', () => {
  const { listed, first, total } = rankings(library, 300);
  expect(listed).toBe(total);
  expect(first / total).toBeGreaterThanOrEqual(0.95);
});

test.each([
  ['HEX', 'DEADBEEF'],
  ['HEX_0X', '0x52908400098527886E0F7030069857D2e4169ee7'],
  ['BASE64', 'SGVsbG8sIHdvcmxkIQ=='],
  ['BASE64_MIME', library.BASE64_MIME.encode(noise(200))],
  ['BASE64_ANY', library.BASE64_PEM.encode(noise(200)).replaceAll('\n', '\n  ')],
  ['BASE32_NOPAD_NOCASE', library.BASE32.encode(noise(20)).toLowerCase()],
  ['BASE32_TOTP', 'jbsw y3dp ehpk 3pxp jbsw y3dp ehpk 3pxp'],
  ['ASCII85', '<~BP@~>'],
  ['BASE58CHECK', library.BASE58CHECK.encode(noise(21))],
  ['BECH32', BECH32.encode('lnurl', noise(100), { limit: 200 })],
  ['BECH32M', BECH32M.encode('a', noise(1))],
  ['PEM', PEM.encode('A', noise(9))],
  ['DATA_URL', 'data:,hi'],
  ['MULTIBASE', MULTIBASE.encode('base32', noise(36))],
  ['Uuid', library.Uuid.fromBytes(noise(16)).toUpperCase()],
  ['Ulid', library.Ulid.fromBytes(noise(16))],
])('puts %s first', (name, text) => {
  expect(namesOf(text)[0]).toBe(name);
  expect(detect(ascii(text))).toEqual(detect(text));
});

test('lists a lenient format only for what no strict one gives', () => {
  expect(namesOf('+/+/')).toEqual(['BASE64', 'BASE64_NOPAD', 'ASCII85', 'Z85']);
});

test('lists a lenient format whose bytes differ from a strict one', () => {
  expect(namesOf('Zm9v')).not.toContain('BASE64_MIME');
  expect(namesOf('MZXW6YTB').filter((name) => /NOCASE|TOTP/.test(name))).toEqual([]);
  expect(namesOf('0x00')).toContain('HEX_0X');
  expect(namesOf('00')).not.toContain('HEX_0X');
  // Each has a strict reading that shares its first byte, or is the start of it.
  expect(namesOf('aaaaaaab')).toContain('BASE32_NOPAD_NOCASE');
  expect(namesOf('AAAA\nAAAA\nAAAA\nAAAA\n')).toContain('BASE64_MIME');
});

test.each(['BASE32', 'BASE32HEX', 'BASE32_Z'])('lists %s by that name', (name) => {
  expect(detect(library[name].encode(noise(21)))).toContainEqual({ name, bytes: noise(21) });
});

const costIn = (name, text) => rankReadings(text).find((reading) => reading.name === name).cost;

test.each([
  ['as it is written', 'HEX', 'cafe', 16],
  ['in upper case', 'HEX', 'CAFE', 16 + 2],
  ['in lower case', 'BASE32_CROCKFORD', 'zw', 8 + 4 + 2],
  ['in mixed case, by its letters', 'BASE36', 'aZ09', 24 + 4 + 10 + 2],
  ['with a respelt symbol', 'BASE32_CROCKFORD', 'OW', 8 + 4 + 10],
  ['with skipped characters', 'BASE64_ANY', 'Zm 9v\t', 24 + 2 + 10 + 16],
  ['with a skipped character, in mixed case', 'BASE32_CROCKFORD', 'z-W', 8 + 4 + 10 + 2 + 8],
  ['in a frame', 'ASCII85', ' \n<~BP@~>', 0],
  ['with a frame that is its data', 'BASE85', '<~BP@', 32 + 5],
  ['with only the end of a frame', 'ASCII85', 'BP@<~>', 24 + 4 + 10 + 16],
])('the cost of a text %s', (_, name, text, cost) => {
  expect(costIn(name, text)).toBe(cost);
});

test('gives no reading for a broken PEM block, or for a bare multibase prefix', () => {
  expect(namesOf('-----BEGIN A-----\nAAAA\n')).not.toContain('PEM');
  expect(namesOf('f')).not.toContain('MULTIBASE');
  expect(detect('-----BEGIN é-----')).toEqual([]);
});

test('gives each block of a chain, and the words of bech32 that is not whole bytes', () => {
  expect(detect(PEM.encode('A', noise(1)) + PEM.encode('B', noise(2))).slice(0, 2)).toEqual([
    { name: 'PEM', bytes: noise(1) },
    { name: 'PEM', bytes: noise(2) },
  ]);
  const words = Uint8Array.of(0, 31, 7);
  expect(detect(BECH32.encodeWords('bc', words))[0]).toEqual({ name: 'BECH32', bytes: words });
});

test('gives nothing for a text with no data, or that no format reads', () => {
  expect(['', ' \n', 'héllo', 'm'.padEnd(9, '€')].map(detect)).toEqual([[], [], [], []]);
  expect(() => detect(5)).toThrow('not a number');
});

test('leaves out a positional base past its limit', () => {
  expect(namesOf(BASE58.encode(noise(2000)))[0]).toBe('BASE58');
  expect(namesOf('z'.repeat(200_000)).filter((name) => /58|62|36|MULTI/.test(name))).toEqual([]);
});

test('each reading is what its export gives', () => {
  const unit = fc.constantFrom(...'01279AFKMabfmuz+/-_= \n');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 16 }), (text) => {
      for (const { name, bytes } of detect(text)) {
        const decoded = library[name].decode(name === 'HEX' ? text.replace(/\s/g, '') : text);
        expect(decoded.bytes ?? decoded).toEqual(bytes);
      }
    }),
    { numRuns: 1000 },
  );
});

test.each([
  ['DE:AD:BE:EF', 'HEX_COLON'],
  ['de:ad:be:ef', 'HEX_COLON'],
  ['de ad be ef', 'HEX'],
  [' DEAD  BEEF\n', 'HEX'],
  ['de ad\r\nbe ef', 'HEX'],
])('%j is hex, with separators between its bytes', (text, name) => {
  expect(detect(text)[0]).toEqual({ name, bytes: Uint8Array.of(0xde, 0xad, 0xbe, 0xef) });
});

test.each(['a b', 'a:b', 'abc d', '000000 68 69 68 69\n000004\n'])('%j is not hex', (text) => {
  expect(detect(text).filter(({ name }) => name.startsWith('HEX'))).toEqual([]);
});

test('a JWT gives a reading for each part, and other dotted texts give none', () => {
  const { encodeText } = library.BASE64URL_NOPAD;
  const partsOf = (text) => detect(text).filter(({ name }) => name === 'BASE64URL_NOPAD');
  for (const rest of [
    ['{"sub":"é"}', 'mac'],
    ['{}', ''],
    ['', 'iv', 'secret', 'tag'],
  ]) {
    const parts = ['{"alg":"HS256"}', ...rest];
    const readings = parts.map((part) => ({
      name: 'BASE64URL_NOPAD',
      bytes: new TextEncoder().encode(part),
    }));
    expect(detect(parts.map(encodeText).join('.')).slice(0, parts.length)).toEqual(readings);
  }
  for (const text of ['mail.host.info', 'e30.e30', 'e30.e30.A', 'MTIz.e30.AA', 'bnVsbA.e30.AA']) {
    expect(partsOf(text)).toEqual([]);
  }
});
