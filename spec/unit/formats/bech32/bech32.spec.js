import { bech32, bech32m } from '@scure/base';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BECH32, BECH32M } from '../../../../src/index.js';
import { noise, thrown } from '../../../support/values.js';

const SYMBOLS = 'qpzry9x8gf2tvdw0s3jn54khce6mua7l';
const UNLIMITED = { limit: Infinity };

const labels = fc.stringMatching(/^[!-@[-~]{1,20}$/);
const words = fc.array(fc.nat(31), { maxLength: 63, size: 'max' });

const put = (text, at, character) => text.slice(0, at) + character + text.slice(at + 1);
const mistype = (text, at, step = 1) =>
  put(text, at, SYMBOLS[(SYMBOLS.indexOf(text[at]) + step) % 32]);

describe.each([
  ['BECH32', BECH32, bech32, BECH32M],
  ['BECH32M', BECH32M, bech32m, BECH32],
])('%s', (name, ours, scure, other) => {
  test('agrees with @scure/base', () => {
    fc.assert(
      fc.property(labels, words, fc.uint8Array({ maxLength: 300 }), (label, values, bytes) => {
        const text = scure.encode(label, values);
        expect(ours.encodeWords(label, values)).toBe(text);
        expect(ours.decodeWords(text.toUpperCase())).toEqual({
          label,
          words: Uint8Array.from(values),
        });
        expect(ours.tryDecode(text).value?.bytes).toEqual(scure.fromWordsUnsafe(values));
        expect(ours.encode(label, bytes, UNLIMITED)).toBe(
          scure.encode(label, scure.toWords(bytes), false),
        );
      }),
      { numRuns: 500 },
    );
  });

  test('locates any one or two mistyped characters exactly', () => {
    const slips = fc.array(fc.tuple(fc.nat(), fc.nat(30)), { minLength: 1, maxLength: 2 });
    fc.assert(
      fc.property(labels, words, slips, fc.boolean(), (label, values, chosen, isUpper) => {
        const valid = ours.encodeWords(label, values);
        const placeOf = (index) => label.length + 1 + (index % (values.length + 6));
        const steps = new Map(chosen.map(([index, step]) => [placeOf(index), step + 1]));
        const text = [...steps].reduce((typed, [at, step]) => mistype(typed, at, step), valid);
        const suspects = [...steps.keys()].sort((a, b) => a - b);
        expect(ours.tryDecode(isUpper ? text.toUpperCase() : text).error).toMatchObject({
          kind: 'checksum',
          position: suspects[0],
          suspects,
        });
      }),
      { numRuns: 2000 },
    );
  });

  test('locates every pair of places in the longest text', () => {
    const valid = ours.encodeWords(
      'a',
      noise(82).map((byte) => byte & 31),
    );
    for (let first = 2; first < 90; first++) {
      for (let second = first + 1; second < 90; second++) {
        const text = mistype(mistype(valid, first, (second % 31) + 1), second, (first % 31) + 1);
        expect(`${ours.tryDecode(text).error.suspects}`).toBe(`${first},${second}`);
      }
    }
  });

  test('says so where the text is valid in the other variant, and blames no character', () => {
    const { error } = other.tryDecode(ours.encode('bc', noise(20)));
    expect(error).toMatchObject({ kind: 'checksum', position: 35, suspects: [] });
    expect(error.hint).toBe(`the text is valid ${name.toLowerCase()}; use ${name}`);
  });
});

const KEY = BECH32.encode('npub', noise(32));
const errorOf = (text, options) => BECH32.tryDecode(text, options).error;

test('names the suspects, and offers no correction', () => {
  expect(errorOf(mistype(KEY, 9)).message).toBe(
    'invalid checksum at 9: the character at 9 is likely mistyped',
  );
  expect(errorOf(mistype(mistype(KEY, 9), 62)).hint).toBe(
    'the characters at 9 and 62 are likely mistyped',
  );
  expect(errorOf([7, 20, 33, 40].reduce((text, at) => mistype(text, at), KEY))).toMatchObject({
    position: 57,
    suspects: [],
    hint: 'the checksum cannot tell what is mistyped',
  });
});

test('finds a slip in the label, and a symbol that was typed as 1', () => {
  expect(errorOf(put(KEY, 3, 'v')).suspects).toEqual([3]);
  expect(errorOf(put(KEY, 0, 'm')).suspects).toEqual([0]);
  for (let at = 5; at < 57; at++) expect(errorOf(put(KEY, at, '1')).suspects).toEqual([at]);
  expect(errorOf(put(put(KEY, 30, '1'), 12, '1')).suspects).toEqual([12, 30]);
  expect(errorOf(put(mistype(KEY, 44), 12, '1')).suspects).toEqual([12, 44]);
  expect(errorOf(put(mistype(mistype(KEY, 40), 41), 12, '1')).suspects).toEqual([]);
});

test.each([
  [121, [5, 100], [5, 100]],
  [122, [5, 100], []],
  [1016, [5], [5]],
  [1017, [5], []],
])('with %i words, slips at %j give the suspects %j', (count, places, suspects) => {
  const valid = BECH32.encodeWords('a', new Uint8Array(count), UNLIMITED);
  const text = places.reduce((typed, at) => mistype(typed, at), valid);
  expect(errorOf(text, UNLIMITED).suspects).toEqual(suspects);
});

test.each([
  ['', 'length', 0, 'expected a "1"'],
  ['qqqqqqqq', 'length', 8, 'expected a "1"'],
  ['1qqqqqqq', 'length', 0, 'a bech32 label is 1 to 83'],
  ['a1qqqqq', 'length', 7, 'after the last "1", at 1'],
  [put(KEY, 9, 'b'), 'symbol', 9, 'found "b"'],
  [put(KEY, 5, 'o').toUpperCase(), 'symbol', 5, 'found "O"'],
  [`${KEY}\n`, 'symbol', 63, 'found a line break'],
  [` ${KEY}`, 'symbol', 0, 'found white space'],
  [put(KEY, 9, '\u212a').toUpperCase(), 'symbol', 9, 'non-ASCII'],
  [put(KEY, 2, 'U'), 'symbol', 2, 'mixed case'],
  [put(KEY.toUpperCase(), 2, 'u'), 'symbol', 2, 'mixed case'],
  [BECH32.encodeWords('a', [0, 0, 0]), 'length', 4, 'use decodeWords'],
  [BECH32.encodeWords('a', [0, 1]), 'trailing', 3, 'use decodeWords'],
])('%j is a %s error at %i', (text, kind, position, hint) => {
  expect(errorOf(text)).toMatchObject({ kind, position, hint: expect.stringContaining(hint) });
});

test('the limit is 90 characters, and is named', () => {
  const message = 'the text has 91 characters, and the option limit is 90';
  const text = BECH32.encode('abcd', noise(50), { limit: 91 });
  expect(BECH32.encode('abc', noise(50))).toHaveLength(90);
  expect(thrown(() => BECH32.encode('abcd', noise(50)))).toEqual(new RangeError(message));
  expect(errorOf(text)).toMatchObject({ kind: 'length', position: 90, hint: message });
  expect(BECH32.isValid(text, { limit: 91 })).toBe(true);
  expect(BECH32.decodeWords(text, { limit: 91 }).words).toHaveLength(80);
  expect(() => BECH32.encodeWords('a', [1], { limit: 8 })).toThrow('limit is 8');
  expect(() => BECH32.decode(text, { limit: NaN })).toThrow('limit must be a whole number');
  expect(() => BECH32.decode(text, 200)).toThrow('options must be an object, not a number');
});

test('a label is 1 to 83 characters whatever the limit, and is written in lower case', () => {
  expect(BECH32.encode('NPub', noise(32))).toBe(KEY);
  expect(BECH32.isValid(BECH32.encode('a'.repeat(83), noise(0)))).toBe(true);
  for (const label of ['', 'a'.repeat(84), '\u212a']) {
    expect(() => BECH32.encode(label, noise(0), UNLIMITED)).toThrow('a bech32 label is 1 to 83');
  }
  expect(errorOf(`${'a'.repeat(99)}1qqqqqq`, UNLIMITED)).toMatchObject({ position: 83 });
});

test('words are whole numbers from 0 to 31, in any kind of list', () => {
  expect(BECH32.encodeWords('a', Uint16Array.of(1, 31))).toBe(BECH32.encodeWords('a', [1, 31]));
  for (const word of [32, -1, 257, 1.5, NaN, '1', 1n, undefined]) {
    expect(() => BECH32.encodeWords('a', [0, word])).toThrow('unlike the one at 1');
  }
  expect(() => BECH32.encodeWords('a', 'qq')).toThrow('words must be an array or a typed array');
  expect(() => BECH32.encodeWords(1, [])).toThrow('the label must be a string');
});

test('the longest label is read, and so is each length around the shared buffer', () => {
  const label = 'a'.repeat(83);
  for (let size = 95; size < 115; size++) {
    const text = BECH32.encode(label, noise(size), { limit: 300 });
    expect(text).toBe(bech32.encode(label, bech32.toWords(noise(size)), 300));
    const read = BECH32.decode(text.toUpperCase(), { limit: 300 });
    expect(read).toEqual({ label, bytes: noise(size) });
  }
});

test('a text that is damaged past telling never has more than two suspects', () => {
  const text = BECH32.encode('a', noise(20));
  const places = fc.uniqueArray(fc.integer({ min: 2, max: text.length - 7 }), {
    minLength: 3,
    maxLength: 3,
  });
  fc.assert(
    fc.property(places, fc.integer({ min: 1, max: 3 }), (positions, ones) => {
      const damaged = [...text];
      positions.forEach((at, i) => (damaged[at] = i < ones ? '1' : text[at] === 'q' ? 'p' : 'q'));
      expect(BECH32.tryDecode(damaged.join('')).error.suspects.length).toBeLessThanOrEqual(2);
    }),
  );
});
