import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  BASE32,
  BASE32_CROCKFORD,
  BASE32_NOPAD,
  BASE64,
  BASE64_FORGIVING,
  BASE64_MIME,
  BASE64_NOPAD,
  DecodeError,
  HEX,
  HEXLOWER,
  defineEncoding,
} from '../../../../src/index.js';
import { specifications } from '../../../../src/testing/index.js';
import { noise, thrown } from '../../../support/values.js';

test('an encoding is frozen, and its methods work detached', () => {
  expect(Object.isFrozen(BASE64)).toBe(true);
  expect([Uint8Array.of(102), Uint8Array.of(102, 111)].map(BASE64.encode)).toEqual([
    'Zg==',
    'Zm8=',
  ]);
  expect(['Zg==', ''].map(BASE64.decode)).toEqual([Uint8Array.of(102), Uint8Array.of()]);
});

test('tryDecode returns a DecodeError, and throws any other', () => {
  expect(HEX.tryDecode('ff')).toEqual({ ok: true, value: Uint8Array.of(255) });
  expect(HEX.tryDecode('f')).toEqual({ ok: false, error: expect.any(DecodeError) });
  expect(() => HEX.tryDecode(5)).toThrow(TypeError);
});

describe('text', () => {
  test('goes through UTF-8, and keeps a leading U+FEFF', () => {
    expect(HEX.encodeText('\ufeffé😀')).toBe('efbbbfc3a9f09f9880');
    expect(HEX.decodeText('efbbbfc3a9f09f9880')).toBe('\ufeffé😀');
  });

  test('is never mended', () => {
    expect(thrown(() => HEX.encodeText('ab\ud800'))).toEqual(new TypeError('lone surrogate at 2'));
    expect(() => HEX.encodeText('\udc00\ud800')).toThrow('lone surrogate at 0');
    expect(thrown(() => HEX.encodeText(5))).toEqual(
      new TypeError('text must be a string, not a number'),
    );
    expect(thrown(() => HEX.decodeText('c3'))).toMatchObject({
      name: 'TypeError',
      message: 'invalid UTF-8 at 0; for another charset, use decode and bytesToString',
    });
    expect(() => HEX.decodeText('c')).toThrow(DecodeError);
  });
});

describe('lengths', () => {
  test('encodeLength is exact past 32 bits', () => {
    expect(BASE64.encodeLength(2 ** 40)).toBe(1466015503704);
    expect(BASE32_NOPAD.encodeLength(2 ** 49 + 1)).toBe(Number(((2n ** 49n + 1n) * 8n + 4n) / 5n));
    expect(BASE64_MIME.encodeLength(57 * 2 ** 32 + 1)).toBe(78 * 2 ** 32 + 6);
    expect(HEX.encodeLength(2 ** 49)).toBe(2 ** 50);
  });

  test('decodeLength is an upper bound', () => {
    expect([0, 4, 8, 2 ** 40].map(BASE64.decodeLength)).toEqual([0, 3, 6, 3 * 2 ** 38]);
    expect([2, 3, 4].map(BASE64_NOPAD.decodeLength)).toEqual([1, 2, 3]);
    expect([1, 5, 7].map(BASE64_MIME.decodeLength)).toEqual([0, 3, 3]);
    expect([1, 3, 6].map(BASE64_FORGIVING.decodeLength)).toEqual([0, 2, 4]);
  });

  test('decodeLength refuses a length that no text has', () => {
    expect(thrown(() => BASE64.decodeLength(7))).toMatchObject({
      kind: 'length',
      position: 4,
      message: 'invalid length at 4',
    });
    expect(thrown(() => BASE32_NOPAD.decodeLength(2 ** 40 + 3))).toMatchObject({
      kind: 'length',
      position: 2 ** 40 + 2,
    });
  });

  test.each([-1, 1.5, NaN, Infinity, 2 ** 50 + 2, '4', undefined])('%s is no length', (length) => {
    const given = length === '4' ? 'a string' : length;
    for (const method of [HEX.encodeLength, HEX.decodeLength]) {
      expect(thrown(() => method(length))).toEqual(
        new RangeError(`length must be a whole number from 0 to 2**50, not ${given}`),
      );
    }
  });

  test('a result that no string can hold is refused at once', () => {
    expect(() => HEX.encodeLength(2 ** 49 + 1)).toThrow(RangeError);
    // The system commits none of this memory, as it is never touched.
    const bytes = new Uint8Array(2 ** 30);
    for (const encoding of [HEX, BASE64]) {
      expect(thrown(() => encoding.encode(bytes))).toEqual(
        new RangeError('text is too long for a string; use streams'),
      );
    }
  });
});

test('encodeAlign is the least count at which input can be cut', () => {
  expect([HEX, BASE32, BASE64, BASE64_MIME].map((encoding) => encoding.encodeAlign)).toEqual([
    1, 5, 3, 57,
  ]);
  expect(BASE64.specification().wrap(70, '\n').encoding().encodeAlign).toBe(105);
  fc.assert(
    fc.property(specifications(), fc.nat(3), (data, multiple) => {
      const { encode, encodeAlign } = defineEncoding(data);
      const cut = encodeAlign * multiple;
      const bytes = noise(cut + 50);
      const joint = data.wrap?.between && cut > 0 ? data.wrap.separator : '';
      expect(encode(bytes.subarray(0, cut)) + joint + encode(bytes.subarray(cut))).toBe(
        encode(bytes),
      );
    }),
  );
});

test.each([
  [HEXLOWER.specification(), true],
  [HEXLOWER.specification().checkTrailingBits(false), true],
  [HEXLOWER.specification().translate('a', 'a'), true],
  [HEXLOWER.specification().wrap(0, '\n'), true],
  [HEXLOWER.specification().wrap(8, '\n'), false],
  [HEXLOWER.specification().ignore(' '), false],
  [HEXLOWER.specification().ignoreCase(), false],
  [BASE64_NOPAD.specification().checkTrailingBits(false), false],
  [BASE64.specification(), false],
  [BASE64.specification().allowConcatenation(false), true],
  [BASE64.specification().allowConcatenation(false).requirePadding(false), false],
])('isCanonical of %j is %s', (specification, expected) => {
  expect(specification.encoding().isCanonical).toBe(expected);
});

test('interpret names each role', () => {
  expect(BASE32_CROCKFORD.interpret('o')).toEqual({ kind: 'symbol', value: 0 });
  expect(BASE64_MIME.interpret('/')).toEqual({ kind: 'symbol', value: 63 });
  expect([...'=\n*\u0141😀'].map(BASE64_MIME.interpret)).toEqual(
    ['padding', 'ignored', 'invalid', 'invalid', 'invalid'].map((kind) => ({ kind })),
  );
  for (const [bad, given] of [
    ['', 'a string of length 0'],
    ['ab', 'a string of length 2'],
    [5, 'a number'],
  ]) {
    expect(thrown(() => BASE64.interpret(bad))).toEqual(
      new TypeError(`text must be one character, not ${given}`),
    );
  }
});

describe('equals', () => {
  test('holds through a specification and through JSON', () => {
    fc.assert(
      fc.property(specifications(), (data) => {
        const encoding = defineEncoding(data);
        encoding.decode(encoding.encode(noise(9)));
        expect(encoding.specification().encoding().equals(encoding)).toBe(true);
        expect(
          encoding.equals(defineEncoding(JSON.parse(JSON.stringify(encoding.specification())))),
        ).toBe(true);
      }),
    );
  });

  test('sees past options that have no effect', () => {
    const same = HEXLOWER.specification()
      .ignoreCase()
      .checkTrailingBits(false)
      .requirePadding(false)
      .allowConcatenation(false);
    expect(same.wrap(0, '\n').encoding().equals(HEX)).toBe(true);
    expect(same.wrap(5, '').encoding().equals(HEX)).toBe(true);
  });

  test('sees every option that has one', () => {
    const base = BASE32.specification().wrap(8, '\n');
    const others = [
      base.symbols('BACDEFGHIJKLMNOPQRSTUVWXYZ234567'),
      base.bitOrder('lsb'),
      base.checkTrailingBits(false),
      base.padding('.'),
      base.requirePadding(false),
      base.allowConcatenation(false),
      base.ignore(' '),
      base.wrap(9, '\n'),
      base.wrap(8, '\n\n'),
      base.translate('0', 'O'),
    ];
    expect(others.filter((other) => other.encoding().equals(base.encoding()))).toEqual([]);
    expect([null, undefined, {}, 'BASE32'].some(BASE32.equals)).toBe(false);
  });
});
