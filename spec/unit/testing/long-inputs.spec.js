import { afterEach, describe, expect, test } from 'vitest';
import { HEX } from '../../../src/index.js';
import { verifyCodec } from '../../../src/testing/index.js';
import { thrown } from '../../support/values.js';

/** Hex on a simulated clock, which `encode` moves on by `cost(bytes)` milliseconds. */
function timed(cost, encode = HEX.encode) {
  let now = 0;
  const lengths = [];
  performance.now = () => now;
  const codec = {
    encode(bytes) {
      now += cost(bytes);
      lengths.push(bytes.length);
      return encode(bytes);
    },
    decode: HEX.decode,
  };
  return { codec, lengths, longest: () => lengths.reduce((a, b) => Math.max(a, b)) };
}

afterEach(() => delete performance.now);

const free = () => 0;
const quadratic = ({ length }) => 3e-6 * length ** 2;
const QUICK = { numRuns: 1 };

const failingPast = (limit, fail) => (bytes) => (bytes.length > limit ? fail() : HEX.encode(bytes));

const throwing = (error) => () => {
  throw error;
};

test('inputs have every short length, each side of the powers of two, and a few long ones', () => {
  const { codec, lengths, longest } = timed(free);
  verifyCodec(codec, QUICK);
  const sides = [2 ** 15, 2 ** 16].flatMap((power) => [power - 1, power, power + 1]);
  expect([...Array(301).keys(), ...sides].filter((n) => !lengths.includes(n))).toEqual([]);
  expect(longest()).toBe(200_000);
  const long = lengths.filter((length) => length > 20_000);
  expect(long).toEqual([...long].sort((a, b) => a - b));
  expect(long.length).toBeLessThan(50);
});

describe('past 20,000 bytes', () => {
  const limited = (fail) => timed(free, failingPast(20_000, fail)).codec;
  const tooLong = throwing(new RangeError('too long'));

  test('a codec or its reference may refuse, unless maxLength asks for more', () => {
    const reference = { decode: HEX.decode, encode: failingPast(40_000, throwing('too long')) };
    expect(() => verifyCodec(limited(tooLong), { ...QUICK, reference })).not.toThrow();
    const error = thrown(() => verifyCodec(limited(tooLong), { ...QUICK, maxLength: 30_000 }));
    expect(error.counterexample).toHaveLength(20_001);
  });

  test.each([
    ['gives no text', () => undefined],
    ['overflows in Firefox', throwing({ name: 'InternalError', message: 'too much recursion' })],
    [
      'hides an overflow in a cause',
      throwing(new Error('failed', { cause: new RangeError('Maximum call stack size exceeded') })),
    ],
  ])('a codec fails that %s', (_, fail) => {
    expect(thrown(() => verifyCodec(limited(fail), QUICK)).counterexample).toHaveLength(20_001);
  });
});

describe('inputs stop growing', () => {
  test('when calls get slow', () => {
    const { codec, lengths, longest } = timed(quadratic);
    verifyCodec(codec);
    expect(longest()).toBe(4097);
    expect(lengths.reduce((sum, length) => sum + quadratic({ length }), 0)).toBeLessThan(1000);
  });

  test('only in the shape that is slow', () => {
    const isRun = (bytes) => bytes.every((byte) => byte === bytes[0]);
    const cost = (bytes) => (isRun(bytes) ? 1000 : 0);
    const { codec, lengths } = timed(cost);
    verifyCodec(codec, QUICK);
    expect(lengths.filter((length) => length === 2 ** 16)).toHaveLength(1);
    expect(lengths).toContain(200_000);
  });

  test('but not for one pause', () => {
    const pauses = [300];
    const { codec, longest } = timed(({ length }) => (length === 20_000 && pauses.pop()) || 0);
    verifyCodec(codec, QUICK);
    expect([pauses, longest()]).toEqual([[], 200_000]);
  });
});

describe('a seed replays a failure on a slower machine', () => {
  const faulty = (bytes) => HEX.encode(bytes.map((byte, i) => (i === 9000 ? ~byte : byte)));
  const run = (cost, seed) => verifyCodec(timed(cost, faulty).codec, { ...QUICK, seed });

  test('that would not reach it otherwise', () => {
    expect(() => run(quadratic)).not.toThrow();
    const first = thrown(() => run(free));
    const again = thrown(() => run(quadratic, first.seed));
    expect([again.seed, again.message]).toEqual([first.seed, first.message]);
    expect(first.message).toContain('at index 9000 it has [255], not [0]');
  });

  test('and is in the message, where the caller chose the seed', () => {
    const first = thrown(() => run(free, -5));
    const [, portable] = first.message.match(/seed: -5 }, or on a slower machine .* (\d+) }$/);
    expect(first.seed).toBe(-5);
    expect(thrown(() => run(quadratic, Number(portable))).counterexample).toHaveLength(9001);
  });
});
