import { expect, test } from 'vitest';
import * as library from '../../../../src/index.js';
import { ascii, thrown } from '../../../support/values.js';

const { BASE64, DecodeError, HEX, SpecificationError } = library;

test.each([
  ['BASE64', 'Zm9v\r\nYmFy\r\n', 'invalid symbol at 4: found a line break'],
  ['BASE64', 'Zm9v\n', 'invalid length at 4: found a line break'],
  ['BASE64', 'Zm9v Ymy', 'invalid symbol at 4: found white space, which may have been a "+"'],
  ['BASE64', 'Zm9v\tYmy', 'invalid symbol at 4: found white space'],
  ['BASE64', '\ufeffZm9v', 'invalid length at 4: found a byte-order mark'],
  ['BASE64_PEM', '\xef\xbb\xbfZm9v', 'invalid symbol at 0: found a byte-order mark'],
  ['BASE64', '\xff\xfeZ\0', 'invalid symbol at 0: found a byte-order mark'],
  ['BASE64', 'Zm\xff\xfe', 'invalid symbol at 2: found a non-ASCII character'],
  ['BASE64', 'Zm9\u0176', 'invalid symbol at 3: found a non-ASCII character'],
  ['BASE64', 'Zm9\x7f', 'invalid symbol at 3: found "\x7f"'],
  ['BASE64', 'Zm9\x1b', 'invalid symbol at 3: found "\\u001b"'],
  ['BASE64', 'aGVsbG8gd29ybGQ', 'invalid length at 12: padding is missing or wrong'],
  ['BASE64_PEM', 'Zm9vYg\n', 'invalid length at 4: padding is missing or wrong'],
  ['BASE64_NOPAD', 'Zg==', 'invalid symbol at 2: found unexpected padding'],
  ['BASE64', 'Z=g*', 'invalid symbol at 1: found unexpected padding'],
  ['BASE64', 'Zm9v====', 'invalid padding length at 4: found unexpected padding'],
  ['BASE64_PEM', 'Zg==Zg==', 'invalid padding length at 4: found more text after the padding'],
  ['BASE64_PEM', 'Zg==*', 'invalid padding length at 4: found "*"'],
  ['BASE64_PEM', 'Zm9vY*', 'invalid length at 4: found "*"'],
  ['BASE64', 'Zm9vZh==', 'non-zero trailing bits at 5'],
  ['BASE64_NOPAD', 'Zm9vY', 'invalid length at 4'],
  ['BASE64', 'Zm-v', 'invalid symbol at 2: found "-" of the URL-safe base64 alphabet'],
  ['BASE64', 'Zm_v', 'invalid symbol at 2: found "_" of the URL-safe base64 alphabet'],
  ['BASE64URL', 'Zm+v', 'invalid symbol at 2: found "+" of the standard base64 alphabet'],
  ['BASE64URL', 'Zm/v', 'invalid symbol at 2: found "/" of the standard base64 alphabet'],
  ['BASE32', 'mzxw6===', 'invalid symbol at 0: found "m" in the wrong case'],
  ['BASE32', 'aZXW6===', 'invalid symbol at 0: found "a" in the wrong case'],
  ['HEXLOWER', '0A', 'invalid symbol at 1: found "A" in the wrong case'],
  ['HEX', '0xff', 'invalid symbol at 1: found a 0x prefix'],
  ['HEX', '0Xf', 'invalid length at 2: found a 0X prefix'],
  ['HEX', '110x81', 'invalid symbol at 3: found "x"'],
  ['BASE64', '0x*A', 'invalid symbol at 2: found "*"'],
  ['BASE64', 'data:;base64,Zg==', 'invalid length at 16: found a data: prefix'],
  ['BASE64_ANY', 'data:;base64,Zg==', 'invalid symbol at 4: found a data: prefix'],
])('%s explains %j', (name, text, message) => {
  expect(thrown(() => library[name].decode(text)).message).toBe(message);
  if (!text.includes('\ufeff'))
    expect(thrown(() => library[name].decode(ascii(text))).message).toBe(message);
});

test('a smaller alphabet is not taken for base64', () => {
  expect(() => library.defineEncoding({ symbols: '+0' }).decode('0000000-')).toThrow(/found "-"$/);
});

test('bytes decoded in place are not taken for a prefix', () => {
  const text = ascii('307800*0');
  expect(() => HEX.decodeInto(text, text)).toThrow('invalid symbol at 6: found "*"');
});

test('an error holds nothing of the text but its one bad character', () => {
  const error = thrown(() => BASE64.decode('c2VjcmV0*2VjcmV0'));
  expect({ ...error }).toEqual({
    name: 'DecodeError',
    kind: 'symbol',
    position: 8,
    read: 8,
    written: 6,
    hint: 'found "*"',
  });
});

test('instanceof tells the classes, and their subclasses, apart', () => {
  class Mine extends DecodeError {}
  const error = new DecodeError('range', 3);
  expect(error).toMatchObject({
    message: 'value out of range at 3',
    read: 0,
    written: 0,
    hint: '',
  });
  expect(
    [Error, DecodeError, SpecificationError, Mine].map((type) => error instanceof type),
  ).toEqual([true, true, false, false]);
  expect([DecodeError, Mine].map((type) => new Mine('range', 0) instanceof type)).toEqual([
    true,
    true,
  ]);
  const others = [
    null,
    undefined,
    'DecodeError',
    Object.create(null),
    new Error(),
    new SpecificationError('size', ''),
  ];
  expect(others.some((other) => other instanceof DecodeError)).toBe(false);
  expect(new Error() instanceof SpecificationError).toBe(false);
});

test.each([
  ['BASE64', 'Zg=', 'padding is missing or wrong'],
  ['BASE64', 'Zm9v=', 'padding is missing or wrong'],
  ['BASE64_MIME', 'Zm\r\n9vZg=\r\n', 'padding is missing or wrong'],
  ['BASE64URL_NOPAD', 'Zm+v==', 'found "+"'],
])('%s works out what new padding would do for %j', (name, text, hint) => {
  expect(library[name].tryDecode(text).error.hint).toBe(hint);
});
