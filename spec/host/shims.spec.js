// Each test has a realm of its own, which an application has changed before it loads the package.

import { createContext, runInContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import * as library from '../../src/index.js';
import { scriptOf } from '../support/realm.js';
import { noise, outcome, toHex } from '../support/values.js';

const SCRIPTS = { index: scriptOf('index'), lite: scriptOf('lite') };

function loadAfter(build, shim, globals = {}) {
  const calls = [];
  const context = createContext({ calls, NodeBuffer: Buffer, ...globals });
  runInContext(shim, context);
  runInContext(SCRIPTS[build], context);
  return { ...context.library, calls };
}

const LENGTHS = [3, 16, 100, 150, 1000, 5000];

function expectRightAnswers(loaded) {
  for (const name of ['BASE64', 'BASE64URL_NOPAD', 'BASE64_PEM', 'HEX', 'HEXLOWER']) {
    for (const length of LENGTHS) {
      const bytes = noise(length).fill(0xfb, 0, 3);
      const text = library[name].encode(bytes);
      expect(loaded[name].encode(bytes)).toBe(text);
      expect(toHex(loaded[name].decode(text))).toBe(toHex(bytes));
      for (const stranger of ['z', 'F', '*', ' ', '-', '+', '\u0141']) {
        const damaged = stranger + text.slice(1);
        const verdict = ({ [name]: codec }) => outcome(() => codec.decode(damaged));
        expect(verdict(loaded)).toEqual(verdict(library));
      }
    }
  }
  expect(loaded.BASE64URL_NOPAD.encode(Uint8Array.of(0xfb, 0xff, 0xfe))).toBe('-__-');
  expect(loaded.Id128.from(-1n)).toBe('_____________________w');
  expect(loaded.HEX.encodeText('\ufeffé😀'.repeat(99))).toBe('efbbbfc3a9f09f9880'.repeat(99));
  expect(loaded.HEX.decodeText('efbbbfc3a9')).toBe('\ufeffé');
  expect(() => loaded.HEX.decodeText('c3')).toThrow('invalid UTF-8');
}

/** A proxy prints as native code and has no `prototype`, so only its answers give it away. */
const install = (owner, methods, isDisguised) => `
  for (const [name, method] of Object.entries({ ${methods} })) {
    ${owner}[name] = ${isDisguised} ? new Proxy(method, {}) : method;
  }`;

const VIEW = 'Uint8Array.prototype';
const BYTES = 'NodeBuffer.from([...Uint8Array.prototype.values.call(this)])';
const SET = 'Uint8Array.prototype.set.call(this, bytes); return { written: bytes.length };';

const WRONG_SHIMS = [
  [
    'a toBase64 that ignores its options',
    VIEW,
    `toBase64() { return ${BYTES}.toString('base64'); }`,
  ],
  ['a toHex in upper case', VIEW, `toHex() { return ${BYTES}.toString('hex').toUpperCase(); }`],
  [
    'a toHex that forgets the offset',
    VIEW,
    `toHex() { return NodeBuffer.from(this.buffer).toString('hex'); }`,
  ],
  [
    'a setFromHex written with parseInt',
    VIEW,
    `setFromHex(text) { const bytes = text.match(/../g).map((pair) => parseInt(pair, 16)); ${SET} }`,
  ],
  [
    'a setFromBase64 that takes both alphabets',
    VIEW,
    `setFromBase64(text) { const bytes = NodeBuffer.from(text, 'base64'); ${SET} }`,
  ],
  [
    'a fromBase64 that returns a pooled Buffer',
    'Uint8Array',
    `fromBase64(text) { return NodeBuffer.from(text, 'base64'); }`,
  ],
];

describe.each(Object.keys(SCRIPTS))('the %s build', (build) => {
  describe.each([false, true])('disguised as native: %s', (isDisguised) => {
    test.each(WRONG_SHIMS)('is not misled by %s', (_, owner, methods) => {
      expectRightAnswers(loadAfter(build, install(owner, methods, isDisguised)));
    });
  });

  const RIGHT = `calls.push(1); return ${BYTES}.toString(options?.alphabet ?? 'base64');`;

  test('leaves a correct polyfill alone, even one that prints as native code', () => {
    const loaded = loadAfter(
      build,
      `${VIEW}.toBase64 = function (options) { ${RIGHT} };
      Function.prototype.toString = () => 'function toBase64() { [native code] }';`,
    );
    expectRightAnswers(loaded);
    expect([loaded.calls, loaded.getBackends().native]).toEqual([[], false]);
  });

  test('uses a sound method, and falls back where that throws', () => {
    const method = `toBase64(options) { if (this.length > 99) throw new TypeError(); ${RIGHT} }`;
    const loaded = loadAfter(build, install(VIEW, method, true));
    expect(loaded.getBackends().native).toBe(true);
    const before = loaded.calls.length;
    expectRightAnswers(loaded);
    expect(loaded.calls.length).toBeGreaterThan(before + 3);
  });

  test('works with text codecs that lack encodeInto, fatal and ignoreBOM', () => {
    const globals = {
      TextEncoder: class {
        encode = (text) => Buffer.from(text);
      },
      TextDecoder: class {
        decode = (bytes) => new TextDecoder().decode(bytes);
      },
    };
    expectRightAnswers(loadAfter(build, '', globals));
  });

  test("takes a bundler's Buffer and process for what they are", () => {
    const globals = { Buffer: class extends Uint8Array {}, process: { versions: {} } };
    expectRightAnswers(loadAfter(build, '', globals));
  });

  test('names the host API that a call needs and cannot find', () => {
    const loaded = loadAfter(build, '', { crypto: {} });
    expect(() => loaded.Id64.random()).toThrow('need crypto.getRandomValues');
    expect(() => loaded.createEncodeStream(loaded.HEX)).toThrow('no TransformStream');
  });
});
