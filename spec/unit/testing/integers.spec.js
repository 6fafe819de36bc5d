import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BASE62, defineId, HEX, Id16, IntegerCodec, Radix, Ulid } from '../../../src/index.js';
import { ids, integers, verifyIntegerCodec } from '../../../src/testing/index.js';
import { thrown } from '../../support/values.js';
import { SEEDS } from './seeds.js';

const MAX_64 = 2n ** 64n - 1n;
const base62 = { encode: (value) => BASE62.encodeInteger(value), decode: BASE62.decodeInteger };
const hex64 = new IntegerCodec(HEX, { bits: 64 });

function wrongAt(base, fault) {
  const radix = new Radix(String.fromCharCode(...Array(base).keys()));
  const encode = (value) => radix.encodeInteger(value === fault ? 0 : value);
  return { encode, decode: radix.decodeInteger };
}

const zigzag = {
  encode: (value) =>
    BASE62.encodeInteger(value === -(62n ** 9n) / 2n ? 0 : value, { signed: true }),
  decode: (text) => BASE62.decodeInteger(text, { signed: true }),
};

const RANGE_LAW = 'a value out of range throws';

describe.each(SEEDS ?? [4648])('with the seed %i, verifyIntegerCodec catches a codec', (seed) => {
  // prettier-ignore
  test.each([
    ['that rounds', { ...base62, encode: (n) => base62.encode(BigInt(Number(n))) }, {}, 'round trip', 2n ** 53n + 1n],
    ['that gives an unsafe number', { ...base62, decode: (text) => Number(base62.decode(text)) }, {}, 'round trip', 2n ** 53n],
    ['that is wrong at 62^7', wrongAt(62, 62n ** 7n), {}, 'round trip', 62n ** 7n],
    ['that is wrong at 58^150', wrongAt(58, 58n ** 150n), {}, 'round trip', 58n ** 150n],
    ['that is wrong below 93^31', wrongAt(93, 93n ** 31n - 1n), {}, 'round trip', 93n ** 31n - 1n],
    ['that is wrong at a zigzag power', zigzag, { min: -MAX_64 }, 'round trip', -(62n ** 9n) / 2n],
    ['that gives no string', { encode: (n) => n, decode: (n) => n }, {}, 'round trip', 0n],
    ['that wraps past max', { ...hex64, encode: (n) => hex64.encode(n > 0n ? n & MAX_64 : n) }, { max: MAX_64 }, RANGE_LAW, MAX_64 + 1n],
    ['that drops a sign', { ...base62, encode: (n) => base62.encode(n < 0n ? -n : n) }, {}, RANGE_LAW, -1n],
    ['that does not sort', base62, { ordered: true }, 'texts sort as values do', [61n, 62n]],
  ])('%s', (_, codec, options, law, counterexample) => {
    const error = thrown(() => verifyIntegerCodec(codec, { ...options, seed }));
    expect(error).toMatchObject({ name: 'VerificationError', law, counterexample, seed });
  });
});

test('a fault that no edge shows is found at random', () => {
  const encode = (value) =>
    base62.encode(value.toString(2).includes('0011'.repeat(2)) && value > 2n ** 1024n ? 0 : value);
  const { law, counterexample } = thrown(() =>
    verifyIntegerCodec({ ...base62, encode }, { max: 2n ** 4000n }),
  );
  expect([law, counterexample > 2n ** 1024n]).toEqual(['round trip', true]);
});

test('sound codecs pass, also through forEach', () => {
  [base62, new IntegerCodec(HEX)].forEach(verifyIntegerCodec);
  const small = new IntegerCodec(HEX, { bits: 32 });
  verifyIntegerCodec({ ...small, decode: small.decodeNumber }, { max: 2 ** 32 - 1, ordered: true });
});

test.each([
  [() => verifyIntegerCodec({}), TypeError],
  [() => verifyIntegerCodec(base62, { sorted: true }), TypeError],
  [() => verifyIntegerCodec(base62, { ordered: 1 }), TypeError],
  [() => verifyIntegerCodec(base62, null), TypeError],
  [() => verifyIntegerCodec(base62, { numRuns: 0 }), RangeError],
  [() => integers({ max: -1 }), RangeError],
  [() => integers({ max: 2 ** 53 }), RangeError],
  [() => integers({ min: '1' }), TypeError],
  [() => ids(HEX), TypeError],
])('a bad argument is refused (%#)', (action, type) => expect(action).toThrow(type));

test('integers reaches the edges, and stays within its limits', () => {
  const [min, max] = [-(10n ** 20n) - 7n, 10n ** 30n + 7n];
  const values = fc.sample(integers({ min, max }), 20_000);
  const edges = [0n, min, max, 2n ** 53n, 2n ** 53n + 1n, 2n ** 64n - 1n, 62n ** 5n];
  expect(edges.filter((edge) => !values.includes(edge))).toEqual([]);
  expect(values.every((value) => value >= min && value <= max)).toBe(true);
  expect(fc.sample(integers(), 500).some((value) => value > 2n ** 500n)).toBe(true);
  fc.assert(
    fc.property(fc.bigInt(), fc.nat(3), (low, span) => {
      const limits = { min: low, max: low + BigInt(span) };
      return fc.sample(integers(limits), 20).every((n) => n >= limits.min && n <= limits.max);
    }),
    { numRuns: 20 },
  );
});

test.each([Id16, Ulid, defineId({ name: 'Bit', bits: 1 })])(
  'ids reaches the edges (%#)',
  (type) => {
    const sample = fc.sample(ids(type), 1000);
    const edges = [type.MIN, type.MAX, type.from(2n ** BigInt(type.bits - 1))];
    expect([sample.every(type.is), edges.filter((id) => !sample.includes(id))]).toEqual([true, []]);
  },
);

test('ids takes a type whose count of values is no power of two', () => {
  const from = (value) => `${value}`.padStart(6, '0');
  const sample = fc.sample(ids({ MAX: '999999', from, toUnsigned: BigInt }), 1000);
  expect(sample.filter((code) => !/^\d{6}$/.test(code))).toEqual([]);
  expect(sample).toEqual(expect.arrayContaining(['000000', '999999', '001000']));
});
