import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as library from '../../../src/index.js';
import { encodedTexts, invalidTexts, specifications } from '../../../src/testing/index.js';
import { model } from '../../support/model.js';

const { BASE32, BASE32_TOTP, BASE64, BASE64_ANY, BASE64_NOPAD, HEX, defineEncoding } = library;

const seen = (arbitrary, view) => new Set(fc.sample(arbitrary, 600).flatMap(view));
const smallest = (arbitrary, holds) => fc.check(fc.property(arbitrary, holds)).counterexample[0];

describe('specifications', () => {
  it('covers every width in both orders, every rule and every character', () => {
    const shape = (data) => `${data.symbols.length} ${data.bitOrder}`;
    expect(seen(specifications(), shape).size).toBe(12);
    expect(seen(specifications(), Object.keys).size).toBe(9);
    expect(seen(specifications(), (data) => [...data.symbols]).size).toBe(128);
    const target = (data) => [...(data.translate?.to ?? '')].map(defineEncoding(data).interpret);
    expect(seen(specifications(), (data) => target(data).map(({ kind }) => kind))).toEqual(
      new Set(['symbol', 'padding', 'ignored']),
    );
  });

  it('keeps to its constraints', () => {
    const always = { padding: true, wrap: true, bitOrder: 'lsb', bitWidths: [4, 5] };
    const never = { ignore: false, translate: false };
    for (const data of fc.sample(specifications({ ...always, ...never, printable: true }))) {
      expect(data.symbols + data.padding + data.wrap.separator).toMatch(/^[!-~]{34,}$/);
      expect([data.symbols.length, data.bitOrder]).toEqual([32, 'lsb']);
      expect(data.ignore ?? data.translate).toBeUndefined();
    }
    expect(() => specifications({ bitWidths: [4], padding: true })).toThrow(RangeError);
    expect(() => specifications({ bitWidths: [7] })).toThrow(RangeError);
  });

  it('shrinks to the plainest', () => {
    expect(smallest(specifications(), () => false)).toEqual({ symbols: '01' });
    expect(smallest(specifications(), (data) => !data.ignore)).toEqual({
      symbols: '01',
      ignore: '2',
    });
  });
});

describe('texts', () => {
  it('are valid and invalid as the model judges them', () => {
    const texts = specifications().chain((data) => {
      const encoding = defineEncoding(data);
      return fc.tuple(fc.constant(data), encodedTexts(encoding), invalidTexts(encoding));
    });
    fc.assert(
      fc.property(texts, ([data, valid, invalid]) => {
        expect(model(data).decode(valid)).toBeTypeOf('string');
        expect(model(data).decode(invalid)).toHaveProperty('kind');
      }),
    );
  });

  it.each([
    ['concatenation', BASE64, /=[^=]/],
    ['a dropped padding', BASE64_ANY, /^(\w{4})*\w{2}$/],
    ['a translation', BASE64_ANY, /_/],
    ['an ignored character', BASE64_ANY, /\f/],
    ['unused bits', BASE64_ANY, /[^AQgw\s]==$/],
    ['both cases', BASE32_TOTP, /[a-z].*[A-Z]/],
  ])('include %s', (_, encoding, pattern) => {
    expect(seen(encodedTexts(encoding), (text) => pattern.test(text))).toContain(true);
  });

  it.each([
    [BASE32, ['length', 'padding', 'symbol', 'trailing']],
    [BASE64_ANY, ['length', 'padding', 'symbol']],
    [BASE64_NOPAD, ['length', 'symbol', 'trailing']],
    [HEX, ['length', 'symbol']],
  ])('have each kind of error that the encoding can have (%#)', (encoding, kinds) => {
    const kindOf = (text) => encoding.tryDecode(text).error.kind;
    expect(seen(invalidTexts(encoding), kindOf)).toEqual(new Set(kinds));
  });

  it('shrink to a block', () => {
    expect(smallest(encodedTexts(HEX), (text) => !/[A-F]/.test(text))).toHaveLength(2);
    expect(smallest(invalidTexts(BASE64), () => false).length).toBeLessThanOrEqual(4);
  });
});

describe('the texts of any codec', () => {
  const { BASE58, BASE58CHECK, HEX_0X, Z85 } = library;
  const bare = { encode: BASE64.encode, decode: BASE64.decode };

  it.each([BASE58, BASE58CHECK, HEX_0X, Z85, bare])('are valid and invalid (%#)', (codec) => {
    const isValid = codec.isValid ?? BASE64.isValid;
    const [valid, invalid] = [encodedTexts, invalidTexts].map((texts) => fc.sample(texts(codec)));
    expect([valid.every((text) => isValid(text)), invalid.some((text) => isValid(text))]).toEqual([
      true,
      false,
    ]);
    expect(Math.min(new Set(valid).size, new Set(invalid).size)).toBeGreaterThan(100);
  });

  it('keep to its lengths', () => {
    const texts = encodedTexts({ ...bare, minLength: 3, maxLength: 5 });
    expect(seen(texts, (text) => BASE64.decode(text).length)).toEqual(new Set([3, 4, 5]));
  });

  it('are refused for what is no codec, or refuses nothing', () => {
    expect(() => encodedTexts({})).toThrow(TypeError);
    expect(() => invalidTexts(undefined)).toThrow(TypeError);
    const lenient = { ...bare, decode: (text) => Buffer.from(text, 'base64') };
    expect(() => invalidTexts(lenient)).toThrow(RangeError);
  });
});
