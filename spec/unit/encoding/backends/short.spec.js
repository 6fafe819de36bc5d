import { afterEach, expect, test, vi } from 'vitest';
import { BlockReader } from '../../../../src/encoding/block-reader.js';
import { BASE32, BASE64, BASE64_PEM, defineEncoding, setBackends } from '../../../../src/index.js';
import { expectDecodes } from '../../../support/agree.js';
import { model } from '../../../support/model.js';
import { BACKENDS, calls } from '../../../support/probe.js';
import { noise } from '../../../support/values.js';

afterEach(() => {
  setBackends(BACKENDS.all);
  vi.restoreAllMocks();
});

/** The last symbol is the last of ASCII. */
const topOfAscii = (bits) =>
  String.fromCharCode(...Array.from({ length: 1 << bits }, (_, i) => 128 - (1 << bits) + i));

const SHAPES = [1, 2, 3, 4, 5, 6].flatMap((bits) =>
  ['msb', 'lsb'].map((bitOrder) => [bits, bitOrder]),
);

function isDirect(encoding, bytes) {
  const text = encoding.encode(bytes);
  const [read, before] = [vi.spyOn(BlockReader.prototype, 'read').mockClear(), calls.simd];
  expect(encoding.decode(text)).toEqual(bytes);
  return read.mock.calls.length === 0 && calls.simd === before;
}

test.each(SHAPES)('the direct loop takes any short text of %i bits, %s', (bits, bitOrder) => {
  const encoding = defineEncoding({ symbols: topOfAscii(bits), bitOrder });
  for (let length = 1; length <= 7; length++) {
    for (const bytes of [noise(length), noise(length).fill(0), noise(length).fill(255)]) {
      expect(isDirect(encoding, bytes)).toBe(true);
    }
  }
});

test('it takes longer texts where there is no SIMD, and one line of a wrapped encoding', () => {
  expect(isDirect(BASE32, noise(200))).toBe(false);
  setBackends(BACKENDS.scalar);
  expect([200, 205].map((length) => isDirect(BASE32, noise(length)))).toEqual([true, false]);
  const read = vi.spyOn(BlockReader.prototype, 'read').mockClear();
  expect(BASE64_PEM.decode('A'.repeat(64))).toEqual(new Uint8Array(48));
  expect(read).not.toHaveBeenCalled();
});

test('it declines each count of padding that no encoder writes', () => {
  for (const encoding of [BASE32, BASE64]) {
    const { decode } = model(encoding.specification().toJSON());
    for (let symbols = 0; symbols <= 8; symbols++) {
      const text = 'A'.repeat(symbols).padEnd(8, '=');
      expectDecodes(encoding, text, decode(text));
    }
  }
});
