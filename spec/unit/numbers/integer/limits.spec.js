import { afterEach, expect, test, vi } from 'vitest';
import { BASE58, HEX, IntegerCodec, Radix, Specification } from '../../../../src/index.js';

afterEach(() => vi.unstubAllGlobals());

test("a value past the engine's largest bigint is a range error", () => {
  const codec = new IntegerCodec(HEX);
  vi.stubGlobal('BigInt', () => {
    throw new RangeError('too large');
  });
  const { error } = codec.tryDecode('ff'.repeat(9));
  vi.unstubAllGlobals();
  expect([error.kind, error.hint]).toEqual([
    'range',
    "the value is past this engine's largest bigint",
  ]);
});

test('a text of too few bytes is at fault at its very end', () => {
  const codec = new IntegerCodec(HEX.specification().ignore(' ').encoding(), { bits: 16 });
  expect(codec.tryDecode('ff   ').error).toMatchObject({ kind: 'length', position: 5 });
});

test('a plain text past maxLength is refused where it passes, even if some characters are ignored', () => {
  const radix = Radix.from(BASE58, { maxLength: 2, ignore: ' ' });
  expect(radix.tryDecode('22222').error).toMatchObject({ kind: 'length', position: 3 });
});

test('an alphabet starts with no symbols, and a radix says what type they have', () => {
  expect(new Specification().toJSON()).toEqual({ symbols: '' });
  expect(() => new Radix(58)).toThrow('symbols must be of type string');
});
