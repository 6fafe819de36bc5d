import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rankReadings } from '../../../src/formats/detect/detect.js';
import { findNearMiss } from '../../../src/formats/detect/near-miss.js';
import { rankPasted } from '../../../src/formats/detect/pasted.js';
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
  ['de ad be ef ', 'HEX'],
  ['deadbeef\n', 'HEX'],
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

describe('an ID', () => {
  const time = new Date('2024-02-29T12:00:00Z');
  const UserId = library.defineTypeId('api_user');

  test.each([
    ['Uuid', library.UuidV7],
    ['Ulid', library.Ulid],
    ['Ksuid', library.Ksuid],
    ['defineTypeId', UserId],
  ])('is first read by %s, with its time', (name, type) => {
    for (let seed = 0; seed < 50; seed++) {
      const bytes = type.toBytes(type.minAt(time));
      bytes.set(noise(7, seed), bytes.length - 7);
      const id = type.fromBytes(bytes);
      expect(detect(id)[0]).toEqual({ name, bytes });
      expect(rankReadings(id)[0].time).toEqual(time);
    }
  });

  test('has no time unless it holds one, and a TypeID has its prefix as a label', () => {
    expect(rankReadings(library.Uuid.MAX)[0]).toMatchObject({ name: 'Uuid', time: undefined });
    expect(rankReadings(UserId.MAX)[0]).toMatchObject({ label: 'api_user', time: undefined });
    expect(namesOf(`user_${'z'.repeat(26)}`)).not.toContain('defineTypeId');
  });

  test('from a far future is listed after base62', () => {
    const names = namesOf(library.Ksuid.MAX);
    expect(names.filter((name) => /Ksuid|62/.test(name))).toEqual(['BASE62', 'Ksuid']);
  });
});

describe('a pasted text', () => {
  const firstOf = (text) => rankPasted(text)[0];

  test.each(['68 69\n68 69', '68 69 68 69 ', ' 68 69 \r\n 68 69 \r\n', '686\n96869\n', '68696869'])(
    '%j is hex first',
    (text) => expect(firstOf(text)).toMatchObject({ name: 'HEX', bytes: ascii('hihi') }),
  );

  test('is read without its line breaks and indents, but for the spaces of base45', () => {
    expect(firstOf('  aGVs\n  bG8=\n')).toMatchObject({ name: 'BASE64', bytes: ascii('hello') });
    const bytes = library.BASE45.decode(' A0');
    expect(rankPasted(' A0\n')).toContainEqual(expect.objectContaining({ name: 'BASE45', bytes }));
    expect(rankPasted('\u00a0aGk=')).toEqual([]);
  });

  test("keeps the lines of a frame, and a dump's offsets", () => {
    expect(rankPasted(PEM.encode('A', noise(9))).map(({ name }) => name)).toEqual(['PEM']);
    expect(firstOf('000010 68 69 68 69\n000014\n').name).not.toBe('HEX');
  });
});

describe('a near miss', () => {
  const ADDRESS = 'bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t4';
  const LEGACY = '1A1zP1eP5QGefi2DMPTfTL5SLmv7DivfNa';
  const JWT = 'eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.c2ln';
  const UUID = 'f81d4fae-7dec-11d0-a765-00a0c91e6bf6';
  const put = (text, at, symbols) => text.slice(0, at) + symbols + text.slice(at + symbols.length);

  test('names a mistyped address, and the place in the text as it was given', () => {
    expect(findNearMiss(`\n ${put(ADDRESS, 25, 'w')}\n`)).toMatchObject({
      name: 'SEGWIT',
      message:
        'looks like a SegWit address, with a bad checksum: the character at 27 is likely mistyped',
      suspects: [27],
    });
  });

  test.each([
    ['SEGWIT', ADDRESS, 3, 'x2bO'],
    ['SEGWIT', ADDRESS.toUpperCase(), 3, 'X2B'],
    ['BECH32', BECH32.encode('npub', noise(32)), 5, 'x2o'],
    ['BECH32M', BECH32M.encode('key', noise(20)), 4, 'x2i'],
    ['BASE58CHECK', LEGACY, 0, 'x0'],
  ])('of %s is found at each place of %s', (name, text, start, typos) => {
    for (let at = start; at < text.length; at++) {
      const typo = typos[at % typos.length];
      if (typo === text[at]) continue;
      expect(findNearMiss(put(text, at, typo)), typo).toMatchObject({ name, suspects: [at] });
    }
  });

  test.each([
    [put(put(ADDRESS, 9, 'x'), 30, 'x'), /SegWit.*characters at 9 and 30 are/, [9, 30]],
    [BECH32M.encodeWords('bc', BECH32.decodeWords(ADDRESS).words), /SegWit.*needs bech32's/, []],
    [ADDRESS.slice(0, -1), /SegWit address, with a bad checksum/, []],
    [`bitcoin:${ADDRESS}`, /SegWit.*the scheme/, undefined],
    [put(LEGACY, 2, 'z1'), /base58check.*characters at 2 and 3 are/, [2, 3]],
    [LEGACY.slice(0, -1), /base58check, with a bad checksum/, []],
    [put(library.BASE58CHECK.encode(noise(78)), 3, 'x'), /base58check/, [3]],
    ['00000000: 4865 6c6c 6f0a     Hello.\n', /dump: remove the offset/, [...Array(9).keys()]],
    ['000010 68 69 68 69\n000014\n', /dump/, [0, 1, 2, 3, 4, 5]],
    ['0000000 6548 6c6c\n0000004\n', /dump: dump again/, undefined],
    ['000000 00 00 00 00\n*\n000020\n', /dump: dump again/, undefined],
    ['0x48 0x65', /list of bytes in hex: remove each 0x/, [0, 1]],
    ['{ 0x48,\n 0x5 }', /remove each 0x/, [2, 3]],
    ["b'\\x48\\x65'", /remove each \\x/, [2, 3]],
    [`Bearer ${JWT}`, /JWT: remove "Bearer"/, [0, 1, 2, 3, 4, 5]],
    [put(JWT, 25, '*'), /JWT, with a fault at 25: found "\*"/, [25]],
    [`${JWT}A`, /JWT, with a fault at 41/, [41]],
    [JWT.slice(0, -5), /JWT: a token has three parts/, []],
    [put(UUID, 3, 'g'), /UUID, with a fault at 3/, [3]],
    [`urn:uuid:${UUID}`, /UUID: remove/, [...Array(9).keys()]],
    ['-----BEGIN A-----\nAA*A\n-----END A-----\n', /PEM, with a fault at 20/, [20]],
    ['data:a/b;base64,AA*A', /data URL, with a fault at 18/, [18]],
  ])('%j is %s', (text, message, suspects) => {
    const miss = findNearMiss(text);
    expect(miss.message).toMatch(message);
    if (suspects) expect(miss.suspects).toEqual(suspects);
  });

  test('is not found in a valid text', () => {
    const chain = PEM.encode('A', noise(9)).repeat(2);
    const texts = [ADDRESS, LEGACY, JWT, JWT.replace('.', '.\r\n'), UUID, chain, 'data:,a', '0x48'];
    texts.push(BECH32M.encodeWords('bc', [1]));
    texts.push(
      LEGACY.toLowerCase().replaceAll('l', 'k'),
      '',
      ' ',
      '68 69',
      BECH32M.encode('a', noise(9)),
      'bc1d'.repeat(10),
    );
    for (const name of ['HEX', 'BASE32', 'BASE32_Z', 'BASE36', 'BASE62', 'BASE64URL_NOPAD']) {
      for (let size = 1; size < 40; size += 3) texts.push(library[name].encode(noise(size)));
    }
    expect(texts.filter(findNearMiss)).toEqual([]);
  });
});
