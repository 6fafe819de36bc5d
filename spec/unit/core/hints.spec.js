import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as library from '../../../src/index.js';
import { ascii, byteCodecsOf, thrown } from '../../support/values.js';

const { BASE64, BASE64_PEM, HEX, Id128 } = library;

const PEM_FILE = '-----BEGIN PUBLIC KEY-----\nZm9v\n-----END PUBLIC KEY-----\n';

test.each([
  ['BASE64', PEM_FILE, 'found a PEM header; use PEM.decode'],
  ['BASE64_PEM', PEM_FILE, 'found a PEM header; use PEM.decode'],
  ['BASE64URL', PEM_FILE, 'found a PEM header; use PEM.decode'],
  ['HEX', 'abc', 'an odd length, where each byte takes two symbols'],
  ['BASE64', 'Ym9keQ%3D%3D', 'found a percent escape'],
  ['BASE64_PEM', 'Zm9v\\nZm9v', 'found a backslash escape for a line break'],
  ['BASE64', 'YX5 Yn5 ', 'found white space, which may have been a "+"'],
  ['BASE64', 'Zm9v\nZm9vZm9v', 'found a line break, at 4'],
  ['BASE64', 'Zm-v*m9v', 'found "-"'],
  [
    'BASE64',
    'Zm-vYg',
    'found "-" of the URL-safe base64 alphabet, and padding is missing or wrong, at 2',
  ],
  ['BASE64', 'Zm9vY', ''],
  ['BASE32', 'mzxw1===', 'found "m"'],
  [
    'BASE64',
    'Basic ZGVtbzpncsO8bg==',
    'found white space, which may follow a word in front that is not data, at 5',
  ],
  [
    'BASE64',
    'Key Zm9v',
    'found white space, which may have been a "+", or may follow a word in front that is not data',
  ],
  [
    'BASE64',
    'fn5 fn5 fn5 fn5 ',
    'found white space, which may have been a "+"; to skip it, use BASE64_ANY',
  ],
  ['BASE64', 'Zm-vYmE==', 'found "-", at 2'],
  ['HEX', '\\x00ff10', 'found a \\x prefix'],
  ['ASCII85', 'y', 'found "y"'],
])('%s says of %j: %s', (name, text, hint) => {
  expect(library[name].tryDecode(text).error.hint).toBe(hint);
});

test('a failed decodeInto in place hints at the text as it was', () => {
  for (const head of [HEX.encodeText('-----BEGIN '), HEX.encodeText('\ufeff'), '2a2a']) {
    const text = ascii(`${head.repeat(900)}g0`);
    expect(thrown(() => HEX.decodeInto(text, text)).hint).toBe('found "g"');
  }
});

const withPadding = (codec, text) => {
  const bare = text.replace(/[=\s]+$/, '');
  return (
    Array.from({ length: 8 }, (_, count) => bare + '='.repeat(count)).find(codec.isValid) ?? text
  );
};

/** What a user would do on reading each hint. */
const CURES = [
  [/"[a-z]" in the wrong case/, (text) => text.replace(/[a-z]/g, (letter) => letter.toUpperCase())],
  [/"[A-Z]" in the wrong case/, (text) => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase())],
  [/may have been a "\+"/, (text) => text.replaceAll(' ', '+')],
  [/URL-safe base64/, (text) => text.replaceAll('-', '+').replaceAll('_', '/')],
  [/standard base64/, (text) => text.replaceAll('+', '-').replaceAll('/', '_')],
  [/padding is missing or wrong/, (text, codec) => withPadding(codec, text)],
];

/** What must be in the text, for a hint that only says what it found. */
const FINDINGS = [
  [/a line break(,|$)/, /[\r\n]|\\[nr]/],
  [/white space/, /[ \t]/],
  [/non-ASCII/, /[^\0-\x7f]/],
  [/percent escape/, /%[\da-f]{2}/i],
  [/byte-order mark/, /^(0x)?\ufeff/i],
  [/a 0x prefix/i, /^0x/i],
  [/unexpected padding|after the padding/, /=/],
];

const MISHAPS = [
  (text) => text.toLowerCase(),
  (text) => text.toUpperCase(),
  (text) => text.replaceAll('+', ' '),
  (text) => text.replaceAll('+', '-').replaceAll('/', '_'),
  (text) => text.replaceAll('-', '+').replaceAll('_', '/'),
  (text) => text.replaceAll('=', ''),
  (text) => text.replaceAll('=', '%3D'),
  (text) => `${text}=`,
  (text) => `0x${text}`,
  (text) => `\ufeff${text}`,
  (text) => text.slice(1),
  ...[...'\n *é-_+/=lO'].map((odd) => (text) => text.slice(0, 3) + odd + text.slice(4)),
];

test('a hint is true of its text, and one that names a cure is cured by it', () => {
  const seen = new Set();
  const codecs = byteCodecsOf(library).map(([, codec]) => codec);
  const damage = fc.array(fc.constantFrom(...MISHAPS), { minLength: 1, maxLength: 3 });
  const bytes = fc.uint8Array({ maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(fc.constantFrom(...codecs), bytes, damage, (codec, input, mishaps) => {
      const text = mishaps.reduce((sofar, mishap) => mishap(sofar), codec.encode(input));
      const hint = codec.tryDecode(text).error?.hint ?? '';
      const applying = (rows) => rows.filter(([words]) => words.test(hint) && seen.add(words));
      for (const [, trace] of applying(FINDINGS)) expect(text, hint).toMatch(trace);
      const named = /found (".*")/.exec(hint)?.[1].match(/^"(\\?.|\\u....)"/)?.[0];
      if (named) expect(text, hint).toContain(JSON.parse(named));
      const cures = applying(CURES);
      const cured = cures.reduce((sofar, [, cure]) => cure(sofar, codec), text);
      // A checksum is a second hurdle, of which a hint about the alphabet claims nothing.
      const kind = cures.length > 0 ? codec.tryDecode(cured).error?.kind : undefined;
      expect(kind === 'checksum' ? undefined : kind, hint).toBeUndefined();
    }),
    { numRuns: 12_000 },
  );
  expect([...CURES, ...FINDINGS].filter(([words]) => !seen.has(words))).toEqual([]);
});

test('a stream and an ID name no cure that they cannot vouch for', () => {
  const decoder = library.createDecoder(BASE64_PEM);
  expect(thrown(() => decoder.update(PEM_FILE)).hint).toContain('PEM');
  expect(Id128.tryParse(`${'A'.repeat(9)}+`).error.hint).toBe('found "+", at 9');
  expect(BASE64.tryDecode('AAA-').error.hint).toContain('URL-safe');
});

test('white space that MIME does not skip names a preset that does, unless it may be a "+"', () => {
  const { BASE64_MIME, BASE64_ANY } = library;
  for (const text of ['Zm9vYmFy\r\n YmF6\r\n', 'Zm9v\r\n\tYmFy\r\n YmF6', 'Zm9v YmFyYmF6']) {
    expect(BASE64_MIME.tryDecode(text).error.hint).toBe('found white space; use BASE64_ANY');
    expect(BASE64_ANY.decodeText(text)).toBe('foobarbaz');
  }
  for (const text of ['fn5 fn5 fn5 fn5 ', 'QUJD QUJ', 'QUJDQUJ ']) {
    expect(BASE64_MIME.tryDecode(text).error.hint).toContain('a "+"');
  }
});

test.each([
  [() => library.createEncoder(BASE64).update('hi'), /^bytes must .* use TextEncoder$/],
  [() => library.PEM.encode('A', 'hi'), /use TextEncoder$/],
  [() => BASE64.encode('hi'), /use encodeText$/],
  [() => library.defineEncoding({ symbols: '0123456789' }), /use a Radix/],
  [() => library.defineEncoding({ symbols: 'acgt', padding: '=' }), /4 symbols take no padding/],
  [() => library.defineEncoding({ symbol: '01' }), /use symbols, bitOrder/],
  [() => BASE64.encode('\x1f\x8b'), /atob.* stringToBytes.* HEX\.decode.* UTF-8 use encodeText$/],
  [() => library.defineEncoding({ symbols: 'aAbB', ignoreCase: true }), /ignoreCase clashes/],
  [() => new library.Radix('aAb', { ignoreCase: true }), /ignoreCase clashes/],
  [() => library.defineEncoding({ symbols: 'aa' }), /name it once/],
  [() => library.BASE62.encodeInteger(-5), /signed/],
  [() => library.BASE62.encodeInteger(5, { pad: 2 }), /use width, signed/],
])('an error of usage names the way out (%#)', (mistake, advice) => {
  expect(mistake).toThrow(advice);
});

test('a string that is written to a stream of bytes names the stream that converts it', async () => {
  const { readable, writable } = library.createEncodeStream(BASE64);
  writable
    .getWriter()
    .write('hi')
    .catch(() => {});
  await expect(readable.getReader().read()).rejects.toThrow(
    /^a chunk must .* use TextEncoderStream$/,
  );
});

test('a negative varint names both ways to write it, and each gives its own bytes', () => {
  const varint = (signed) => new library.IntegerCodec(HEX, { layout: 'varint', signed });
  expect(() => varint(false).encode(-7)).toThrow(/signed: true for a sint64.* int64.*asUintN\(64/);
  expect(varint(true).encode(-7)).toBe('0d');
  expect(varint(false).encode(BigInt.asUintN(64, -7n))).toBe('f9ffffffffffffffff01');
});

test('a word in front of any valid base64 is named', () => {
  const words = fc.constantFrom('Basic', 'Bearer', 'token', 'Negotiate');
  const isNamed = fc.property(words, fc.uint8Array({ minLength: 1 }), (word, bytes) => {
    const { hint } = BASE64.tryDecode(`${word} ${BASE64.encode(bytes)}`).error;
    expect(hint).toContain('a word in front');
  });
  fc.assert(isNamed);
});
