// Shortcuts that change no result, held by counting work and not by timing it.

import { afterEach, expect, test, vi } from 'vitest';
import { WINDOW } from '../../../../src/encoding/backends/layout.js';
import { simd } from '../../../../src/encoding/backends/simd/simd.js';
import { BlockReader } from '../../../../src/encoding/block-reader.js';
import { Fault } from '../../../../src/core/fault.js';
import {
  ASCII85,
  BASE32,
  BASE32_NOPAD,
  BASE45,
  BASE58,
  BASE64,
  BASE64_MIME,
  BASE64_NOPAD,
  BASE64_PEM,
  HEX,
  Id128,
  IntegerCodec,
  setBackends,
  Z85,
} from '../../../../src/index.js';
import { BACKENDS, calls } from '../../../support/probe.js';
import { ascii, noise } from '../../../support/values.js';

afterEach(() => {
  setBackends(BACKENDS.all);
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

function kernelCalls(action) {
  const before = calls.simd;
  action();
  return calls.simd - before;
}

test.each([
  ['unpadded', BASE32_NOPAD, 'AA', String],
  ['unpadded, as bytes', BASE32_NOPAD, 'AA', ascii],
  ['with no need of padding', BASE32, 'AAAAAAAA', String],
  ['padded', BASE32, 'AA======', String],
  ['padded by one', BASE32, 'AAAAAAA=', String],
])(
  'a long text whose size is known is read once, into one buffer: %s',
  (_, encoding, end, form) => {
    const text = form('A'.repeat(WINDOW * 2 - 8) + end);
    const slice = vi.spyOn(Uint8Array.prototype, 'slice');
    expect(kernelCalls(() => encoding.decode(text))).toBe(2);
    expect(slice).not.toHaveBeenCalled();
  },
);

test('a text of one window is read once, whatever it holds', () => {
  const text = ascii(`${'A'.repeat(WINDOW - 6)}======`);
  expect(kernelCalls(() => BASE32.decode(text))).toBe(1);
});

test.each([
  [BASE64, 'AA=='],
  [BASE64, 'AAAA'],
  [BASE64_NOPAD, 'AA'],
  [BASE64_NOPAD, 'AAA'],
])("the runtime's decoder leaves the kernels at most the last block (%#)", (encoding, end) => {
  const text = 'A'.repeat(WINDOW * 2) + end;
  expect(kernelCalls(() => encoding.decode(text))).toBe(0);
  expect(kernelCalls(() => encoding.decodeInto(text, new Uint8Array(WINDOW * 2)))).toBe(1);
});

test('encodeInto moves its input only if that shares memory with a long output', () => {
  const set = vi.spyOn(Uint8Array.prototype, 'set');
  function isMoved(bytes, output) {
    set.mockClear();
    HEX.encodeInto(bytes, output);
    return set.mock.calls.some(
      ([source], i) => source === bytes && set.mock.contexts[i].buffer === output.buffer,
    );
  }
  const output = new Uint8Array(WINDOW);
  expect(isMoved(output.subarray(0, WINDOW / 2), output)).toBe(true);
  expect(isMoved(output.subarray(0, 100), output)).toBe(false);
  expect(isMoved(new Uint8Array(WINDOW / 2), output)).toBe(false);
});

test('a last line is ended even where the bytes fill their last window exactly', () => {
  const encoding = HEX.specification()
    .wrap(WINDOW * 2, '\n')
    .encoding();
  for (let length = WINDOW - 8; length <= WINDOW; length++) {
    expect(encoding.encode(new Uint8Array(length)) === `${'00'.repeat(length)}\n`).toBe(true);
  }
});

test('a short text that the encoder could have written takes no reader, and at most one kernel call', () => {
  const read = vi.spyOn(BlockReader.prototype, 'read');
  for (const text of ['MY======', 'MZXW6YTB', 'MZXW6YTBOI======']) {
    expect(kernelCalls(() => BASE32.decode(text))).toBe(0);
    expect(kernelCalls(() => BASE32.decode(ascii(text)))).toBe(1);
    expect(kernelCalls(() => BASE32.decode('A'.repeat(200) + text))).toBe(1);
  }
  expect(read).not.toHaveBeenCalled();
  BASE32.decode('MY======MY======');
  expect(read).toHaveBeenCalledOnce();
});

test.each([
  ['BASE45', BASE45, String],
  ['Z85', Z85, String],
  ['ASCII85 with spaces', ASCII85, (text) => text.replace(/.{37}/g, '$& ')],
  ['BASE64_MIME', BASE64_MIME, String],
])('plain JavaScript leaves the reader only the last block of %s', (_, codec, respell) => {
  setBackends(BACKENDS.scalar);
  const bytes = noise(3000).fill(0, 100, 200).fill(255, 300, 400);
  const text = respell(codec.encode(bytes));
  const release = vi.spyOn(BlockReader.prototype, 'release');
  expect(codec.decode(text)).toEqual(bytes);
  expect(release.mock.calls.length).toBeLessThan(2);
});

test('a refusal by isValid or is builds no error', () => {
  const toError = vi.spyOn(Fault.prototype, 'toError');
  const checks = [
    BASE64.isValid,
    BASE58.isValid,
    Z85.isValid,
    Id128.is,
    new IntegerCodec(HEX).isValid,
  ];
  for (const text of ['"', 'A'.repeat(21) + '"', 'A'.repeat(3999) + '"']) {
    expect(checks.some((check) => check(text))).toBe(false);
  }
  expect(toError).not.toHaveBeenCalled();
  BASE64.tryDecode('"');
  expect(toError).toHaveBeenCalledOnce();
});

test("the engine's decoder takes wrapped text and decodeInto", () => {
  for (const encoding of [BASE64_PEM, BASE64_MIME, BASE64]) {
    const text = encoding.encode(noise(30_000));
    const lengths = [];
    vi.spyOn(simd, 'decode').mockImplementation((_, __, start, end) => {
      lengths.push(end - start);
      return start;
    });
    expect(encoding.decode(text)).toEqual(noise(30_000));
    expect(encoding.decodeInto(text, new Uint8Array(30_000))).toBe(30_000);
    expect(Math.max(...lengths)).toBeLessThan(20);
  }
});
