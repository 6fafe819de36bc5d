import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as library from '../../../../src/index.js';
import { ascii, thrown } from '../../../support/values.js';
import { readVectors } from '../../../support/vectors.js';

const { ASCII85, BASE32, BASE32HEX_NOPAD, BASE58, BASE64URL, HEX, HEXUPPER, IntegerCodec, Z85 } =
  library;
const hex = (options) => new IntegerCodec(HEX, options);
const codecs = fc.constantFrom(HEX, BASE32, BASE64URL, BASE58, ASCII85, Z85);
const endians = fc.constantFrom('big', 'little');

test.each(readVectors('integers').filter((row) => row.type === 'integer'))(
  'agrees with Python on $value in $codec',
  ({ codec, options, value, text }) => {
    const { encode, decode } = new IntegerCodec(library[codec], options);
    expect(encode(BigInt(value))).toBe(text);
    expect([decode(text), decode(ascii(text))]).toEqual([BigInt(value), BigInt(value)]);
  },
);

test('writes known values', () => {
  expect(new IntegerCodec(BASE64URL).encode(12345)).toBe('MDk=');
  expect(new IntegerCodec(HEXUPPER, { bits: 32 }).encode(12345)).toBe('00003039');
  expect(new IntegerCodec(BASE32, { signed: true }).encode(-12345)).toBe('Z7DQ====');
  expect([0, -0, 255, 256].map(hex().encode)).toEqual(['00', '00', 'ff', '0100']);
  expect([0, -1, 127, 128, -128, -129].map(hex({ signed: true }).encode)).toEqual([
    '00',
    'ff',
    '7f',
    '0080',
    '80',
    'ff7f',
  ]);
  expect(Object.isFrozen(hex())).toBe(true);
});

test('each width takes its boundaries, at one length, and refuses one past them', () => {
  for (let bits = 1; bits <= 130; bits++) {
    for (const signed of [false, true]) {
      const top = 1n << BigInt(signed ? bits - 1 : bits);
      const bottom = signed ? -top : 0n;
      const size = Math.ceil(bits / 8);
      const codec = hex({ bits, signed });
      for (const value of [bottom, 0n, top - 1n]) {
        expect(codec.encode(value)).toBe(
          BigInt.asUintN(size * 8, value)
            .toString(16)
            .padStart(size * 2, '0'),
        );
        expect(codec.decode(codec.encode(value))).toBe(value);
      }
      for (const value of [bottom - 1n, top]) expect(() => codec.encode(value)).toThrow(RangeError);
      const wider = hex({ bits: size * 8, signed });
      for (const value of bits % 8 ? [top, ...(signed ? [bottom - 1n] : [])] : []) {
        expect(codec.tryDecode(wider.encode(value)).error).toMatchObject({
          kind: 'range',
          position: 0,
        });
      }
    }
  }
});

test('any value comes back through any codec, in either byte order', () => {
  fc.assert(
    fc.property(codecs, endians, fc.bigInt(), (through, endian, value) => {
      const codec = new IntegerCodec(through, { signed: value < 0n, endian, canonical: true });
      expect(codec.decode(codec.encode(value))).toBe(value);
    }),
  );
  const huge = -(7n ** 500_000n);
  expect(hex({ signed: true }).decode(hex({ signed: true }).encode(huge)) === huge).toBe(true);
});

test('length never falls as a value grows, and an ordered alphabet at fixed width sorts', () => {
  const values = fc.bigInt(0n, 2n ** 80n - 1n);
  const fixed = new IntegerCodec(BASE32HEX_NOPAD, { bits: 80 });
  fc.assert(
    fc.property(fc.constantFrom(HEX, BASE32, BASE64URL, Z85), values, values, (through, a, b) => {
      const { encode } = new IntegerCodec(through);
      expect(encode(a).length).toBeLessThanOrEqual(encode(a + b).length);
      expect(fixed.encode(a) < fixed.encode(b)).toBe(a < b);
    }),
  );
});

test('longer forms and the empty text are read, unless canonical', () => {
  expect(['', '0000', '0001'].map(hex().decode)).toEqual([0n, 0n, 1n]);
  expect(['', 'ffff'].map(hex({ signed: true }).decode)).toEqual([0n, -1n]);
  expect(thrown(() => hex({ canonical: true }).decode('')).message).toBe(
    'invalid length at 0: expected 1 byte, found 0',
  );
  expect(thrown(() => hex({ canonical: true }).decode('000100')).message).toBe(
    'invalid length at 4: expected 2 bytes, found 3',
  );
  const { isValid } = hex({ canonical: true, signed: true, endian: 'little' });
  expect(['ffff', '7f00', '8000', '7fff'].map(isValid)).toEqual([false, false, true, true]);
});

test('a fixed width refuses another count of bytes', () => {
  expect(thrown(() => hex({ bits: 16 }).decode('01'))).toMatchObject({
    kind: 'length',
    position: 2,
  });
  expect(thrown(() => hex({ bits: 16 }).decode('000001'))).toMatchObject({
    kind: 'length',
    position: 4,
  });
  expect(thrown(() => hex({ bits: 16 }).decode('00*1'))).toMatchObject({
    kind: 'symbol',
    position: 2,
  });
  expect(hex({ bits: 16, canonical: true }).decode('0001')).toBe(1n);
});

test('decodeNumber never rounds', () => {
  const { encode, decodeNumber } = hex({ signed: true });
  for (const sign of [1n, -1n]) {
    expect(decodeNumber(encode(sign * (2n ** 53n - 1n)))).toBe(
      Number(sign) * Number.MAX_SAFE_INTEGER,
    );
    expect(thrown(() => decodeNumber(encode(sign * 2n ** 53n))).message).toMatch(
      /^value out of range at 0: .* use decode/,
    );
  }
});

test("a user's codec gets strings, and keeps its arrays", () => {
  const kept = Buffer.of(0xfe, 0xff);
  const codec = { encode: HEX.encode, decode: (text) => (text === 'it' ? kept : undefined) };
  expect(new IntegerCodec(codec, { signed: true, endian: 'little' }).decode(ascii('it'))).toBe(-2n);
  expect([...kept]).toEqual([0xfe, 0xff]);
});

test.each([
  [() => hex().encode(1.5), RangeError, 'not a whole number'],
  [() => hex().encode(NaN), RangeError, 'not a whole number'],
  [() => hex().encode(2 ** 53), RangeError, 'pass a bigint'],
  [() => hex().encode(-1), RangeError, 'signed: true'],
  [() => hex({ bits: 8 }).encode(256), RangeError, 'does not fit 8 unsigned bits'],
  [() => hex({ bits: 8, signed: true }).encode(128), RangeError, 'does not fit 8 signed bits'],
  [() => hex().encode('1'), TypeError, 'a bigint or a number, not a string'],
  [() => hex().decode(1), TypeError, 'buffer'],
  ...[0, -8, 1.5, 2 ** 27 + 1, Infinity].map((bits) => [
    () => hex({ bits }),
    RangeError,
    'bits must be a whole number from 1 to 134217728',
  ]),
  [() => hex({ bits: '8' }), TypeError, 'bits must be of type number'],
  [() => hex({ endian: 'middle' }), RangeError, 'big or little'],
  [() => hex({ width: 8 }), TypeError, 'unknown option "width"'],
  [() => hex(null), TypeError, 'options must be an object'],
  [() => hex(32), TypeError, 'options must be an object'],
  ...[undefined, { encode() {} }, { decode() {} }].map((codec) => [
    () => new IntegerCodec(codec),
    TypeError,
    'encode and decode',
  ]),
])('%s is refused', (action, type, words) => {
  expect(action).toThrow(type);
  expect(action).toThrow(words);
});
