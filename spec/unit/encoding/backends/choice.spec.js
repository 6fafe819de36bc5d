import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { baseline, relaxed } from 'virtual:kernels';
import { WORKSPACE_SIZE } from '../../../../src/encoding/backends/layout.js';
import { loadKernels } from '../../../../src/encoding/backends/simd/load.js';
import * as library from '../../../../src/index.js';
import { BACKENDS, calls } from '../../../support/probe.js';
import { model } from '../../../support/model.js';
import { noise, outcome, presetsOf, toHex } from '../../../support/values.js';

const { BASE64, BASE64URL, HEX, getBackends, setBackends } = library;

function callsDuring(action) {
  const before = { ...calls };
  action();
  return { simd: calls.simd - before.simd, native: calls.native - before.native };
}

function importFresh() {
  vi.resetModules();
  return import('../../../../src/index.js');
}

function expectWorks({ BASE32, BASE64 }) {
  for (const length of [0, 7, 9000]) {
    for (const encoding of [BASE32, BASE64]) {
      const text = model(encoding.specification().toJSON()).encode(noise(length));
      expect(encoding.encode(noise(length))).toBe(text);
      expect(toHex(encoding.decode(text))).toBe(toHex(noise(length)));
    }
  }
  const wide = `${'A'.repeat(803)}\u0176AAAA`;
  expect(outcome(() => BASE64.decode(wide))).toMatchObject({ kind: 'symbol', position: 803 });
}

// Where test files share their modules, the next must not get one that was changed here.
afterAll(() => vi.resetModules());

afterEach(() => {
  setBackends(BACKENDS.all);
  vi.unstubAllGlobals();
});

test.each(Object.values(BACKENDS))('getBackends reports %o', (backends) => {
  setBackends(backends);
  expect(getBackends()).toEqual(backends);
});

test('setBackends changes only what it is given, and nothing if refused', () => {
  setBackends({ simd: false });
  setBackends({ native: undefined });
  for (const bad of [null, 5, { simd: 1 }, { wasm: true }, { simd: true, native: 'no' }]) {
    expect(() => setBackends(bad)).toThrow(/setBackends takes/);
  }
  expect(getBackends()).toEqual({ simd: false, native: true });
});

test.each(presetsOf(library))('the kernels do the work of %s, both ways', (_, encoding) => {
  setBackends(BACKENDS.simd);
  let text;
  const wraps = !!encoding.specification().toJSON().wrap;
  expect(callsDuring(() => (text = encoding.encode(noise(30_000))))).toEqual({
    simd: wraps ? 2 : 1,
    native: 0,
  });
  // A kernel that stopped early, at a line break or anywhere else, would be entered again.
  expect(callsDuring(() => encoding.decode(text)).simd).toBeOneOf([1, wraps ? 2 : 1]);
});

test("the engine's codecs run for standard base64, unless switched off", () => {
  for (const encoding of [BASE64, BASE64URL]) {
    const roundTrip = () => encoding.decode(encoding.encode(noise(3000)));
    setBackends(BACKENDS.native);
    // The first use also probes the engine.
    roundTrip();
    expect(callsDuring(roundTrip)).toEqual({ simd: 0, native: 2 });
    setBackends(BACKENDS.scalar);
    expect(callsDuring(roundTrip)).toEqual({ simd: 0, native: 0 });
  }
});

test.each([
  ['a short value', () => BASE64URL.encode(noise(1)), { simd: 0, native: 1 }],
  [
    'encodeInto',
    () => BASE64.encodeInto(noise(3000), new Uint8Array(4000)),
    { simd: 0, native: 1 },
  ],
  ['isValid', () => BASE64.isValid('A'.repeat(4000)), { simd: 1, native: 0 }],
  ['bytes of text', () => BASE64.decode(new Uint8Array(4000).fill(65)), { simd: 1, native: 0 }],
])('the engine or the kernels do the work of %s, and not both', (_, work, expected) => {
  work();
  expect(callsDuring(work)).toEqual(expected);
});

test("the padding that Buffer's base64url lacks is added", () => {
  expect([1, 2].map((length) => BASE64URL.encode(new Uint8Array(length)))).toEqual([
    'AA==',
    'AAA=',
  ]);
});

test('an alphabet that only resembles a native one is not given to the engine', () => {
  const lookalikes = [
    BASE64.specification().padding('.'),
    BASE64.specification().bitOrder('lsb'),
    HEX.specification().bitOrder('lsb'),
  ];
  for (const specification of lookalikes) {
    const encoding = specification.encoding();
    const text = model(specification.toJSON()).encode(noise(1000));
    expect(encoding.encode(noise(1000))).toBe(text);
    expect(encoding.decode(text)).toEqual(noise(1000));
  }
});

test('the kernels fit the 4 KB that some WebViews allow, and their memory cannot grow', () => {
  for (const hex of [baseline, relaxed]) expect(hex.length / 2).toBeLessThan(4000);
  const { memory } = loadKernels();
  expect(memory.buffer.byteLength).toBe(WORKSPACE_SIZE);
  expect(() => memory.grow(1)).toThrow(RangeError);
});

describe('in other engines', () => {
  test('WebAssembly is untouched with simd off', async () => {
    const touch = vi.fn();
    const fresh = await importFresh();
    vi.stubGlobal('WebAssembly', new Proxy({}, { get: touch }));
    fresh.setBackends({ simd: false });
    expectWorks(fresh);
    expect(fresh.getBackends().simd).toBe(false);
    expect(touch).not.toHaveBeenCalled();
  });

  test('a refusal to compile is met once, and silently', async () => {
    const Module = vi.fn(function () {
      throw new Error('refused');
    });
    const fresh = await importFresh();
    vi.stubGlobal('WebAssembly', { Module, Instance: class {}, validate: () => true });
    expectWorks(fresh);
    expect(fresh.getBackends()).toEqual({ simd: false, native: true });
    expect(Module).toHaveBeenCalledOnce();
  });

  test('the kernels may arrive after plain JavaScript has run', async () => {
    const fresh = await importFresh();
    for (const simd of [false, true, false]) {
      fresh.setBackends({ simd });
      expectWorks(fresh);
    }
  });

  test("the kernels may arrive in the middle of a call, to wrap the engine's text", async () => {
    const { BASE64_MIME } = await importFresh();
    const { encode } = model(BASE64_MIME.specification().toJSON());
    expect(BASE64_MIME.encode(noise(3000))).toBe(encode(noise(3000)));
  });

  test('the Encoding of another copy of the package streams on the back ends of that copy', async () => {
    const { update, final } = library.createEncoder((await importFresh()).BASE64_MIME);
    let text;
    expect(callsDuring(() => (text = update(noise(3000)))).simd).toBeGreaterThan(0);
    text += final();
    expect(text).toBe(library.BASE64_MIME.encode(noise(3000)));
  });

  test.each([[[]], [['TextEncoder', 'TextDecoder']]])(
    "without Buffer's methods or %j",
    async (missing) => {
      vi.doMock('../../../../src/platform/runtime.js', () => ({
        bufferMethods: undefined,
        IS_NODE: false,
        IS_JAVASCRIPTCORE: false,
        IS_SPIDERMONKEY: false,
      }));
      const fresh = await importFresh();
      vi.doUnmock('../../../../src/platform/runtime.js');
      for (const name of missing) vi.stubGlobal(name, undefined);
      expectWorks(fresh);
      expect(fresh.getBackends()).toEqual({ simd: true, native: !!Uint8Array.fromBase64 });
      expect(fresh.HEX.encodeText('\ufeffé😀')).toBe('efbbbfc3a9f09f9880');
      expect(fresh.HEX.decodeText('efbbbfc3a9f09f9880')).toBe('\ufeffé😀');
      for (const bad of ['ff', 'c080', 'eda080', 'e282'])
        expect(() => fresh.HEX.decodeText(bad)).toThrow(TypeError);
    },
  );
});
