import { inspect } from 'node:util';
import { base58xmr } from '@scure/base';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BASE32_CROCKFORD, BASE58, BASE62, HEX, IntegerCodec, Radix } from '../../../src/index.js';
import * as mini from '../../../src/mini/index.js';
import { radixModel } from '../../support/radix-model.js';
import { ascii, fromHex, noise, thrown, toHex } from '../../support/values.js';

const FIXED = Radix.from(BASE62, { fixedWidth: true });
const ASCII = String.fromCharCode(...Array(128).keys());
const inBase = (base) => new Radix(ASCII.slice(0, base), { fixedWidth: true });

test.each([
  ['', ''],
  ['00', '00'],
  ['00000001', '000001'],
  ['ffffffff', '4gfFC3'],
])('%j is %j', (hex, text) => {
  expect(FIXED.encode(fromHex(hex))).toBe(text);
  expect([text, ascii(text)].map(FIXED.decode).map(toHex)).toEqual([hex, hex]);
});

test('in any base, bytes are their number at the width of the highest', () => {
  const values = fc.uint8Array({ minLength: 1, maxLength: 200, size: 'max' });
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 128 }), values, fc.nat(200), (base, bytes, zeros) => {
      const radix = inBase(base);
      const digits = (value) =>
        radixModel(radix.symbols).encodeInteger(BigInt(`0x${toHex(value)}`));
      bytes.fill(0, 0, zeros % 2 && zeros);
      const text = digits(bytes).padStart(digits(bytes.map(() => 255)).length, '\0');
      expect([radix.encode(bytes), radix.decode(text)]).toEqual([text, bytes]);
    }),
  );
});

test('just the widths of some count of bytes are read, in every base', () => {
  for (let base = 2; base <= 128; base++) {
    const { encode, tryDecode } = inBase(base);
    const widths = Array.from({ length: 41 }, (_, size) => encode(new Uint8Array(size)).length);
    const read = (_, width) => tryDecode('\0'.repeat(width)).value?.length ?? -1;
    const sizes = Array.from({ length: 41 }, read);
    expect(sizes).toEqual(sizes.map((_, width) => widths.indexOf(width)));
  }
});

test('a width that floating point can hardly tell is exact', () => {
  const distance = (base, size) => (((size * 8) / Math.log2(base) + 0.5) % 1) - 0.5;
  const close = [];
  for (let base = 3; base < 128; base++) {
    for (let size = 1; size < 10_000 && (base & (base - 1)) !== 0; size++) {
      if (Math.abs(distance(base, size)) < 1e-6) close.push([base, size]);
    }
  }
  expect(close).not.toEqual([]);
  for (const [base, size] of close) {
    const text = inBase(base).encode(new Uint8Array(size));
    const holds = (width) => BigInt(base) ** BigInt(width) >= 256n ** BigInt(size);
    expect([holds(text.length - 1), holds(text.length)]).toEqual([false, true]);
    expect(inBase(base).decode(text)).toHaveLength(size);
  }
});

test.each([
  ['0', 'length', 1],
  ['0001', 'length', 4],
  ['4gfFC4', 'range', 0],
  ['z'.repeat(269), 'range', 0],
  ['0-', 'symbol', 1],
])('%j is a %s error', (text, kind, position) => {
  expect(FIXED.tryDecode(text).error).toMatchObject({ kind, position });
});

test("a block of Monero's base58 is one", () => {
  const { encode } = Radix.from(BASE58, { fixedWidth: true });
  const blocks = Array.from({ length: 9 }, (_, size) => noise(size));
  expect(blocks.map(encode)).toEqual(blocks.map((bytes) => base58xmr.encode(bytes)));
});

test('the integer methods, reading rules and limit are as without it', () => {
  expect([FIXED.encodeInteger(999), FIXED.decodeInteger('0G7')]).toEqual(['G7', 999n]);
  const lenient = Radix.from(BASE32_CROCKFORD, { fixedWidth: true, maxLength: 2 });
  expect(toHex(lenient.decode('o-0-0-l'))).toBe('0001');
  expect([FIXED.isCanonical, lenient.isCanonical]).toEqual([true, false]);
  expect(() => lenient.encode(noise(3))).toThrow('longer than maxLength');
  expect(lenient.tryDecode('00000').error.kind).toBe('length');
});

test('Radix.from keeps the option unless it is given again', () => {
  const copies = [{}, { fixedWidth: undefined }, { ignore: '-' }, { fixedWidth: false }];
  const texts = copies.map((options) => Radix.from(FIXED, options).encode(Uint8Array.of(1)));
  expect(texts).toEqual(['01', '01', '01', '1']);
  expect([BASE62.fixedWidth, FIXED.fixedWidth]).toEqual([false, true]);
  expect(inspect(FIXED)).toContain('"fixedWidth":true');
});

test('a wrong type is refused, and so is the option in mini', () => {
  const errors = [
    () => new Radix('01', { fixedWidth: 6 }),
    () => Radix.from(HEX, { fixedWidth: 'yes' }),
    () => new mini.Radix('01', { fixedWidth: true }),
  ].map(thrown);
  expect(errors.map(({ kind }) => kind)).toEqual(['field', 'field', 'field']);
});

test('integers of one size sort, but those of the sortable layout would not', () => {
  const { encode } = new IntegerCodec(FIXED, { bits: 64 });
  expect([0, 3843, 3844].map(encode)).toEqual(['00000000000', '000000000zz', '00000000100']);
  expect(() => new IntegerCodec(FIXED, { layout: 'sortable' })).toThrow('order of bytes');
});
