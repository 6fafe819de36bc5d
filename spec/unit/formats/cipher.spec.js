import { createCipheriv } from 'node:crypto';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as library from '../../../src/index.js';
import * as mini from '../../../src/mini/index.js';
import { FF1_VECTORS } from '../../support/ff1-vectors.js';
import { fromHex, noise, thrown, toHex } from '../../support/values.js';

const { BASE58, BASE62, BASE64, clearScratch, defineId, HEX, IntegerCodec, Radix, withCipher } =
  library;

const key = fromHex('000102030405060708090a0b0c0d0e0f');
const FIXED = Radix.from(BASE62, { fixedWidth: true });
const cipher = withCipher(HEX, { key });

/** Algorithm 7 of SP 800-38G on OpenSSL's AES. NIST's samples are in other radixes, so they vouch for this. */
function ff1(secret, tweak, radix, digits) {
  const aes = (data) =>
    createCipheriv(`aes-${secret.length * 8}-cbc`, secret, Buffer.alloc(16))
      .update(data)
      .subarray(-16);
  const bytes = (value, size) => fromHex(value.toString(16).padStart(size * 2, '0'));
  const number = (list, base) =>
    list.reduce((sum, digit) => sum * BigInt(base) + BigInt(digit), 0n);
  const [n, u] = [digits.length, digits.length >> 1];
  const sizes = [u, n - u].map((count) => BigInt(radix) ** BigInt(count));
  const b = Math.ceil((sizes[1] - 1n).toString(2).length / 8);
  const d = 4 * Math.ceil(b / 4) + 4;
  const head = [
    1,
    2,
    1,
    ...bytes(radix, 3),
    10,
    u % 256,
    ...bytes(n, 4),
    ...bytes(tweak.length, 4),
  ];
  head.push(...tweak, ...Buffer.alloc(-(tweak.length + b + 1) & 15));
  let [left, right] = [number(digits.slice(0, u), radix), number(digits.slice(u), radix)];
  for (let round = 0; round < 10; round++) {
    const mac = aes(Buffer.from([...head, round, ...bytes(right, b)]));
    const stream = [...mac];
    for (let j = 1; stream.length < d; j++)
      stream.push(...aes(bytes(j, 16).map((byte, i) => byte ^ mac[i])));
    [left, right] = [right, (left + number(stream.slice(0, d), 256)) % sizes[round % 2]];
  }
  return left * sizes[1] + right;
}

describe('it is FF1', () => {
  const NIST_KEY = fromHex('2b7e151628aed2a6abf7158809cf4f3cef4359d8d580aa4f7f036d6f04fc6a94');
  const NIST_INPUTS = [
    ['', 10, 10],
    ['39383736353433323130', 10, 10],
    ['3737373770717273373737', 36, 19],
  ];

  test.each([
    [16, ['2433477484', '6124200773', 'a9tv40mll9kdu509eum']],
    [24, ['2830668132', '2496655549', 'xbj3kv35jrawxv32ysr']],
    [32, ['6657667009', '1001623463', 'xs8a0azh2avyalyzuwd']],
  ])("the model gives NIST's samples for a key of %i bytes", (size, expected) => {
    const encrypt = ([tweak, radix, length]) =>
      ff1(NIST_KEY.slice(0, size), fromHex(tweak), radix, [...Array(length).keys()]).toString(
        radix,
      );
    expect(NIST_INPUTS.map(encrypt)).toEqual(expected);
  });

  test('withCipher gives what the model gives in radix 256', () => {
    const sized = (size) => fc.uint8Array({ minLength: size, maxLength: size });
    const keys = fc.constantFrom(16, 24, 32).chain(sized);
    const values = fc.integer({ min: 3, max: 70 }).chain(sized);
    const property = fc.property(
      keys,
      fc.uint8Array({ maxLength: 40 }),
      values,
      (secret, tweak, bytes) => {
        const { encode, decode } = withCipher(HEX, { key: secret, tweak });
        const text = ff1(secret, tweak, 256, bytes)
          .toString(16)
          .padStart(bytes.length * 2, '0');
        expect([encode(bytes), decode(text)]).toEqual([text, bytes]);
      },
    );
    fc.assert(property, { numRuns: 50, examples: [[key, noise(0), noise(1024)]] });
  });

  test.each(FF1_VECTORS)('and what Bouncy Castle gives (%#)', (secret, tweak, plain, text) => {
    expect(withCipher(HEX, { key: fromHex(secret), tweak }).encode(fromHex(plain))).toBe(text);
  });
});

test('it streams, and a stream refuses what is past its limit', () => {
  const [encoder, decoder] = [library.createEncoder(cipher), library.createDecoder(cipher)];
  const text = encoder.update(noise(2)) + encoder.update(noise(3)) + encoder.final();
  expect([...decoder.update(text), ...decoder.final()]).toEqual([...noise(2), ...noise(3)]);
  expect(() => library.createEncoder(cipher).update(noise(1025))).toThrow(RangeError);
});

test('the key and the tweak are copied, and a string is its UTF-8', () => {
  const options = { key: Buffer.from(key), tweak: Buffer.from('é') };
  const codecs = [withCipher(HEX, options), withCipher(HEX, { key: key.buffer, tweak: 'é' })];
  for (const bytes of Object.values(options)) bytes.fill(0);
  clearScratch();
  const text = ff1(key, [0xc3, 0xa9], 256, Buffer.from('abc')).toString(16).padStart(6, '0');
  expect(codecs.map((codec) => codec.encodeText('abc'))).toEqual([text, text]);
});

test('it is a full codec around any codec', () => {
  const own = { encode: toHex, decode: fromHex };
  for (const inner of [FIXED, BASE64, mini.BASE58, own, cipher]) {
    const codec = withCipher(inner, { key });
    const buffer = new Uint8Array(40);
    const text = buffer.subarray(0, codec.encodeInto(noise(9), buffer));
    expect(buffer.subarray(0, codec.decodeInto(text, buffer))).toEqual(noise(9));
    expect(codec).toMatchObject({ isCanonical: inner === FIXED, minLength: 3, maxLength: 1024 });
    expect(Object.isFrozen(codec)).toBe(true);
  }
  expect(cipher.tryDecode('0011g2').error).toMatchObject({ kind: 'symbol', position: 4 });
});

test.each([
  [0, 0, 'pad the value to 24 bits'],
  [2, 4, 'pad the value to 24 bits'],
  [1025, 2048, 'split the value'],
])('%i bytes are refused both ways', (size, position, advice) => {
  const reason = `the cipher takes 3 to 1024 bytes, not ${size}`;
  expect(thrown(() => cipher.encode(noise(size)))).toEqual(new RangeError(`${reason}; ${advice}`));
  const { error } = cipher.tryDecode('00'.repeat(size));
  expect(error).toMatchObject({ kind: 'length', position, hint: expect.stringContaining(reason) });
});

test("the inner codec's limits count too", () => {
  expect(withCipher(Radix.from(BASE58, { maxLength: 8 }), { key }).maxLength).toBe(8);
  expect(withCipher({ ...HEX, minLength: 5 }, { key }).minLength).toBe(5);
  expect(() => withCipher(Radix.from(BASE58, { maxLength: 2 }), { key })).toThrow(RangeError);
});

test.each([
  [undefined, TypeError, 'options must be an object'],
  [{}, TypeError, 'key must be a buffer or a view, not undefined'],
  [{ key: 'a secret of 16 b' }, TypeError, 'not a string; use HEX.decode'],
  [{ key: [...key] }, TypeError, 'not an array'],
  [{ key: noise(20) }, RangeError, 'key must have 16, 24 or 32 bytes, not 20'],
  [{ key, tweak: 7 }, TypeError, 'tweak must be'],
  [{ key, tweak: null }, TypeError, 'tweak must be'],
  [{ key, tweak: '\ud800' }, TypeError, 'lone surrogate'],
  [{ key, salt: '' }, TypeError, 'unknown option "salt"'],
])('bad options are refused at once (%#)', (options, Type, words) => {
  const error = thrown(() => withCipher(HEX, options));
  expect([error.constructor, error.message]).toEqual([Type, expect.stringContaining(words)]);
  expect(error.message).not.toContain('secret');
});

test('nothing that can be shown depends on the key', () => {
  const show = (secret) => {
    const encoding = withCipher(FIXED, { key: secret, tweak: toHex(secret) });
    const all = [
      encoding,
      new IntegerCodec(encoding, { bits: 32 }),
      encoding.tryDecode('00').error.message,
    ];
    encoding.encode(noise(4));
    return JSON.stringify(all) + inspect(all, { depth: 9, showHidden: true, getters: true });
  };
  expect(show(noise(32, 1))).toBe(show(noise(32, 2)));
});

describe('under an ID or an IntegerCodec', () => {
  const encoding = withCipher(FIXED, { key });
  const OrderId = defineId({ name: 'OrderId', bits: 32, encoding });

  test('neighbours look unrelated', () => {
    expect([1, 2].map(OrderId.from)).toEqual(['1Ho3lF', '3s7nyP']);
    expect(new IntegerCodec(encoding, { bits: 32 }).decode('3s7nyP')).toBe(2n);
  });

  test.each([17, 24, 53, 64, 8192])('%i bits have one width, and read back', (bits) => {
    const type = defineId({ name: 'Id', bits, encoding });
    const values = [0n, 1n, (1n << BigInt(bits)) - 1n];
    const ids = values.map(type.from);
    expect(ids.map(type.toUnsigned)).toEqual(values);
    expect(new Set(ids.map((id) => id.length)).size).toBe(1);
  });

  test.each([
    ['1Ho3l', 'length', 5],
    ['1Ho3lFz', 'length', 6],
    ['1H', 'length', 2],
    ['1Ho-lF', 'symbol', 3],
    ['zzzzzz', 'range', 0],
  ])('%j is a %s error', (text, kind, position) => {
    expect(OrderId.tryParse(text).error).toMatchObject({ kind, position });
  });

  test.each([
    [{ bits: 16 }, 'bits of 24 or more'],
    [{ bits: 8193 }, 'maxLength, 1024 bytes'],
  ])('%j is refused at once', (options, words) => {
    expect(() => defineId({ name: 'Id', encoding, ...options })).toThrow(words);
    expect(() => new IntegerCodec(encoding, options)).toThrow(words);
  });

  test.each([{}, { layout: 'varint', bits: 64 }, { layout: 'sortable' }])(
    '%j is refused at once, as a small value would be too short',
    (options) => expect(() => new IntegerCodec(encoding, options)).toThrow('needs a fixed size'),
  );

  test('the limits hold under a prefix, and count the bytes of a checksum', () => {
    const checked = library.withChecksum(encoding, { size: 1, digest: () => key });
    const define = (bits) => new IntegerCodec(library.withPrefix(checked, 'x'), { bits });
    expect(define(16).decode(define(16).encode(1))).toBe(1n);
    for (const bits of [8, 8192]) expect(() => define(bits)).toThrow(RangeError);
  });

  test("a radix's limit counts, but not the members of a user's codec", () => {
    const define = (codec) => defineId({ name: 'Id', bits: 16, encoding: codec });
    expect(() => define(new Radix('01', { maxLength: 1 }))).toThrow(RangeError);
    expect(define({ encode: toHex, decode: fromHex, minLength: 8 }).from(1)).toBe('0001');
  });
});
