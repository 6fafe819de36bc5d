import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as otherCopy from '../../../../dist/index.js';
import * as library from '../../../../src/index.js';
import * as mini from '../../../../src/mini/index.js';
import { codeModel } from '../../../support/code-model.js';
import { ascii, thrown } from '../../../support/values.js';

const { BASE32, BASE32_CROCKFORD, BASE62, defineCode, SpecificationError, Z85 } = library;

const DIGITS = '0123456789';
const ASCII = String.fromCharCode(...Array(128).keys());
const define = (options) => defineCode({ name: 'Code', alphabet: DIGITS, length: 4, ...options });
const group = { size: 4, separator: '-' };
const VOUCHER = { name: 'Voucher', length: 7, check: 'symbol', group };
const Voucher = defineCode({ ...VOUCHER, alphabet: BASE32_CROCKFORD });

test('a type is frozen, and its methods work detached', () => {
  const { from, toUnsigned, parse, tryParse, is, random } = Voucher;
  expect(Voucher).toMatchObject({ name: 'Voucher', prefix: '', entropy: 35 });
  expect(Object.isFrozen(Voucher)).toBe(true);
  expect([Voucher.MIN, Voucher.MAX].map(toUnsigned)).toEqual([0n, 32n ** 7n - 1n]);
  expect([1234567, 1234567n].map(from)).toEqual(['0015-NM7A', '0015-NM7A']);
  expect(['oo15 nm7a\n', ascii('0-0I5NM7A')].map(parse)).toEqual(['0015-NM7A', '0015-NM7A']);
  expect(tryParse('0015NM7A')).toEqual({ ok: true, value: '0015-NM7A' });
  expect([random(), '0015NM7A', ascii('0015-NM7A'), null].map(is)).toEqual([
    true,
    false,
    false,
    false,
  ]);
  expect(Voucher['~standard'].validate('oo15nm7a')).toEqual({ value: '0015-NM7A' });
  expect(Voucher['~standard'].validate('U').issues).toEqual([
    { message: 'invalid Voucher: invalid symbol at 0: found "U"' },
  ]);
});

test('any options give the texts and errors of the model', () => {
  const types = fc
    .record({
      characters: fc.shuffledSubarray([...ASCII], { minLength: 3 }),
      length: fc.integer({ min: 1, max: 20 }),
      prefix: fc.constantFrom('', 'k_', 'é'),
      check: fc.constantFrom(undefined, 'symbol', 'crc32'),
      size: fc.nat(5),
    })
    .map(({ characters: [separator, ...symbols], size, ...options }) => ({
      ...options,
      alphabet: symbols.join(''),
      group: size > 0 ? { size, separator } : undefined,
    }));
  const edits = fc.tuple(fc.nat(30), fc.nat(2), fc.string({ unit: 'binary-ascii', maxLength: 2 }));
  fc.assert(
    fc.property(types, fc.bigInt(0n, 1n << 140n), edits, (options, number, [at, lost, added]) => {
      const [type, model] = [define(options), codeModel(options)];
      const value = number % BigInt(options.alphabet.length) ** BigInt(options.length);
      const code = model.from(value);
      expect([type.from(value), type.toUnsigned(code)]).toEqual([code, value]);
      const text = code.slice(0, at) + added + code.slice(at + lost);
      const { value: parsed, error } = type.tryParse(text);
      expect(parsed ?? [error.kind, error.position]).toEqual(model.parse(text));
    }),
  );
});

test('the longest code takes the widest check', () => {
  const options = { alphabet: '01', length: 1024, check: 'crc32' };
  expect(define(options).parse(define(options).MAX)).toBe(
    codeModel(options).from(2n ** 1024n - 1n),
  );
  expect(define({ alphabet: ASCII, length: 1024 }).MAX).toBe('\x7f'.repeat(1024));
});

describe('checks', () => {
  test.each([
    [DIGITS, 'symbol', '07945'],
    [`${DIGITS}X`, 'symbol', '07940'],
    [BASE62, 'crc32', '00G74RLNvk'],
  ])('the known text %#', (alphabet, check, text) => {
    expect(define({ alphabet, check }).is(text)).toBe(true);
  });

  test("the CRC is zlib's, of the symbols alone", () => {
    const Key = define({ alphabet: BASE62, length: 30, prefix: 'acme_', check: 'crc32', group });
    const symbols = Key.from(7n ** 60n)
      .slice(5)
      .replaceAll('-', '');
    const gzip = gzipSync(symbols.slice(0, 30));
    expect(BASE62.decodeNumber(symbols.slice(30))).toBe(gzip.readUInt32LE(gzip.length - 8));
  });

  test.each(['symbol', 'crc32'])('%s finds every single wrong symbol', (check) => {
    for (const base of [2, 3, 10, 11, 32, 37, 62, 127, 128]) {
      const alphabet = ASCII.slice(0, base);
      const type = define({ alphabet, length: 9, check });
      const code = type.from(BigInt(base) ** 9n / 7n);
      const texts = [...code].flatMap((_, at) =>
        [...alphabet].map((symbol) => code.slice(0, at) + symbol + code.slice(at + 1)),
      );
      expect(new Set(texts.filter(type.is))).toEqual(new Set([code]));
    }
  });

  test.each([
    [10, 2, 2.5],
    [32, 0.1, 0.3],
    [11, 0, 0],
  ])('in base %i, a check symbol misses from %d to %d%% of swaps', (base, least, most) => {
    const type = define({ alphabet: ASCII.slice(0, base), length: 3, check: 'symbol' });
    let [swaps, missed] = [0, 0];
    for (let value = 0; value < base ** 3; value++) {
      const [a, b, c, d] = type.from(value);
      swaps += b !== c;
      missed += b !== c && type.is(a + c + b + d);
    }
    expect((missed / swaps) * 100).toSatisfy((rate) => rate >= least && rate <= most);
  });
});

test.each([
  ['', 'invalid length at 0: expected the prefix "k_"'],
  ['K_07945', 'invalid symbol at 0: expected the prefix "k_"'],
  ['k_0794', 'invalid length at 6: expected 5 symbols, found 4'],
  ['k_079450', 'invalid length at 7: expected 5 symbols, found more'],
  ['k_07 945', 'invalid symbol at 4: found white space'],
  ['k_0\u0137945', 'invalid symbol at 3: found a non-ASCII character'],
  ['k_07946', 'invalid checksum at 2: the check does not match the symbols'],
])('%j is refused', (text, message) => {
  const { parse, toUnsigned } = define({ prefix: 'k_', check: 'symbol' });
  for (const read of [parse, toUnsigned]) {
    expect(thrown(() => read(text))).toMatchObject({ name: 'DecodeError', message });
  }
});

test('a value that is no code is refused', () => {
  for (const value of [-1, -1n, 10000, 0.5, 2 ** 53])
    expect(() => define().from(value)).toThrow(RangeError);
  expect(() => define().from('1')).toThrow(TypeError);
  expect(() => define().tryParse(1234)).toThrow(TypeError);
});

describe('alphabets', () => {
  test.each([
    ['mini', mini],
    ['another copy of the package', otherCopy],
    ['the main entry', library],
  ])('those of %s keep their rules for reading', (_, entry) => {
    const parse = (alphabet, text) => define({ alphabet }).tryParse(text).value;
    expect(defineCode({ ...VOUCHER, alphabet: entry.BASE32_CROCKFORD }).parse('oo15 nm7a')).toBe(
      '0015-NM7A',
    );
    expect(parse(entry.BASE36, 'AbC1')).toBe('abc1');
    expect(parse(entry.BASE64_MIME, 'ab\r\ncd')).toBe('abcd');
    expect(parse(entry.BASE64, 'abcd=')).toBe(undefined);
  });

  test('a separator changes neither its source nor other types', () => {
    const type = define({ alphabet: BASE32, group: { size: 3, separator: ' = ' } });
    expect(type.parse('=A\tBCD')).toBe('ABC = D');
    expect([BASE32.isValid('AAAA AAAA'), define({ alphabet: BASE32 }).is('AB CD')]).toEqual([
      false,
      false,
    ]);
  });

  test('white space in an alphabet stays a symbol', () => {
    const type = define({ alphabet: ' x', group: { size: 2, separator: '.' } });
    expect([type.from(5), type.parse('\n x x')]).toEqual([' x. x', ' x. x']);
  });
});

test.each([
  [{ name: '' }, TypeError, 'needs a name'],
  [{ size: 4 }, TypeError, 'unknown option "size"'],
  [{ prefix: 1 }, TypeError, 'prefix must be'],
  [{ alphabet: undefined }, TypeError, 'a string, a Radix or an Encoding, not undefined'],
  [{ alphabet: Z85 }, TypeError, 'a string, a Radix or an Encoding'],
  [{ alphabet: BASE32.specification() }, TypeError, 'a string, a Radix or an Encoding'],
  [{ alphabet: ['0', '1'] }, TypeError, 'not an array'],
  [{ alphabet: '0' }, SpecificationError, '2 to 128 symbols, not 1'],
  [{ alphabet: '010' }, SpecificationError, '"0"'],
  [{ alphabet: '01é' }, SpecificationError, 'non-ASCII'],
  [{ length: undefined }, RangeError, 'length must be'],
  [{ length: 0 }, RangeError, 'from 1 to 1024'],
  [{ length: 1025 }, RangeError, 'from 1 to 1024'],
  [{ check: 'luhn' }, RangeError, 'symbol or crc32'],
  [{ check: true }, TypeError, 'check must be'],
  [{ group: 4 }, TypeError, 'group must be'],
  [{ group: { size: 4 } }, TypeError, 'separator must be'],
  [{ group: { ...group, size: 0 } }, RangeError, 'size must be'],
  [{ group: { ...group, separator: '' } }, RangeError, 'must not be empty'],
  [{ group: { ...group, separator: '-0' } }, SpecificationError, '"0" is read as a symbol'],
  [{ group: { ...group, separator: '·' } }, SpecificationError, 'non-ASCII'],
  [{ alphabet: BASE32_CROCKFORD, group: { ...group, separator: 'o' } }, SpecificationError, '"o"'],
])('a bad option is refused at once (%#)', (options, Type, words) => {
  const error = thrown(() => define(options));
  expect([error.constructor, error.message]).toEqual([Type, expect.stringContaining(words)]);
});
