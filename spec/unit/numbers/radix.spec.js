import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as library from '../../../src/index.js';
import { radixModel } from '../../support/radix-model.js';
import { ascii, fromHex, latin1, noise, sameBytes, thrown, toHex } from '../../support/values.js';
import { readVectors } from '../../support/vectors.js';

const { BASE32_CROCKFORD, BASE36, BASE58, BASE58_FLICKR, BASE62, BASE62_LOWER_FIRST, Radix } =
  library;
const ordered = (base) => latin1(Uint8Array.from({ length: base }, (_, i) => 128 - base + i));
const decimal = (options) => new Radix('0123456789', options);

test.each(readVectors('integers').filter((row) => row.type === 'radix'))(
  'agrees with Python on $value',
  (row) => {
    const radix = row.preset ? library[row.preset] : new Radix(row.symbols);
    expect(radix.encodeInteger(BigInt(row.value))).toBe(row.text);
    expect(radix.decodeInteger(row.text)).toBe(BigInt(row.value));
    expect(radix.encode(fromHex(row.bytes))).toBe(row.bytesText);
    expect(toHex(radix.decode(ascii(row.bytesText)))).toBe(row.bytes);
  },
);

test('keeps precision, leading zeros and size', () => {
  expect(BASE62_LOWER_FIRST.encodeInteger(123456789)).toBe('8m0Kx');
  expect(BASE62_LOWER_FIRST.decodeInteger('ZZZZZZZZZZ')).toBe(839299365868340223n);
  expect(['', '00', '0000', '001234'].map(fromHex).map(BASE58.encode)).toEqual([
    '',
    '1',
    '11',
    '12PM',
  ]);
  expect(['', '11', '12PM'].map(BASE58.decode).map(toHex)).toEqual(['', '0000', '001234']);
  expect(thrown(() => BASE58_FLICKR.decodeInteger('Z'.repeat(22), { bits: 128 })).message).toBe(
    'value out of range at 0: the value does not fit 128 bits',
  );
  expect(decimal().decodeInteger('255', { bits: 8 })).toBe(255n);
  expect(BASE36.decodeInteger('Zz')).toBe(1295n);
  expect(Object.isFrozen(BASE58)).toBe(true);
});

test('agrees with toString up to base 36', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 2, max: 36 }),
      fc.bigInt(0n, 2n ** 3000n),
      fc.nat(3000),
      (base, big, shift) => {
        const radix = new Radix(BASE36.symbols.slice(0, base));
        const value = big >> BigInt(shift);
        expect(radix.encodeInteger(value)).toBe(value.toString(base));
        expect(radix.decodeInteger(value.toString(base))).toBe(value);
      },
    ),
  );
});

describe('agrees with schoolbook division', () => {
  test('in every base, on both sides of the longest matrix', () => {
    for (let base = 2; base <= 128; base++) {
      const radix = new Radix(ordered(base));
      for (const length of [1, 7, 8, 9, 127, 128, 129]) {
        for (const bytes of [
          new Uint8Array(length).fill(255),
          Uint8Array.of(0, 0, ...noise(length, base)),
        ]) {
          const text = radixModel(ordered(base)).encode(bytes);
          expect([radix.encode(bytes), toHex(radix.decode(text))]).toEqual([text, toHex(bytes)]);
        }
      }
    }
  });

  test.each([2, 3, 10, 58, 65, 128])('around every split point of base %i', (base) => {
    const symbols = ordered(base);
    const radix = new Radix(symbols);
    const model = radixModel(symbols);
    const splits = [32, 64, 128, 192, 256, 384, 512, 1024, 2048].flatMap((count) => [
      count - 1,
      count,
      count + 1,
    ]);
    for (const count of [...Array(70).keys(), 174, 175, 176, ...splits]) {
      const power = BigInt(base) ** BigInt(count);
      for (const value of [
        power - 1n,
        power,
        power + 1n,
        power / 7n,
        2n ** BigInt(count),
        2n ** BigInt(count) - 1n,
      ]) {
        const text = model.encodeInteger(value);
        expect(radix.encodeInteger(value)).toBe(text);
        expect(radix.decodeInteger(text)).toBe(value);
        expect(radix.encode(radix.decode(text))).toBe(text);
      }
    }
  });
});

test('length never falls as a value grows; fixed width is fixed, and sorts', () => {
  const values = fc.bigInt(0n, 2n ** 128n);
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 128 }), values, values, (base, a, b) => {
      const { encodeInteger, decodeInteger } = new Radix(ordered(base));
      const [first, second] = [a, b].map((value) => encodeInteger(value, { width: 129 }));
      expect(encodeInteger(a).length).toBeLessThanOrEqual(encodeInteger(a + b).length);
      expect([first.length, first < second, decodeInteger(first)]).toEqual([129, a < b, a]);
    }),
  );
  const huge = 7n ** 900n;
  expect(decimal().encodeInteger(huge, { width: 1000 })).toBe(String(huge).padStart(1000, '0'));
  expect(decimal().encodeInteger(7, { width: 150_000 })).toBe('7'.padStart(150_000, '0'));
});

describe('Radix.from', () => {
  test('reads Crockford as a number, where the encoding reads a bit stream', () => {
    const radix = Radix.from(BASE32_CROCKFORD);
    expect(radix.encodeInteger(0x48656c6c6f6fn)).toBe('28CNP6RVVF');
    expect(radix.decodeInteger('o-i-L')).toBe(33n);
    expect(radix.encodeInteger(2n ** 128n - 1n, { width: 26 })).toBe(`7${'Z'.repeat(25)}`);
  });

  test('drops padding, and adds options to what it keeps', () => {
    const padded = library.BASE64_MIME.specification().translate('.', '=').encoding();
    expect([...'=.\n'].map(Radix.from(padded).interpret).map(({ kind }) => kind)).toEqual([
      'invalid',
      'invalid',
      'ignored',
    ]);
    const first = Radix.from(BASE36, { ignore: '_', maxLength: 8 });
    const second = Radix.from(first, { ignore: ' ', translate: { from: '!', to: '1' } });
    expect([second.decodeInteger('! _Z'), second.maxLength]).toEqual([71n, 8]);
  });
});

describe('maxLength', () => {
  test('refuses a long text at once', () => {
    expect(thrown(() => BASE58.decode(`*${'z'.repeat(1e7)}`)).message).toBe(
      'invalid length at 89500: the value is longer than maxLength, 65536 bytes',
    );
    expect(thrown(() => BASE58.encode(new Uint8Array(65537)))).toEqual(
      new RangeError('the input is longer than maxLength, 65536 bytes'),
    );
  });

  test.each([1, 7, 8, 9, 200])('is exact at %i, both ways', (maxLength) => {
    const radix = decimal({ maxLength });
    const limit = 256n ** BigInt(maxLength);
    expect(radix.decodeInteger(radix.encodeInteger(limit - 1n))).toBe(limit - 1n);
    expect(radix.encode(radix.decode(String(limit - 1n)))).toBe(String(limit - 1n));
    expect(thrown(() => radix.encodeInteger(limit)).message).toBe(
      `the value is longer than maxLength, ${maxLength} bytes`,
    );
    for (const decode of [radix.decodeInteger, radix.decode]) {
      expect(thrown(() => decode(String(limit)))).toMatchObject({
        kind: 'length',
        hint: expect.stringContaining('maxLength'),
      });
    }
    expect([maxLength, maxLength + 1].map((count) => radix.isValid('0'.repeat(count)))).toEqual([
      true,
      false,
    ]);
  });

  test('counts symbols, and not ignored characters', () => {
    const radix = decimal({ maxLength: 1, ignore: ' ' });
    expect(radix.decodeInteger(`2${' '.repeat(5000)}55`)).toBe(255n);
    expect(radix.encodeInteger(1, { width: 3 })).toBe('001');
    expect(thrown(() => radix.decode(' 0 0 0 0'))).toMatchObject({ kind: 'length', position: 7 });
  });

  test('can be raised', () => {
    const radix = Radix.from(BASE58, { maxLength: Infinity });
    expect(sameBytes(radix.decode(radix.encode(noise(100_000))), noise(100_000))).toBe(true);
  });
});

test.each([
  ['12l4', 'invalid symbol at 2: found "l"'],
  ['12\u0141', 'invalid symbol at 2: found a non-ASCII character'],
  ['0x12', 'invalid symbol at 0: found a 0x prefix'],
  ['', 'invalid length at 0: the text has no symbols'],
])('base58 explains %j', (text, message) => {
  expect(thrown(() => BASE58.decodeInteger(text)).message).toBe(message);
});

test.each([
  [() => BASE62.encodeInteger(-1), RangeError, 'negative'],
  [() => BASE62.encodeInteger(0.5), RangeError, 'whole number'],
  [() => BASE62.encodeInteger(62, { width: 1 }), RangeError, 'needs 2 symbols, and width is 1'],
  [() => BASE62.encodeInteger(1, { width: 0 }), RangeError, 'width must be'],
  [() => BASE62.encodeInteger(1, { width: 1e9 }), RangeError, 'width is longer than maxLength'],
  [() => BASE62.encodeInteger(1, 26), TypeError, 'options'],
  [() => BASE62.decodeInteger('1', { bits: 0 }), RangeError, 'bits must be'],
  [() => BASE62.decodeInteger('1', { width: 1 }), TypeError, 'unknown option'],
  [() => BASE62.encode('text'), TypeError, 'string'],
  [() => decimal({ maxLength: -1 }), RangeError, 'maxLength must be'],
  [() => Radix.from(library.Z85), TypeError, 'an Encoding or a Radix'],
  [() => Radix.from(null), TypeError, 'an Encoding or a Radix'],
])('%s is refused', (action, type, words) => {
  expect(action).toThrow(type);
  expect(action).toThrow(words);
});

test.each([
  [['0'], 'size', '2 to 128 symbols, not 1'],
  [['0'.repeat(129)], 'size', 'not 129'],
  [['0é'], 'ascii', 'é'],
  [['010'], 'duplicate', '"0"'],
  [['01', { ignore: '1' }], 'duplicate', '"1"'],
  [['01', { translate: { from: 'ab', to: '0' } }], 'translate', 'one length'],
  [['01', { padding: '=' }], 'field', 'padding'],
  [[10], 'field', 'symbols must be of type string'],
])('the alphabet %j is refused as %s', (parameters, kind, words) => {
  expect(thrown(() => new Radix(...parameters))).toMatchObject({
    name: 'SpecificationError',
    kind,
    message: expect.stringContaining(words),
  });
});

test.each([
  ['ab', 'found "a" in the wrong case'],
  ['ab*', 'found "a"'],
  ['gb', 'found "g"'],
])('the hint for %j names a cure only if it works', (text, hint) => {
  expect(new Radix('0123456789AB').tryDecode(text).error.hint).toBe(hint);
});

test('a wrong argument is named, and the console shows the symbols', () => {
  expect(() => new Radix('01', 7)).toThrow(/^options /);
  expect(() => Radix.from(BASE58, 'wide')).toThrow(/^options /);
  expect(() => Radix.from('01')).toThrow(/^the source /);
  expect(inspect(new Radix('01'))).toMatch(/^Radix .*"01"/);
});
