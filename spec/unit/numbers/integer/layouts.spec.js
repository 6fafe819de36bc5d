import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as library from '../../../../src/index.js';
import * as mini from '../../../../src/mini/index.js';
import { integers, verifyIntegerCodec } from '../../../../src/testing/index.js';
import { byteCodecsOf, thrown, toHex } from '../../../support/values.js';

const { BASE32HEX_NOPAD, BASE62, BASE64_SORTABLE, BASE64URL_NOPAD, HEX, IntegerCodec } = library;

const FAR = 2n ** 1100n;
const inHex = (options) => new IntegerCodec(HEX, options);
const faultIn = (action) => (({ kind, position }) => [kind, position])(thrown(action));

const VARINT = { layout: 'varint' };
const ZIGZAG = { layout: 'varint', signed: true };
const SORTABLE = { layout: 'sortable' };

test.each([
  [VARINT, 0n, '00'],
  [VARINT, 127n, '7f'],
  [VARINT, 128n, '8001'],
  [VARINT, 300n, 'ac02'],
  [VARINT, 2n ** 64n - 1n, 'ffffffffffffffffff01'],
  [ZIGZAG, -1n, '01'],
  [ZIGZAG, 1n, '02'],
  [ZIGZAG, -64n, '7f'],
  [ZIGZAG, 64n, '8001'],
  [SORTABLE, 0n, '14'],
  [SORTABLE, 1n, '1501'],
  [SORTABLE, -1n, '13fe'],
  [SORTABLE, -255n, '1300'],
  [SORTABLE, -5551212n, '11ab4b93'],
  [SORTABLE, 2n ** 64n - 1n, '1cffffffffffffffff'],
  [SORTABLE, 2n ** 64n, '1d09010000000000000000'],
  [SORTABLE, -(2n ** 64n), '0bf6feffffffffffffffff'],
])('%j writes %d as %s', (options, value, text) => {
  const { encode, decode } = inHex({ ...options, canonical: true });
  expect([encode(value), decode(text)]).toEqual([text, value]);
});

const SORTABLE_MAX = 2n ** 2040n - 1n;

test.each([
  [BASE64URL_NOPAD, VARINT, {}],
  [BASE62, { ...VARINT, bits: 64 }, { max: 2n ** 64n - 1n }],
  [HEX, { ...ZIGZAG, bits: 1100 + 1 }, { min: -FAR, max: FAR - 1n }],
  [BASE64_SORTABLE, SORTABLE, { min: -SORTABLE_MAX, max: SORTABLE_MAX, ordered: true }],
  [BASE32HEX_NOPAD, { ...SORTABLE, signed: false }, { max: SORTABLE_MAX, ordered: true }],
  [mini.HEX, { ...SORTABLE, bits: 20 }, { max: 2 ** 20 - 1, ordered: true }],
  [HEX, { ...SORTABLE, bits: 8, signed: true }, { min: -128, max: 127, ordered: true }],
  [BASE64_SORTABLE, { bits: 64 }, { max: 2n ** 64n - 1n, ordered: true }],
  [HEX, { bits: 33, signed: true, endian: 'little' }, { min: -(2 ** 32), max: 2 ** 32 - 1 }],
])('the laws of integers hold (%#)', (codec, options, limits) => {
  verifyIntegerCodec(new IntegerCodec(codec, { ...options, canonical: true }), limits);
});

test.each([
  [VARINT, '', 'length', 0],
  [VARINT, 'ac', 'length', 2],
  [VARINT, 'ac0200', 'length', 4],
  [VARINT, 'acx2', 'symbol', 2],
  [{ ...VARINT, bits: 8 }, 'ac02', 'range', 0],
  [{ ...ZIGZAG, bits: 8 }, '8002', 'range', 0],
  [SORTABLE, '', 'length', 0],
  [SORTABLE, '1601', 'length', 4],
  [SORTABLE, '1d', 'length', 2],
  [SORTABLE, '0bf6ff', 'length', 6],
  [SORTABLE, '1414', 'length', 2],
  [SORTABLE, '0a', 'range', 0],
  [SORTABLE, '1e00', 'range', 0],
  [{ ...SORTABLE, signed: false }, '13fe', 'range', 0],
  [{ ...SORTABLE, bits: 8 }, '160100', 'range', 0],
])('%j refuses %j as %s at %i', (options, text, ...fault) => {
  expect(faultIn(() => inHex(options).decode(text))).toEqual(fault);
  expect(inHex(options).isValid(text)).toBe(false);
});

test.each([
  [VARINT, '8000', 0n],
  [ZIGZAG, '818000', -1n],
  [SORTABLE, '160001', 1n],
  [SORTABLE, '1500', 0n],
  [SORTABLE, '13ff', 0n],
  [SORTABLE, '1d00', 0n],
  // As FoundationDB's Python binding writes it.
  [SORTABLE, '1d08ffffffffffffffff', 2n ** 64n - 1n],
  [SORTABLE, '0bfefe', -1n],
])('%j reads the long form %s, but not with canonical', (options, text, value) => {
  expect([inHex(options).decode(text), inHex(options).decodeAll(text)]).toEqual([value, [value]]);
  const { decode, decodeAll } = inHex({ ...options, canonical: true });
  expect([thrown(() => decode(text)).kind, thrown(() => decodeAll(text)).kind]).toEqual([
    'length',
    'length',
  ]);
});

test.each([
  [{ layout: 'leb128' }, /bytes, varint or sortable/],
  [{ ...VARINT, endian: 'little' }, /leave endian out/],
  [{ ...SORTABLE, endian: 'big' }, /leave endian out/],
])('%j is refused', (options, message) => {
  expect(thrown(() => inHex(options))).toMatchObject({ name: 'RangeError', message });
});

test('sortable takes just the codecs that keep the order of bytes', () => {
  const { withChecksum, withPrefix } = library;
  const digest = (bytes) => Uint8Array.of(bytes.reduce((sum, byte) => sum + byte, 0));
  const codecs = {
    ...Object.fromEntries(byteCodecsOf(library)),
    prefixed: withPrefix(BASE64_SORTABLE, 'key_'),
    own: { encode: toHex, decode: HEX.decode },
    lsb: HEX.specification().bitOrder('lsb').encoding(),
    'ended by ~': HEX.specification().wrap(76, '~').encoding(),
    checked: withChecksum(HEX, { size: 1, digest }),
  };
  const refusalOf = (codec) => {
    try {
      new IntegerCodec(codec, SORTABLE);
    } catch (error) {
      return `${error}`;
    }
  };
  const taken = Object.keys(codecs).filter((name) => !refusalOf(codecs[name]));
  expect(taken.filter((name) => !name.startsWith('HEX')).sort()).toEqual(
    'BASE32HEX_NOPAD BASE32_CROCKFORD BASE32_DNSSEC BASE64_SORTABLE own prefixed'.split(' '),
  );
  expect(refusalOf(BASE62)).toMatch(/^RangeError: .*BASE64_SORTABLE, BASE32HEX_NOPAD or HEX/);
  const bytes = fc.array(fc.constantFrom(0, 1, 127, 255)).map((list) => Uint8Array.from(list));
  fc.assert(
    fc.property(bytes, bytes, fc.constantFrom(...taken), (a, b, name) => {
      const { encode } = codecs[name];
      expect(encode(a) < encode(b)).toBe(Buffer.compare(a, b) < 0);
    }),
  );
});

describe('several values in one text', () => {
  const list = fc.array(integers({ min: -(2n ** 70n), max: 2n ** 70n }), { maxLength: 4 });

  test.each([[ZIGZAG], [SORTABLE], [{ bits: 72, signed: true }]])('come back (%j)', (options) => {
    const { encode, encodeAll, decodeAll } = inHex(options);
    fc.assert(
      fc.property(list, (values) => {
        expect(encodeAll(values)).toBe(values.map(encode).join(''));
        expect(decodeAll(encodeAll(values))).toEqual(values);
      }),
    );
  });

  test('sort as tuples do', () => {
    const { encodeAll } = new IntegerCodec(BASE64_SORTABLE, SORTABLE);
    const isLess = ([a, ...moreA], [b, ...moreB]) =>
      b !== undefined && (a === undefined || a < b || (a === b && isLess(moreA, moreB)));
    fc.assert(
      fc.property(list, list, list, (start, endA, endB) => {
        const [a, b] = [start.concat(endA), start.concat(endB)];
        expect(encodeAll(a) < encodeAll(b)).toBe(isLess(a, b));
      }),
    );
  });

  test('may come from any iterable', () => {
    const { encodeAll } = inHex(VARINT);
    for (const values of [new Set([1, 300n]), Uint16Array.of(1, 300), [1, 300].values()]) {
      expect(encodeAll(values)).toBe('01ac02');
    }
    for (const values of ['', '12', 5, null, {}, ['1']]) {
      expect(() => encodeAll(values)).toThrow(TypeError);
    }
    expect(() => encodeAll([1, -1])).toThrow(RangeError);
  });

  test.each([
    [VARINT, '01ac', 'length', 4],
    [SORTABLE, '141601', 'length', 6],
    [SORTABLE, '14ff', 'range', 0],
    [{ bits: 16 }, '000100', 'length', 6],
    [{ bits: 12 }, '00011000', 'range', 0],
  ])('%j refuses %s', (options, text, ...fault) => {
    expect(faultIn(() => inHex(options).decodeAll(text))).toEqual(fault);
  });

  test('need a layout that shows where each ends', () => {
    expect(() => inHex().encodeAll([])).toThrow(TypeError);
    expect(() => inHex().decodeAll('')).toThrow(/bits, or the layout/);
  });
});

test('a varint of a megabyte comes back', () => {
  const value = (1n << 7_000_000n) / 3n;
  const { encode, decode } = inHex(VARINT);
  expect(encode(value) === `${'d5aa'.repeat(499_999)}d52a`).toBe(true);
  expect(decode(encode(value)) === value).toBe(true);
});

describe('a signed radix', () => {
  const signed = { signed: true };

  test('writes the zigzag', () => {
    const texts = [0, -1, 1, -2, -31, 31].map((value) => BASE62.encodeInteger(value, signed));
    expect(texts).toEqual(['0', '1', '2', '3', 'z', '10']);
    expect(BASE62.encodeInteger(-1, { signed: true, width: 3 })).toBe('001');
    fc.assert(
      fc.property(integers({ min: -FAR }), (value) => {
        expect(BASE62.decodeInteger(BASE62.encodeInteger(value, signed), signed)).toBe(value);
      }),
    );
  });

  test('counts the sign in bits', () => {
    const read = (value) =>
      BASE62.tryDecodeInteger(BASE62.encodeInteger(value, signed), { signed: true, bits: 8 });
    const outcomes = [-129, -128, 127, 128].map(read).map((one) => one.value ?? one.error.kind);
    expect(outcomes).toEqual(['range', -128n, 127n, 'range']);
  });

  test('is named by the error for a negative value', () => {
    expect(() => BASE62.encodeInteger(-5)).toThrow(/signed: true/);
  });

  test('decodeNumber never rounds', () => {
    const most = Number.MAX_SAFE_INTEGER;
    expect(['G7', BASE62.encodeInteger(most)].map(BASE62.decodeNumber)).toEqual([999, most]);
    expect(BASE62.decodeNumber(BASE62.encodeInteger(-most, signed), signed)).toBe(-most);
    for (const [value, options] of [[2n ** 53n], [-(2n ** 53n), signed]]) {
      const text = BASE62.encodeInteger(value, options);
      expect(faultIn(() => BASE62.decodeNumber(text, options))).toEqual(['range', 0]);
    }
  });
});
