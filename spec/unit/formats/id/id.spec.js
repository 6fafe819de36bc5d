import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import * as library from '../../../../src/index.js';
import { ascii, fromHex, thrown, toHex } from '../../../support/values.js';
import { readVectors } from '../../../support/vectors.js';

const {
  BASE32_CROCKFORD,
  BASE58,
  BASE64,
  BASE64URL_NOPAD,
  HEX,
  Id16,
  Id32,
  Id64,
  Id128,
  IntegerCodec,
  defineId,
} = library;
const UserId = defineId({ name: 'UserId', bits: 64, prefix: 'user_' });
const Ticket = defineId({ name: 'Ticket', bits: 40, encoding: BASE32_CROCKFORD });

test.each([
  ...readVectors('integers').filter((row) => row.type === 'id'),
  {
    preset: 'Id64',
    text: 'B21CkMCtWZA',
    signed: '535157120202267024',
    unsigned: '535157120202267024',
  },
  {
    preset: 'Id64',
    text: 'fHH_W21Typg',
    signed: '8967229101212682904',
    unsigned: '8967229101212682904',
  },
  {
    preset: 'Id64',
    text: 'jHamKFSl5oM',
    signed: '-8325284168998721917',
    unsigned: '10121459904710829699',
  },
  { preset: 'Id64', text: 'AAAAAAAAAAE', signed: '1', unsigned: '1' },
])('$preset $text is $signed', ({ preset, text, signed, unsigned }) => {
  const { from, parse, toSigned, toUnsigned } = library[preset];
  expect([from(BigInt(signed)), from(BigInt(unsigned)), parse(text), parse(ascii(text))]).toEqual(
    Array(4).fill(text),
  );
  expect([toSigned(text), toUnsigned(text)]).toEqual([BigInt(signed), BigInt(unsigned)]);
});

test('the ready-made kinds have their lengths and bounds', () => {
  expect([Id16, Id32, Id64, Id128].map((type) => [type.name, type.MIN.length])).toEqual([
    ['Id16', 3],
    ['Id32', 6],
    ['Id64', 11],
    ['Id128', 22],
  ]);
  expect([Id16.MIN, Id16.MAX, Id16.bits, Object.isFrozen(Id16)]).toEqual(['AAA', '__8', 16, true]);
  expect([-32768, 65535].map(Id16.from)).toEqual(['gAA', '__8']);
  for (const value of [-32769, 65536])
    expect(thrown(() => Id16.from(value))).toEqual(
      new RangeError('the value does not fit the 16 bits of Id16'),
    );
});

test('an ID is its prefix and the big-endian bytes in its encoding', () => {
  const lsb = BASE64URL_NOPAD.specification().bitOrder('lsb').encoding();
  const wrapped = BASE64URL_NOPAD.specification().wrap(4, '.').encoding();
  const encodings = fc.constantFrom(
    BASE64URL_NOPAD,
    BASE64,
    HEX,
    BASE32_CROCKFORD,
    BASE58,
    library.Z85,
    lsb,
    wrapped,
  );
  const widths = fc.oneof(fc.constant(64), fc.integer({ min: 1, max: 200 }));
  fc.assert(
    fc.property(encodings, widths, fc.string(), fc.bigInt(), (encoding, bits, prefix, any) => {
      const type = defineId({ name: 'Some', bits, encoding, prefix });
      const value = BigInt.asUintN(bits, any);
      const id = type.from(value);
      expect(id).toBe(prefix + new IntegerCodec(encoding, { bits }).encode(value));
      expect([type.toUnsigned(id), type.toSigned(id)]).toEqual([value, BigInt.asIntN(bits, value)]);
      expect([type.from(type.toSigned(id)), type.fromBytes(type.toBytes(id)), type.is(id)]).toEqual(
        [id, id, true],
      );
    }),
    { numRuns: 500 },
  );
});

test('compare is by unsigned value, which is not the order of the text', () => {
  const ids = [0n, 25n << 58n, 52n << 58n, -1n].map(Id64.from);
  expect([...ids].reverse().sort(Id64.compare)).toEqual(ids);
  expect([...ids].sort()).not.toEqual(ids);
  expect([
    Id128.compare(Id128.MIN, Id128.MAX),
    Id128.compare(Id128.MAX, Id128.MAX),
    Id128.compare(Id128.MAX, Id128.MIN),
  ]).toEqual([-1, 0, 1]);
});

test('parse gives the canonical spelling, and is takes only that', () => {
  expect(Ticket.parse('oooo-ooiz')).toBe('0000001Z');
  expect(['0000001Z', '0000001z', '0000001', 5, null, ascii('0000001Z')].map(Ticket.is)).toEqual([
    true,
    ...Array(5).fill(false),
  ]);
  expect(Ticket.tryParse('0000001z')).toEqual({ ok: true, value: '0000001Z' });
});

test('random takes every bit from crypto.getRandomValues', () => {
  const source = vi
    .spyOn(crypto, 'getRandomValues')
    .mockImplementation((bytes) => bytes.fill(0xab));
  expect(toHex(Id64.toBytes(Id64.random()))).toBe('ab'.repeat(8));
  expect(defineId({ name: 'Odd', bits: 12, encoding: HEX }).random()).toBe('0bab');
  source.mockRestore();
  expect(new Set(Array.from({ length: 1000 }, Id64.random)).size).toBe(1000);
});

test.each([
  [Id64, '', 'invalid length at 0: expected 11 symbols'],
  [Id64, 'AAAAAAAAAB', 'invalid length at 10: expected 11 symbols'],
  [Id64, 'AAAAAAAAAAEAAAA', 'invalid length at 11: expected 11 symbols'],
  [Id64, 'AAAAAAAAAAE=', 'invalid length at 11: found unexpected padding'],
  [Id64, 'AAAAAAAAAAB', 'non-zero trailing bits at 10'],
  [Id64, 'AAAAAAAAAAC', 'non-zero trailing bits at 10'],
  ...[0, 4, 5, 9, 10].map((at) => [
    Id64,
    `${'A'.repeat(at)}\u0141`.padEnd(11, 'A'),
    `invalid symbol at ${at}: found a non-ASCII character`,
  ]),
  [UserId, 'user_AAA*AAAAAAE', 'invalid symbol at 8: found "*"'],
  [UserId, 'usxr_AAAAAAAAAAE', 'invalid symbol at 2: expected the prefix "user_"'],
  [UserId, 'use', 'invalid length at 3: expected the prefix "user_"'],
  [
    defineId({ name: 'Short', bits: 16, encoding: BASE58 }),
    '2',
    'invalid length at 1: expected 2 bytes, found 1',
  ],
  [
    defineId({ name: 'Odd', bits: 12, encoding: HEX }),
    '1000',
    'value out of range at 0: the value does not fit 12 bits',
  ],
])('%$: $name refuses %j', (type, text, message) => {
  expect(type.tryParse(text).error.message).toBe(message);
  for (const read of [type.parse, type.toSigned, type.toUnsigned, type.toBytes])
    expect(() => read(text)).toThrow(message);
});

test('an error counts what was read from the start of the prefix', () => {
  expect(UserId.tryParse('user_AAAAA*AAAAE').error).toMatchObject({ read: 9, written: 3 });
  expect(UserId.tryParse('user_*AAAAAAAAAE').error).toMatchObject({ read: 0, written: 0 });
});

test("an error of a user's codec passes unchanged", () => {
  const failure = new Error('mine');
  const encoding = {
    encode: HEX.encode,
    decode: vi.fn().mockImplementation(() => {
      throw failure;
    }),
  };
  expect(thrown(() => defineId({ name: 'Mine', bits: 8, encoding }).tryParse('00'))).toBe(failure);
});

test.each([
  [() => Id64.from(2 ** 53), RangeError, 'bigint'],
  [() => Id64.fromBytes(fromHex('00')), RangeError, 'Id64 takes 8 bytes, not 1'],
  [() => defineId({ name: 'Odd', bits: 12 }).fromBytes(fromHex('1000')), RangeError, '12 bits'],
  [() => defineId({ bits: 8 }), TypeError, 'needs a name'],
  [() => defineId({ name: 'A' }), RangeError, 'bits must be'],
  [() => defineId({ name: 'A', bits: 65537 }), RangeError, 'from 1 to 65536'],
  [() => defineId({ name: 'A', bits: 8, encoding: {} }), TypeError, 'codec'],
  [() => defineId({ name: 'A', bits: 8, prefx: '' }), TypeError, 'prefx'],
])('%s is refused', (action, type, words) => {
  expect(action).toThrow(type);
  expect(action).toThrow(words);
});

test.each([
  ['Id128', Id128],
  ['Uuid', library.Uuid],
  ['Ksuid', library.Ksuid],
])('the bytes of %s are an array of their own', (_, type) => {
  const zeros = type.toBytes(type.MIN);
  type.toBytes(type.MAX);
  expect([new Set(zeros), zeros.buffer.byteLength]).toEqual([new Set([0]), type.bits / 8]);
});

test.each([
  ['t_AB-CD', 'invalid length at 7: expected 8 symbols'],
  ['t_A-B-C-D-E-', 'invalid length at 12: expected 8 symbols'],
  ['t_AB-CD-01-12-34', 'invalid length at 14: expected 8 symbols'],
  ['t_*BCD', 'invalid length at 6: found "*", at 2'],
  ['t_AB*D', 'invalid length at 6: found "*", at 4'],
  ['t_ABCD0112*', 'invalid length at 10: found "*"'],
])('%s has the wrong count of symbols', (text, message) => {
  const Ticket = defineId({ name: 'Ticket', bits: 40, encoding: BASE32_CROCKFORD, prefix: 't_' });
  expect(Ticket.tryParse(text).error.message).toBe(message);
});

test('a hint names a cure only if that gives an ID', () => {
  const Key = defineId({ name: 'Key', bits: 16, encoding: library.BASE64_NOPAD });
  expect(Key.tryParse('AQI=').error.hint).toBe('found unexpected padding');
  expect(Key.tryParse('A*I=').error.hint).toBe('found "*", at 1');
  expect(Key.tryParse('A=').error.hint).toBe('found "=", at 1');
});

test('concatenated texts are no ID, though they give its bytes', () => {
  const Pair = defineId({ name: 'Pair', bits: 16, encoding: BASE64 });
  expect(Pair.tryParse('AQ==Ag==').error).toMatchObject({ kind: 'length', position: 5 });
});

test('a codec that throws no Error still gives an issue', () => {
  function decode() {
    throw null;
  }
  const Odd = defineId({ name: 'Odd', bits: 8, encoding: { encode: toHex, decode } });
  expect(Odd['~standard'].validate('00').issues).toEqual([
    { message: 'invalid Odd: the codec refused it' },
  ]);
});
