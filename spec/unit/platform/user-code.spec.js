import { describe, expect, test } from 'vitest';
import * as library from '../../../src/index.js';
import { onEachBackend } from '../../support/backends.js';
import { ascii, byteCodecsOf, latin1, noise, sameBytes, toHex } from '../../support/values.js';

const { BASE32, BASE58, BASE64, BASE64URL_NOPAD, HEX, Z85, defineId, Id64, IntegerCodec } = library;

/** Fills all of the library's own memory with other data. */
function disturb() {
  for (const codec of [BASE32, Z85]) codec.decodeText(codec.encodeText('x'.repeat(3000)));
  BASE58.decode(BASE58.encode(noise(99)));
  Id64.from(-1n);
}

class Key extends Uint8Array {
  constructor(text) {
    super(ascii(text));
  }
}

class Liar extends Uint8Array {
  get length() {
    return 64;
  }
  get byteLength() {
    return 64;
  }
  get buffer() {
    throw new Error('user code ran');
  }
}

onEachBackend(() => {
  test.each([5, 200_000])('a subclass with a constructor of its own, of %i bytes', (length) => {
    const bytes = noise(length);
    for (const codec of [BASE64, BASE32, HEX, Z85]) {
      const text = codec.encode(bytes);
      expect(codec.encode(new Key(latin1(bytes))) === text).toBe(true);
      expect(sameBytes(codec.decode(new Key(text)), bytes)).toBe(true);
      const output = new Key(text);
      expect(codec.decodeInto(output, output)).toBe(length);
      const encoder = library.createEncoder(codec);
      expect(encoder.update(new Key(latin1(bytes))) + encoder.final() === text).toBe(true);
    }
  });

  test.each(byteCodecsOf(library))('%s is not misled by a length that lies', (_, codec) => {
    const text = codec.encode(noise(5));
    const shadowed = Object.defineProperty(noise(5), 'length', { value: 64 });
    for (const bytes of [new Liar(noise(5)), shadowed]) {
      disturb();
      expect(codec.encode(bytes)).toBe(text);
    }
    expect(codec.decode(new Liar(ascii(text)))).toEqual(noise(5));
    expect(() => codec.encodeInto(noise(5), new Liar(2))).toThrow(RangeError);
  });

  describe('user code that calls the library in the middle of a call', () => {
    test('a getter of an option', () => {
      const busy = (name, value) =>
        Object.defineProperty({}, name, { enumerable: true, get: () => (disturb(), value) });
      expect(BASE58.encodeInteger(2n ** 70n, busy('width', 14))).toBe(
        BASE58.encodeInteger(2n ** 70n).padStart(14, '1'),
      );
      expect(BASE58.decodeInteger('zz', busy('bits', 12))).toBe(58n * 58n - 1n);
    });

    test('a codec', () => {
      const kept = [];
      const busy = {
        encode: (bytes) => (kept.push(bytes), disturb(), HEX.encode(bytes)),
        decode: (text) => (disturb(), HEX.decode(text)),
      };
      const Busy = defineId({ name: 'Busy', bits: 64, encoding: busy });
      expect(Busy.from(258)).toBe('0000000000000102');
      expect(Busy.parse('00000000000001AB')).toBe('00000000000001ab');
      expect(new IntegerCodec(busy).encode(258)).toBe('0102');
      const random = [Busy.random(), Busy.random()];
      expect(kept.map(toHex)).toEqual(['0000000000000102', '00000000000001ab', '0102', ...random]);
    });
  });
});

test('a codec that is replaced in part is called', () => {
  const encode = (bytes) => BASE64URL_NOPAD.encode(bytes).toLowerCase();
  const Mine = defineId({ name: 'Mine', bits: 64, encoding: { ...BASE64URL_NOPAD, encode } });
  expect(Mine.from(1)).toBe('aaaaaaaaaae');
  const decode = () => new Uint8Array(8).fill(1);
  const Ones = defineId({ name: 'Ones', bits: 64, encoding: { ...BASE64URL_NOPAD, decode } });
  expect(Ones.toUnsigned('AAAAAAAAAAA')).toBe(0x0101010101010101n);
  expect(new IntegerCodec({ ...BASE64URL_NOPAD, encode }).encode(1)).toBe('aq');
});

test.each([[new RangeError('mine')], ['a string'], [null]])('a codec that throws %j', (reason) => {
  const decode = () => {
    throw reason;
  };
  const Mine = defineId({ name: 'Mine', bits: 8, encoding: { encode: toHex, decode } });
  expect(Mine.is('00')).toBe(false);
  expect(Mine['~standard'].validate('00').issues).toHaveLength(1);
});
