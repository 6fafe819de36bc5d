import { afterEach, expect, test, vi } from 'vitest';
import { clearScratch, defineCode, defineId, HEX } from '../../../../src/index.js';
import { codeBuffer } from '../../../../src/formats/code/text.js';
import { randomPool } from '../../../../src/platform/random.js';

const ASCII = String.fromCharCode(...Array(128).keys());

/** Has the random bytes count upwards, so that each value comes equally often. */
function countUpwards() {
  let next = 0;
  vi.stubGlobal('crypto', {
    getRandomValues: (bytes) => bytes.forEach((_, i) => (bytes[i] = next++)),
  });
}

afterEach(() => vi.unstubAllGlobals());

test('in every base, each symbol is picked by equally many bytes', () => {
  for (let base = 2; base <= 128; base++) {
    countUpwards();
    const [alphabet, share] = [ASCII.slice(0, base), Math.floor(256 / base)];
    const { random } = defineCode({ name: 'Code', alphabet, length: base * share * 2 });
    expect(random() + random()).toBe(alphabet.repeat(share * 4));
  }
});

test('codes and IDs share the pool, and no byte is given out twice', () => {
  let next = 0;
  const getRandomValues = (bytes) => bytes.forEach((_, i) => (bytes[i] = next++ % 127));
  vi.stubGlobal('crypto', { getRandomValues });
  const Code = defineCode({ name: 'Code', alphabet: ASCII, length: 3 });
  const Id = defineId({ name: 'Id', bits: 16, encoding: HEX });
  const draw = () => [...Buffer.from(Code.random()), ...HEX.decode(Id.random())];
  const bytes = Array.from({ length: 3000 }, draw).flat();
  // A code skips what is left of the pool when that is too little.
  const steps = bytes.slice(1).map((byte, i) => (byte - bytes[i] + 127) % 127);
  expect(steps.filter((step) => step < 1 || step > 3)).toEqual([]);
});

test('an ID may be longer than the pool', () => {
  countUpwards();
  const { random, toBytes } = defineId({ name: 'Id', bits: 65536, encoding: HEX });
  expect(toBytes(random())).toEqual(new Uint8Array(8192).map((_, i) => i));
});

test('clearScratch leaves neither the last code nor the bytes of the next', () => {
  const { random } = defineCode({ name: 'Key', alphabet: HEX, length: 32, check: 'crc32' });
  const isUsed = () => [codeBuffer(), randomPool()].map((bytes) => bytes.some(Boolean));
  random();
  expect(isUsed()).toEqual([true, true]);
  clearScratch();
  expect(isUsed()).toEqual([false, false]);
  expect(random()).not.toMatch(/^0{32}/);
});

test('a source that is missing or fails gives no code', () => {
  const { random } = defineCode({ name: 'Pin', alphabet: '0123456789', length: 6 });
  random();
  vi.stubGlobal('crypto', undefined);
  expect(random).toThrow('need crypto.getRandomValues');
  vi.stubGlobal('crypto', { getRandomValues: () => JSON.parse('') });
  expect(random).toThrow(SyntaxError);
  expect(random).toThrow(SyntaxError);
});
