import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as library from '../../../../src/index.js';
import { verifyCodec } from '../../../../src/testing/index.js';
import { ascii, faultOf, fromHex, noise, thrown, toHex } from '../../../support/values.js';

const { BASE32, BASE58, BASE58CHECK, BASE64, DecodeError, HEX, HEX_0X } = library;
const { withChecksum, withPrefix } = library;

const sha256 = (bytes) => createHash('sha256').update(bytes).digest();
const checked = withChecksum(HEX, { size: 2, digest: sha256 });
const byHand = { encode: toHex, decode: fromHex };

test.skipIf(process.env.QUICK).each([
  ['a checksum', checked],
  ['a prefix', withPrefix(BASE32, 'key:')],
  ['an optional prefix', withPrefix(BASE64, '@', { optional: true })],
  ['both', withPrefix(withChecksum(BASE58, { size: 3, digest: sha256 }), 'k_')],
])('a codec with %s keeps every law', (_, codec) => {
  expect(() => verifyCodec(codec, { numRuns: 30, maxLength: 3000 })).not.toThrow();
});

describe('withChecksum', () => {
  test('appends the start of the digest', () => {
    expect(checked.encodeText('abc')).toBe('616263ba78');
    expect(checked.encodeText('')).toBe('e3b0');
    expect(withChecksum(HEX, { size: 32, digest: sha256 }).encodeText('')).toBe(toHex(sha256('')));
    expect(withChecksum(byHand, { size: 2, digest: sha256 }).decodeText('616263ba78')).toBe('abc');
  });

  test('refuses a wrong byte in any place, and writes nothing', () => {
    const output = new Uint8Array(8);
    for (let at = 0; at < 10; at++) {
      const text = '616263ba78'.slice(0, at) + 'f' + '616263ba78'.slice(at + 1);
      const error = thrown(() => checked.decodeInto(text, output));
      expect(faultOf(error)).toEqual({ kind: 'checksum', position: 0, read: 0, written: 0 });
      expect(error.suspects).toEqual([]);
      expect(error.hint).toContain('cannot tell where');
    }
    expect(output).toEqual(new Uint8Array(8));
  });

  test("passes on its codec's errors, and names a text that is too short", () => {
    expect(checked.tryDecode('61x263ba78').error).toMatchObject({ kind: 'symbol', position: 2 });
    expect(checked.tryDecode('61').error.message).toBe(
      'invalid length at 2: too short for a checksum of 2 bytes',
    );
  });

  test('a digest that changes its input or calls the library spoils nothing', () => {
    function digest(bytes) {
      const hash = sha256(bytes);
      bytes.fill(0);
      BASE64.decodeText(BASE64.encodeText('other data, and longer'));
      return hash;
    }
    const codec = withChecksum(HEX, { size: 2, digest });
    expect(codec.encodeText('abc')).toBe('616263ba78');
    expect(codec.decodeText('616263ba78')).toBe('abc');
  });

  test.each([
    [{ size: 0, digest: sha256 }, 'size must be a whole number from 1 to 1024, not 0'],
    [{ digest: sha256 }, 'size must be a whole number from 1 to 1024, not undefined'],
    [{ size: 4 }, 'digest must be a function, not undefined'],
    [{ size: 4, digest: sha256, sise: 1 }, 'unknown option "sise"'],
    [{ size: 33, digest: sha256 }, 'the digest gave 32 bytes, and size is 33'],
    [{ size: 4, digest: async (bytes) => bytes }, "digest's result must be a buffer or a view"],
  ])('refuses %o', (options, message) => {
    expect(() => withChecksum(HEX, options).encode(noise(9))).toThrow(message);
  });

  test('BASE58CHECK is base58 with four bytes of double SHA-256', () => {
    expect(BASE58CHECK.encode(new Uint8Array(21))).toBe('1111111111111111111114oLvT2');
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 200 }), (bytes) => {
        const joined = Buffer.concat([bytes, sha256(sha256(bytes)).subarray(0, 4)]);
        expect(BASE58CHECK.encode(bytes)).toBe(BASE58.encode(joined));
      }),
    );
  });
});

describe('withPrefix', () => {
  const key = withPrefix(HEX, 'key:');

  test.each([
    ['6869', 'invalid symbol at 0: expected the prefix "key:"'],
    ['keY:68', 'invalid symbol at 2: expected the prefix "key:"'],
    ['key', 'invalid length at 3: expected the prefix "key:"'],
    ['key:68x9', 'invalid symbol at 6: found "x"'],
    ['key:6\n869', 'invalid length at 8: found a line break, at 5'],
  ])('counts the prefix in the error for %j', (text, message) => {
    expect(key.tryDecode(text).error.message).toBe(message);
    expect(thrown(() => key.decodeInto(ascii(text), new Uint8Array(9))).message).toBe(message);
  });

  test('an optional prefix is written, and is taken wherever it stands', () => {
    const optional = withPrefix(HEX, 'ab', { optional: true });
    expect(optional.encodeText('h')).toBe('ab68');
    expect(['68', 'ab68', 'abab'].map(optional.decode).map(toHex)).toEqual(['68', '68', 'ab']);
  });

  test("moves the errors of a user's codec, and lets its other errors through", () => {
    const failing = (error) => ({
      encode: toHex,
      decode() {
        throw error;
      },
    });
    const moved = withPrefix(failing(new DecodeError('range', 1, 'why')), 'k_').tryDecode('k_00');
    expect(moved.error.message).toBe('value out of range at 3: why');
    expect(() => withPrefix(failing(new Error('own')), 'k_').decode('k_00')).toThrow('own');
  });

  test("a user's error that need not move is passed on as it is", () => {
    const error = new DecodeError('range', 1, 'why');
    const decode = () => {
      throw error;
    };
    const checked = withChecksum({ encode: toHex, decode }, { size: 1, digest: () => noise(1) });
    expect(checked.tryDecode('00').error).toBe(error);
    expect(withPrefix(checked, 'k_', { optional: true }).tryDecode('00').error).toBe(error);
  });

  test('a prefix that is not ASCII works in strings, and is never written as bytes', () => {
    const marked = withPrefix(HEX, '€');
    expect(marked.decodeText(marked.encodeText('hi'))).toBe('hi');
    expect(() => marked.encodeInto(noise(1), new Uint8Array(9))).toThrow('not ASCII');
  });

  test('refuses wrong arguments, and an output with no room for the prefix', () => {
    expect(() => withPrefix(HEX, 5)).toThrow('prefix must be a string, not a number');
    expect(() => withPrefix('0x', HEX)).toThrow('must have encode and decode methods');
    expect(() => withPrefix(HEX, '', { optional: 1 })).toThrow('optional must be of type boolean');
    expect(() => key.encodeInto(noise(0), new Uint8Array(3))).toThrow('output is too small');
  });

  test('HEX_0X', () => {
    expect([HEX_0X.encode(fromHex('CAFE')), HEX_0X.encode(noise(0))]).toEqual(['0xcafe', '0x']);
    expect(['0xCAfe', '0Xcafe', 'CAFE'].map(HEX_0X.decode).map(toHex)).toEqual(
      Array(3).fill('cafe'),
    );
    expect(faultOf(HEX_0X.tryDecode('0x12zz').error)).toEqual({
      kind: 'symbol',
      position: 4,
      read: 4,
      written: 1,
    });
    expect(['0x1', '0x0x12', 'x12'].some(HEX_0X.isValid)).toBe(false);
  });
});

test('an error of decodeInto claims no bytes that were not written', () => {
  const own = { encode: HEX.encode, decode: (text) => HEX.decode(text) };
  const digest = () => Uint8Array.of(0);
  for (const [codec, text, written] of [
    [withChecksum(HEX, { size: 1, digest }), '010203zz', 0],
    [withPrefix(own, 'x'), 'x010203zz', 0],
    [withPrefix(withPrefix(own, 'y'), 'x'), 'xy010203zz', 0],
    [withPrefix(HEX, 'x'), 'x010203zz', 3],
  ]) {
    const output = new Uint8Array(4);
    const error = thrown(() => codec.decodeInto(text, output));
    expect(error).toMatchObject({ kind: 'symbol', position: text.length - 2, written });
    expect(error.read).toBe(written && text.length - 2);
    expect(error.hint).toBe('found "z"');
    expect([...output]).toEqual(written ? [1, 2, 3, 0] : [0, 0, 0, 0]);
  }
});
