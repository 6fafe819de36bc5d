import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as library from '../../src/index.js';
import * as mini from '../../src/mini/index.js';
import {
  encodedTexts,
  invalidTexts,
  specifications,
  verifyCodec,
} from '../../src/testing/index.js';
import { ascii, faultOf, fromHex, noise, outcome, presetsOf, thrown } from '../support/values.js';
import { readVectors } from '../support/vectors.js';

const ENCODINGS = presetsOf(library).map(([name]) => name);
const RADIXES = Object.keys(library).filter((name) => library[name] instanceof library.Radix);

/** What a call gives: its value, or what a program can tell of its error. */
function answer(call) {
  try {
    return call();
  } catch (error) {
    return { name: error.name, ...faultOf(error) };
  }
}

const expectAlike = (call) => expect(answer(() => call(mini))).toEqual(answer(() => call(library)));

test('it exports the presets, two ways to define more, and the errors', () => {
  const others = ['defineEncoding', 'Radix', 'DecodeError', 'SpecificationError'];
  expect(Object.keys(mini).sort()).toEqual([...ENCODINGS, ...RADIXES, ...others].sort());
  expect(mini.HEX).toBe(mini.HEXLOWER_PERMISSIVE);
  for (const radix of [mini.BASE58, new mini.Radix('01')]) expect(radix).toBeInstanceOf(mini.Radix);
});

test.skipIf(process.env.QUICK).each([...ENCODINGS, ...RADIXES])('%s keeps the laws', (name) => {
  const maxLength = RADIXES.includes(name) ? 70 : 5000;
  expect(() => verifyCodec(mini[name], { numRuns: 10, maxLength })).not.toThrow();
});

test.each([...ENCODINGS, ...RADIXES])('%s is frozen, and is a subset', (name) => {
  expect(Object.isFrozen(mini[name])).toBe(true);
  expect(Object.keys(library[name])).toEqual(expect.arrayContaining(Object.keys(mini[name])));
  expectAlike((entry) => entry[name].encode(noise(300)));
  for (let code = 0; code < 130; code++) {
    expectAlike((entry) => entry[name].decode(String.fromCharCode(code).repeat(8)));
  }
});

test.each(readVectors('encodings'))('the vectors of the Rust crate (%#)', (row) => {
  const { encode, decode } = mini[row.preset] ?? mini.defineEncoding(row.specification);
  for (const [bytes, text] of row.encode) expect(encode(fromHex(bytes))).toBe(text);
  for (const [text, is] of row.decode) {
    expect(outcome(() => decode(text))).toEqual(is.kind ? expect.objectContaining(is) : is);
  }
});

test('any specification gives the texts, bytes and errors of the main entry', () => {
  const cases = specifications().chain((data) => {
    const encoding = library.defineEncoding(data);
    return fc.tuple(
      fc.constant(data),
      encodedTexts(encoding),
      invalidTexts(encoding),
      fc.uint8Array(),
    );
  });
  const property = fc.property(cases, ([data, good, bad, bytes]) => {
    expectAlike((entry) => entry.defineEncoding(data).encode(bytes));
    for (const text of [good, bad, ascii(bad), good + good]) {
      expectAlike((entry) => entry.defineEncoding(data).decode(text));
      expectAlike((entry) => entry.defineEncoding(data).isValid(text));
    }
  });
  fc.assert(property, { numRuns: 600 });
});

test.each([
  [undefined],
  [null],
  [{ symbols: '012' }],
  [{ symbols: '00' }],
  [{ symbols: '0é' }],
  [{ symbols: '01', padding: '=' }],
  [{ symbols: '01', pading: '=' }],
  [{ symbols: '01', wrap: { width: -1, separator: ' ' } }],
  [{ symbols: 'ab', wrap: { width: 0, separator: 'a' } }],
  [{ symbols: 'ab', wrap: { width: 3, separator: '' } }],
  [{ symbols: '01', translate: { from: 'a', to: 'b' } }],
  [{ symbols: 'ab', ignoreCase: true }],
  [{ symbols: 'aA', ignoreCase: true }],
])('defineEncoding takes or refuses %j as the main entry does', (data) => {
  for (const text of ['aaaabbbb', 'AAAAbbbb', 'aaa*']) {
    expectAlike((entry) => entry.defineEncoding(data).decodeText(text));
  }
});

test('a message is the kind and the position, and the error is of both entries', () => {
  const { error } = mini.BASE64.tryDecode('Zm9v-A==');
  expect(error.message).toBe('invalid symbol at 4');
  expect(error).toBeInstanceOf(library.DecodeError);
});

test.each(['BASE64', 'BASE58'])('%s takes and refuses the same arguments', (name) => {
  const detached = new Uint8Array(4);
  structuredClone(detached.buffer, { transfer: [detached.buffer] });
  const views = [
    new DataView(ascii('-2222-').buffer, 1, 4),
    ascii('2222').buffer,
    Buffer.from('2222'),
  ];
  for (const value of [
    ...views,
    detached,
    null,
    5,
    [1],
    'é😀',
    '\ud800',
    '\ufeff',
    '77u/',
    '/w==',
  ]) {
    for (const method of ['encode', 'decode', 'isValid', 'encodeText', 'decodeText']) {
      expectAlike((entry) => entry[name][method](value));
    }
  }
});

describe('a Radix', () => {
  test('gives the integers and the errors of the main entry', () => {
    const options = fc.record(
      {
        maxLength: fc.integer({ min: 1, max: 12 }),
        ignore: fc.constant('_'),
        ignoreCase: fc.boolean(),
        translate: fc.constant({ from: '!', to: '1' }),
      },
      { requiredKeys: [] },
    );
    const count = fc.option(fc.nat(70), { nil: undefined });
    const text = fc.string({ unit: fc.constantFrom(...'0001ab_A!*'), maxLength: 60, size: 'max' });
    const value = fc.nat(200).chain((bits) => fc.bigInt(-1n, 1n << BigInt(bits)));
    const property = fc.property(options, text, value, count, (given, text, value, size) => {
      const radix = (entry) => new entry.Radix('01abc', given);
      expectAlike((entry) => radix(entry).encodeInteger(value, { width: size }));
      expectAlike((entry) => radix(entry).decodeInteger(text, { bits: size }));
      expectAlike((entry) => radix(entry).decode(text));
      expectAlike((entry) => radix(entry).encode(ascii(text)));
    });
    fc.assert(property, { numRuns: 1500 });
  });

  test.each([
    (entry) => new entry.Radix('0'),
    (entry) => new entry.Radix('00'),
    (entry) => new entry.Radix('01', { maxLength: 0 }),
    (entry) => new entry.Radix('01', { limit: 1 }),
    (entry) => new entry.Radix('01', { maxLength: Infinity }).maxLength,
    (entry) => new entry.Radix('012', { maxLength: 1 }).decodeInteger('222222'),
    (entry) => new entry.Radix('012', { maxLength: 1 }).decode('222222'),
    (entry) => new entry.Radix('012', { maxLength: 1 }).encodeInteger(0, { width: 6 }),
    (entry) => new entry.Radix('012', { maxLength: 1 }).encodeInteger(0, { width: 7 }),
    (entry) => [0, 62].map(entry.BASE62.encodeInteger),
    (entry) => entry.BASE62.encodeInteger(2 ** 53),
    (entry) => entry.BASE62.encodeInteger('1'),
    (entry) => entry.BASE62.encodeInteger(1, { wide: 2 }),
    (entry) => entry.BASE58.decode('z'.repeat(90_000)),
    (entry) => entry.BASE58.encode(new Uint8Array(65_537)),
    (entry) => entry.BASE58.decode(entry.BASE58.encode(noise(20_000))),
  ])('%s', expectAlike);
});

describe('the main entry takes a codec of mini', () => {
  const digest = (bytes) => Uint8Array.of(bytes.length);
  test.each([
    ['BASE64', (codec) => new library.IntegerCodec(codec, { bits: 16 }).decode],
    ['BASE32', (codec) => library.withChecksum(codec, { size: 1, digest }).decode],
    ['BASE64', (codec) => library.withPrefix(codec, 'A').decode],
    ['BASE64URL_NOPAD', (encoding) => library.defineId({ name: 'A', bits: 16, encoding }).parse],
    ['BASE64', (encoding) => library.defineId({ name: 'A', bits: 16, encoding }).parse],
    ['BASE58', (encoding) => library.defineId({ name: 'A', bits: 16, encoding }).parse],
    [
      'BASE36',
      (encoding) => library.defineId({ name: 'A', bits: 16, encoding, positional: true }).parse,
    ],
  ])('%s in %s', (name, build) => {
    for (const text of [
      '',
      'AAE',
      'AAE=',
      'AAAE=',
      'AB',
      'AAB',
      'A*E=',
      'AEAQ====',
      'AQ==AQ==',
      '0AAE',
      '1a',
    ]) {
      expectAlike((entry) => build(entry[name])(text));
    }
  });

  test('a bit stream is no radix', () => {
    const options = { name: 'A', bits: 8, encoding: mini.HEX, positional: true };
    expect(thrown(() => library.defineId(options))).toBeInstanceOf(TypeError);
  });
});

test('a megabyte overflows no stack', () => {
  const bytes = new Uint8Array(2 ** 20);
  expect(mini.BASE64.encode(bytes) === library.BASE64.encode(bytes)).toBe(true);
});

test.each([
  [() => mini.HEX.encode('ab'), 'expected a buffer or a view'],
  [() => mini.HEX.encodeText('\ud800'), 'no lone surrogate'],
  [() => new mini.Radix('012', { maxLength: 1 }).encode(noise(2)), 'longer than maxLength'],
  [() => mini.BASE62.encodeInteger(-1), 'negative'],
])('a wrong argument names its cause (%#)', (mistake, cause) => {
  expect(mistake).toThrow(cause);
});
