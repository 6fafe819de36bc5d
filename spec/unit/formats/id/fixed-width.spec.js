import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as library from '../../../../src/index.js';
import { radixModel } from '../../../support/radix-model.js';
import { noise, toHex } from '../../../support/values.js';

const { BASE36, BASE58, BASE62, HEX, Ksuid, Radix, ShortUuid, Ulid, Uuid } = library;
const { defineId, defineTypeId } = library;

const User = defineTypeId('user');

afterEach(() => vi.useRealTimers());

describe('positional', () => {
  const define = (bits, encoding = BASE62) =>
    defineId({ name: 'N', bits, encoding, prefix: 'n_', positional: true });

  test('pads the number to the width of MAX, so an ordered alphabet sorts', () => {
    const cases = fc.integer({ min: 1, max: 1300 }).chain((bits) => {
      const value = fc.bigInt(0n, (1n << BigInt(bits)) - 1n);
      return fc.tuple(fc.constant(bits), fc.constantFrom(BASE36, BASE58, BASE62), value, value);
    });
    fc.assert(
      fc.property(cases, ([bits, radix, a, b]) => {
        const { from, toUnsigned, is } = define(bits, radix);
        const { encodeInteger } = radixModel(radix.symbols);
        const width = encodeInteger((1n << BigInt(bits)) - 1n).length;
        expect(from(a)).toBe(`n_${encodeInteger(a).padStart(width, radix.symbols[0])}`);
        expect([toUnsigned(from(a)), is(from(a)), from(a) < from(b)]).toEqual([a, true, a < b]);
      }),
    );
  });

  test.each([
    ['n_1', 'invalid length at 3: expected 2 symbols'],
    ['n_001', 'invalid length at 4: expected 2 symbols'],
    ['n_0*', 'invalid symbol at 3: found "*"'],
    ['n_01\n', 'invalid length at 4: found a line break'],
    ['n_48', 'value out of range at 2: the value does not fit 8 bits'],
  ])('refuses %j', (text, message) => {
    expect(define(8).tryParse(text).error.message).toBe(message);
    expect(define(8, { ...BASE62 }).tryParse(text).error.message).toBe(message);
  });

  test('needs a radix that holds the value, and calls one that was changed', () => {
    expect(() => define(8, HEX)).toThrow('needs a Radix as its encoding, not another codec');
    expect(() => define(8, { encode() {}, decode() {} })).toThrow('not an object');
    expect(() => define(17, Radix.from(BASE62, { maxLength: 2 }))).toThrow('maxLength, 2 bytes');
    const encodeInteger = (...args) => BASE36.encodeInteger(...args).toUpperCase();
    expect(define(16, { ...BASE36, encodeInteger }).parse('n_000z')).toBe('n_000Z');
  });

  test('without it, an ID is spelt by its bytes', () => {
    const { MIN, MAX } = defineId({ name: 'N', bits: 64, encoding: BASE62, positional: false });
    expect([MIN, MAX]).toEqual(['00000000', 'LygHa16AHYF']);
  });
});

describe.each([
  [Uuid, '00000000-0000-0000-0000-000000000000', 'ffffffff-ffff-ffff-ffff-ffffffffffff'],
  [ShortUuid, '1'.repeat(22), 'xBuEXKpA6iqZQK5Kf2TnkV'],
  [Ulid, '0'.repeat(26), '7'.padEnd(26, 'Z')],
  [Ksuid, '0'.repeat(27), 'aWgEPTl1tmebfsQzFP4bxwgy80V'],
  [User, 'user_'.padEnd(31, '0'), 'user_7'.padEnd(31, 'z')],
])('$0.name', (type, min, max) => {
  test('has one width, and gives its bytes back', () => {
    expect([type.MIN, type.MAX]).toEqual([min, max]);
    const size = type.bits / 8;
    fc.assert(
      fc.property(fc.uint8Array({ minLength: size, maxLength: size }), (bytes) => {
        const id = type.fromBytes(bytes);
        expect([id.length, type.is(id), type.toBytes(id)]).toEqual([min.length, true, bytes]);
      }),
    );
  });

  test('refuses another length, and makes IDs that differ', () => {
    for (const text of [min.slice(0, -1), `${min}1`, `${min}\n`]) {
      expect([type.tryParse(text).error.kind, type.is(text)]).toEqual(['length', false]);
    }
    expect(new Set(Array.from({ length: 500 }, type.random).filter(type.is)).size).toBe(500);
  });
});

test.each([
  [Uuid, 4],
  [ShortUuid, 4],
  [User, 7],
])(
  '$0.name.random has its version and variant, and no other fixed bit after its time',
  (type, version) => {
    const values = Array.from({ length: 200 }, () =>
      BigInt.asUintN(80, type.toUnsigned(type.random())),
    );
    expect(values.reduce((a, b) => a & b).toString(16)).toBe(`${version}0008000000000000000`);
    expect(values.reduce((a, b) => a | b).toString(16)).toBe(`${version}fffbfffffffffffffff`);
  },
);

describe.each([
  [Ulid, 1, '01a2b3c4d5e6'],
  [User, 1, '01a2b3c4d5e6'],
  [Ksuid, 1000, (Math.floor(0x01a2b3c4d5e6 / 1000) - 14e8).toString(16)],
])('$0.name.random', (type, tick, time) => {
  function at(now) {
    vi.setSystemTime(now);
    return type.random();
  }

  test('starts with the time, and sorts by it as text', () => {
    expect(toHex(type.toBytes(at(0x01a2b3c4d5e6))).slice(0, time.length)).toBe(time);
    const times = fc.integer({ min: 14e11, max: 4e12 });
    fc.assert(fc.property(times, fc.nat(), (now, later) => at(now) < at(now + tick + later)));
  });

  test('refuses a clock that it cannot hold', () => {
    expect(() => at(-1)).toThrow('the clock is outside');
    expect(() => at(2 ** 48)).toThrow('the clock is outside');
  });
});

test('a UUID is read in either case, and in no other shape', () => {
  const id = Uuid.fromBytes(noise(16));
  expect([Uuid.parse(id.toUpperCase()), Uuid.is(id.toUpperCase())]).toEqual([id, false]);
  const messageOf = (text) => Uuid.tryParse(text).error.message;
  const put = (at, character) => id.slice(0, at) + character + id.slice(at + 1);
  expect(messageOf(id.replaceAll('-', ''))).toBe(
    'invalid length at 32: found 32 bare digits with no hyphens; use parseAny',
  );
  expect(messageOf(put(13, '0'))).toBe('invalid symbol at 13: expected a hyphen, found "0"');
  for (const character of ['g', '-', '\u0130']) {
    expect(messageOf(put(35, character))).toContain('at 35: expected a hexadecimal digit');
  }
});

test("a ULID is read as Crockford's base32, and is never past 128 bits", () => {
  expect(Ulid.parse('oil'.padEnd(26, 'z').replace('zz', 'z-z'))).toBe('011'.padEnd(26, 'Z'));
  expect(Ulid.tryParse('8'.padEnd(26, '0')).error.kind).toBe('range');
  expect(Ulid.tryParse('0U'.padEnd(26, '0')).error).toMatchObject({ kind: 'symbol', position: 1 });
});

test('a TypeID is as strict as its specification', () => {
  expect([User.name, User.prefix, defineTypeId('').from(32)]).toEqual([
    'TypeId<user>',
    'user_',
    '10'.padStart(26, '0'),
  ]);
  for (const start of ['user_0A', 'user_0o', 'user_0-', 'user_8', 'USER_', 'user__', 'user0', '']) {
    expect(User.tryParse(start.padEnd(31, '0')).ok).toBe(false);
  }
  for (const prefix of ['a', 'a__b', 'a'.repeat(63)])
    expect(defineTypeId(prefix).prefix).toBe(`${prefix}_`);
  for (const prefix of ['A', 'a1', '_a', 'a_', 'é', 'a\n', 'a'.repeat(64)]) {
    expect(() => defineTypeId(prefix)).toThrow(RangeError);
  }
  expect(() => defineTypeId()).toThrow('the prefix must be a string, not undefined');
});

test('each standard ID has its name', () => {
  const names = [Uuid, ShortUuid, Ulid, Ksuid].map(({ name }) => name);
  expect(names).toEqual(['Uuid', 'ShortUuid', 'Ulid', 'Ksuid']);
  expect(() => defineTypeId('User')).toThrow('up to 63 letters');
});

test('a UUID with text around it is none', () => {
  expect([`0${Uuid.MIN}`, `${Uuid.MIN}0`].map(Uuid.is)).toEqual([false, false]);
});

test("a positional ID may fill its radix's maxLength, and may have a changed copy of a radix", () => {
  const encoding = Radix.from(BASE62, { maxLength: 2 });
  const define = (encoding) => defineId({ name: 'N', bits: 16, encoding, positional: true });
  expect(define(encoding).MAX).toBe('H31');
  expect(define({ ...encoding }).toUnsigned('H31')).toBe(65535n);
});
