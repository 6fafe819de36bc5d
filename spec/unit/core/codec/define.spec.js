import { expect, test } from 'vitest';
import { DecodeError, defineCodec, defineId, HEX, withPrefix } from '../../../../src/index.js';
import { ascii, thrown } from '../../../support/values.js';

const refusal = new SyntaxError('not hex: secret');

const MINE = defineCodec({
  encode: (bytes) => Buffer.from(bytes).toString('hex'),
  decode(text) {
    if (/^([\da-f]{2})*$/.test(text)) return Buffer.from(text, 'hex');
    throw refusal;
  },
});

test('it has the methods of every codec, and is frozen', () => {
  const output = new Uint8Array(4);
  expect([MINE.encodeText('é'), MINE.decodeText(ascii('c3a9'))]).toEqual(['c3a9', 'é']);
  expect([MINE.isValid('00'), MINE.isValid('0'), MINE.isCanonical]).toEqual([true, false, false]);
  expect(MINE.encodeInto(Uint8Array.of(1, 2), output)).toBe(4);
  expect(MINE.decodeInto(output, output)).toBe(2);
  expect(MINE.decode('0102')).toStrictEqual(Uint8Array.of(1, 2));
  expect(MINE.decode('0102').buffer.byteLength).toBe(2);
  expect(Object.isFrozen(MINE)).toBe(true);
});

test('the two methods get plain arguments and their own this, and other members are ignored', () => {
  const seen = [];
  const definition = {
    isCanonical: true,
    isValid: () => false,
    encode(bytes) {
      seen.push(this, bytes.constructor);
      return '';
    },
    decode: (text) => (seen.push(text), new Uint8Array(0)),
  };
  const codec = defineCodec(definition);
  definition.encode = undefined;
  codec.encode(Buffer.of(1));
  expect([codec.isValid(ascii('a')), codec.isCanonical]).toEqual([true, true]);
  expect(seen).toEqual([definition, Uint8Array, 'a']);
});

test('any other error becomes a symbol error, whose cause it stays under a prefix', () => {
  const prefixed = defineId({
    name: 'Key',
    bits: 8,
    prefix: 'k_',
    encoding: withPrefix(MINE, 'x'),
  });
  const errors = [MINE.tryDecode('0').error, prefixed.tryParse('k_x0').error];
  expect(errors.map(({ kind, position }) => `${kind} ${position}`)).toEqual([
    'symbol 0',
    'symbol 3',
  ]);
  for (const error of errors) {
    expect(error.cause).toBe(refusal);
    expect(JSON.stringify(error)).not.toContain('secret');
  }
});

test('a DecodeError passes as it is', () => {
  const error = new DecodeError('length', 3, 'mine', 2, 1);
  const codec = defineCodec({
    encode: HEX.encode,
    decode() {
      throw error;
    },
  });
  expect(thrown(() => codec.decode('000'))).toBe(error);
  expect(codec.tryDecode('000').error).toBe(error);
});

test.each([undefined, 'ab', [1], Uint16Array.of(1), Promise.resolve()])(
  'a result of the wrong type is a TypeError, also from isValid (%#)',
  (result) => {
    const codec = defineCodec({ encode: () => 1, decode: () => result });
    expect(() => codec.isValid('')).toThrow(/^decode's result must be a Uint8Array/);
    expect(() => codec.encodeText('')).toThrow(TypeError);
  },
);

test.each([undefined, { encode: HEX.encode }, { ...HEX, isCanonical: 'yes' }])(
  'a bad definition is refused at once (%#)',
  (definition) => expect(() => defineCodec(definition)).toThrow(TypeError),
);
