// Shortcuts that change no result, held by counting work and not by timing it.

import { afterEach, expect, test, vi } from 'vitest';
import { WINDOW } from '../../src/backends/layout.js';
import { BASE32, BASE32_NOPAD, BASE64, BASE64_NOPAD, HEX, setBackends } from '../../src/index.js';
import { BACKENDS, calls } from '../support/probe.js';
import { ascii } from '../support/values.js';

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
    const text = form('A'.repeat(WINDOW * 2) + end);
    const slice = vi.spyOn(Uint8Array.prototype, 'slice');
    expect(kernelCalls(() => encoding.decode(text))).toBe(3);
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
])("the engine's decoder leaves the kernels only the last block (%#)", (encoding, end) => {
  expect(kernelCalls(() => encoding.decode('A'.repeat(WINDOW * 2) + end))).toBe(1);
});

test('encodeInto moves its input only if that shares memory with a long output', () => {
  const set = vi.spyOn(Uint8Array.prototype, 'set');
  function isMoved(bytes, output) {
    set.mockClear();
    HEX.encodeInto(bytes, output);
    return set.mock.calls.some(
      ([source], i) => source === bytes && set.mock.contexts[i] === output,
    );
  }
  const output = new Uint8Array(WINDOW);
  expect(isMoved(output.subarray(0, WINDOW / 2), output)).toBe(true);
  expect(isMoved(output.subarray(0, WINDOW / 4), output)).toBe(false);
  expect(isMoved(new Uint8Array(WINDOW / 2), output)).toBe(false);
});

test('a last line is ended even where the bytes fill their last window exactly', () => {
  const encoding = HEX.specification()
    .wrap(WINDOW * 2, '\n')
    .encoding();
  for (let length = WINDOW / 2 - 8; length <= WINDOW / 2; length += 4) {
    expect(encoding.encode(new Uint8Array(length)) === `${'00'.repeat(length)}\n`).toBe(true);
  }
});

test("the text methods use the engine's UTF-8 codec, and do without", () => {
  const spies = [
    vi.spyOn(TextEncoder.prototype, 'encode'),
    vi.spyOn(TextDecoder.prototype, 'decode'),
  ];
  const roundTrip = () => [HEX.encodeText('é'), HEX.decodeText('c3a9')];
  expect(roundTrip()).toEqual(['c3a9', 'é']);
  for (const spy of spies) expect(spy).toHaveBeenCalledOnce();
  for (const name of ['TextEncoder', 'TextDecoder']) vi.stubGlobal(name, undefined);
  expect(roundTrip()).toEqual(['c3a9', 'é']);
});
