import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as library from '../../../../src/index.js';
import { onEachBackend } from '../../../support/backends.js';
import { ascii, byteCodecsOf, noise, outcome, thrown } from '../../../support/values.js';

const { BASE58, BASE62, BASE64, HEX, HEXUPPER, Id64, Radix, Specification } = library;
const { createDecoder, createEncoder, defineEncoding, defineId } = library;

describe.each(byteCodecsOf(library))('%s', (_, codec) => {
  test('refuses an output that is too small, and an output that starts inside the text', () => {
    const text = ascii(codec.encode(noise(20)));
    const output = new Uint8Array(19);
    expect(() => codec.encodeInto(noise(20), output)).toThrow('output is too small');
    expect(output).toEqual(new Uint8Array(19));
    expect(() => codec.decodeInto(text, output)).toThrow('output is too small');
    expect(() => codec.decodeInto(text, text.subarray(1))).toThrow('output starts inside text');
  });

  test('never mends text', () => {
    expect(() => codec.encodeText('\ud800')).toThrow('lone surrogate at 0');
    expect(() => codec.decodeText(codec.encode(Uint8Array.of(0xc3)))).toThrow('invalid UTF-8');
    expect(codec.decodeText(codec.encodeText('\ufffd'))).toBe('\ufffd');
  });
});

test('console.log shows the symbols', () => {
  expect(inspect(HEXUPPER)).toBe('Encoding {"symbols":"0123456789ABCDEF"}');
  expect(inspect(new Specification({ symbols: '01' }).ignore(5))).toBe(
    'Specification {"symbols":"01"}',
  );
  expect(inspect(BASE62)).toContain(BASE62.symbols);
  expect(inspect(library.Z85)).toContain('0123456789abcdef');
});

test('the JSON of an error has its message', () => {
  expect(JSON.parse(JSON.stringify(HEX.tryDecode('0g').error))).toMatchObject({
    kind: 'symbol',
    position: 1,
    message: 'invalid symbol at 1: found "g"',
  });
  expect(JSON.stringify(thrown(() => defineEncoding({ symbols: '0' })))).toContain('there must be');
});

test('a method whose second argument is optional can be given to map', () => {
  expect([61n, 62n, 63].map(BASE62.encodeInteger)).toEqual(['z', '10', '11']);
  expect(['z', '10'].map(BASE62.decodeInteger)).toEqual([61n, 62n]);
  expect(['z', '*'].map(BASE62.tryDecodeInteger).map(({ ok }) => ok)).toEqual([true, false]);
  expect([HEX, BASE58].map(Radix.from).map(({ symbols }) => symbols.length)).toEqual([16, 58]);
  expect(() => BASE62.encodeInteger(1, 8)).toThrow('options must be an object, not a number');
});

test('a radix can ignore case', () => {
  expect(new Radix('0123456789abcdef', { ignoreCase: true }).decodeInteger('Ff')).toBe(255n);
  expect(Radix.from(HEXUPPER, { ignoreCase: true }).encodeInteger(255)).toBe('FF');
  expect(thrown(() => Radix.from(BASE62, { ignoreCase: true })).kind).toBe('duplicate');
  expect(BASE62.tryDecodeInteger('zz', { bits: 8 }).error.kind).toBe('range');
});

test('an ID type shows its prefix and its encoding', () => {
  expect(Id64).toMatchObject({ prefix: '', encoding: library.BASE64URL_NOPAD });
  const Key = defineId({ name: 'Key', bits: 8, prefix: 'k_', encoding: HEX });
  expect([Key.prefix, Key.encoding === HEX]).toEqual(['k_', true]);
});

describe('wrap with between', () => {
  const colons = HEXUPPER.specification().wrap(2, ':', { between: true });

  onEachBackend(() => {
    test.each([0, 1, 4, 100_000])('writes no last separator after %i bytes', (length) => {
      const encoding = colons.encoding();
      const text = HEXUPPER.encode(noise(length)).match(/../g)?.join(':') ?? '';
      const encoder = createEncoder(encoding);
      expect(encoding.encode(noise(length)) === text).toBe(true);
      expect(encoder.update(noise(length)) + encoder.final() === text).toBe(true);
      expect(encoding.encodeLength(length)).toBe(text.length);
    });
  });

  test('is in the JSON only where it was asked for', () => {
    expect(colons.toJSON().wrap).toEqual({ width: 2, separator: ':', between: true });
    expect(JSON.stringify(colons.wrap(2, ':').toJSON().wrap)).toBe('{"width":2,"separator":":"}');
    expect(colons.encoding().equals(colons.wrap(2, ':').encoding())).toBe(false);
    expect(() => colons.wrap(2, ':', true).encoding()).toThrow('must be an object, not a boolean');
  });
});

describe('streams', () => {
  const GROUPED = byteCodecsOf(library).filter(([name]) => /[48]5$/.test(name));

  test.each(GROUPED)('of %s give one result and one error, however the text is cut', (_, codec) => {
    const symbols = fc.constantFrom(...codec.encode(noise(200)));
    const odd = fc.constantFrom(...'z<~> \n\x7f', '<~', '~>', '#####', 'uuuuu', ':::');
    const unit = fc.oneof({ arbitrary: symbols, weight: 12 }, odd);
    const chunks = fc.array(fc.string({ unit, maxLength: 7 }), { maxLength: 8 });
    fc.assert(
      fc.property(chunks, (pieces) => {
        const { update, final } = createDecoder(codec);
        const streamed = () => [...pieces.flatMap((piece) => [...update(piece)]), ...final()];
        expect(outcome(streamed)).toEqual(outcome(() => codec.decode(pieces.join(''))));
      }),
      { numRuns: 2000 },
    );
  });

  test('refuse what is no codec, and say what it is', () => {
    expect(() => createEncoder({ encode: BASE58.encode })).toThrow('which an object lacks');
    expect(() => createDecoder(undefined)).toThrow('which undefined lacks');
    expect(() => createDecoder(BASE64)).not.toThrow();
  });
});
