import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as library from '../../../../src/index.js';
import * as mini from '../../../../src/mini/index.js';
import { specifications } from '../../../../src/testing/index.js';
import { byteCodecsOf, fromHex, noise, toHex } from '../../../support/values.js';

const { BASE32_CROCKFORD, BASE58, BASE62, BASE64, defineCode, defineId, HEX, Radix, withCipher } =
  library;

const ASCII = String.fromCharCode(...Array(128).keys());
const FIXED = Radix.from(BASE62, { fixedWidth: true });
const key = noise(16);
const id = (encoding, options) => defineId({ name: 'Id', bits: 32, encoding, ...options });
const patternOf = (type, side) =>
  type['~standard'].jsonSchema[side]({ target: 'draft-07' }).pattern;

/** Tries the texts of `value`, and each that is one character away at `place`. */
function checkPatterns(type, value, place, isKnown = true) {
  const text = type.from(value % (type.toUnsigned(type.MAX) + 1n));
  const at = place % (text.length + 1);
  const near = [...`${ASCII}é`, ''].flatMap((character) =>
    [at, at + 1].map((end) => text.slice(0, at) + character + text.slice(end)),
  );
  const accepted = [type.MIN, type.MAX, text, ...near].filter(
    (one) => type['~standard'].validate(one).value,
  );
  for (const flags of ['', 'u']) {
    const [input, output] = ['input', 'output'].map(
      (side) => new RegExp(patternOf(type, side), flags),
    );
    expect(accepted.filter((one) => !input.test(one) || !output.test(type.parse(one)))).toEqual([]);
    if (!isKnown) continue;
    const wrong = [
      `é${text}`,
      `${text}é`,
      `${text.slice(0, -1)}é`,
      type.prefix,
      text + text + text,
    ];
    expect(wrong.filter((one) => output.test(one))).toEqual([]);
  }
}

describe('the patterns match all that is read and written', () => {
  const prefixes = fc.oneof(fc.constantFrom('', '^$.*+?()[]{}|\\/-', '😀\ud83d'), fc.string());
  const symbols = fc.shuffledSubarray([...ASCII], { minLength: 3 }).map((list) => list.join(''));
  const sizes = { bits: fc.integer({ min: 17, max: 80 }), prefix: prefixes };
  const holdsFor = (types) =>
    fc.assert(
      fc.property(types, fc.bigInt(0n, 1n << 90n), fc.nat(), (...parts) => checkPatterns(...parts)),
      { numRuns: 20 },
    );

  test('for any specification', () => {
    const encodings = specifications().map(library.defineEncoding);
    holdsFor(fc.tuple(encodings, fc.record(sizes)).map((parts) => id(...parts)));
  });

  test('for any radix', () => {
    const radixes = fc
      .tuple(symbols, fc.boolean())
      .map(([all, fixedWidth]) => new Radix(all.slice(1), { ignore: all[0], fixedWidth }));
    const options = fc.record({ ...sizes, positional: fc.boolean() });
    holdsFor(fc.tuple(radixes, options).map((parts) => id(...parts)));
  });

  test('for any code', () => {
    const options = fc.record({
      length: fc.integer({ min: 1, max: 12 }),
      prefix: prefixes,
      check: fc.constantFrom(undefined, 'symbol', 'crc32'),
    });
    const define = ([all, size, rest]) => {
      const group = size > 0 ? { size, separator: all[0] } : undefined;
      return defineCode({ name: 'Code', alphabet: all.slice(1), group, ...rest });
    };
    holdsFor(fc.tuple(symbols, fc.nat(4), options).map(define));
  });

  test('for each ready-made type', () => {
    const types = Object.values(library).filter((value) => value.fromBytes);
    for (const type of [...types, library.defineTypeId('user')]) checkPatterns(type, 7n ** 50n, 9);
  });

  test('for each codec of the package', () => {
    for (const [, codec] of byteCodecsOf(library))
      checkPatterns(id(codec), 0xabcdef01n, 2, !!codec.interpret);
  });

  test('for optional prefixes, one inside another', () => {
    const inner = library.withPrefix(HEX, '.', { optional: true });
    const type = id(library.withPrefix(withCipher(inner, { key }), '$', { optional: true }));
    for (const place of [0, 1]) checkPatterns(type, 7n, place);
    expect(patternOf(type, 'input')).toBe('^(?:\\$|)(?:\\.|)[0-9A-Fa-f]{8}$');
  });

  test('for joined texts under a cipher', () => {
    const type = id(withCipher(BASE64, { key }));
    expect(type.tryParse('AA==AA==AA==AA==').ok).toBe(true);
    expect('AA==AA==AA==AA==').toMatch(new RegExp(patternOf(type, 'input')));
  });

  test('for a codec with a method replaced', () => {
    const radix = Radix.from(BASE32_CROCKFORD);
    const encodeInteger = (...args) => radix.encodeInteger(...args).toLowerCase();
    checkPatterns(id({ ...radix, encodeInteger }, { positional: true }), 0xabcdef01n, 2);
    const shouting = { ...HEX, encode: (bytes) => HEX.encode(bytes).toUpperCase() };
    checkPatterns(id(shouting), 0xabcdef01n, 2, false);
  });
});

test.each([
  [library.Uuid, '^[0-9a-f]{8}(-[0-9a-f]{4}){4}[0-9a-f]{8}$'],
  [library.Id64, '^[\\-0-9A-Z_a-z]{11}$'],
  [library.defineTypeId('user'), '^user_[0-9a-hj-km-np-tv-z]{26}$'],
  [id(BASE64, { prefix: 'a.' }), '^a\\.[+/-9A-Za-z]{6}==$'],
  [id(library.HEX_0X, { prefix: 'a' }), '^a0x[0-9a-f]{8}$'],
  [id(library.withChecksum(FIXED, { size: 4, digest: () => key })), '^[0-9A-Za-z]{11}$'],
  [id(mini.HEX), '^[0-9a-f]{8}$'],
  [id(mini.BASE62, { positional: true }), '^[0-9A-Za-z]{6}$'],
  [id(BASE58), '^[1-9A-HJ-NP-Za-km-z]{4,6}$'],
  [id(withCipher(FIXED, { key })), '^[0-9A-Za-z]{6}$'],
  [id(withCipher({ encode: toHex, decode: fromHex }, { key }), { prefix: 'x_' }), '^x_'],
  [
    defineCode({ name: 'Code', alphabet: '012', length: 3, group: { size: 2, separator: '.' } }),
    '^[0-2]{2}\\.[0-2]{1}$',
  ],
])('the output fixes what is known (%#)', (type, pattern) => {
  expect(patternOf(type, 'output')).toBe(pattern);
});

test('each call gives a new schema, whatever the target', () => {
  const { input } = id(HEX)['~standard'].jsonSchema;
  input({ target: 'draft-2020-12' }).type = 'number';
  for (const options of [{ target: 'draft-2020-12' }, { target: 'openapi-3.0' }, undefined]) {
    expect(input(options)).toEqual({ type: 'string', pattern: '^[0-9A-Fa-f]{8}$' });
  }
});
