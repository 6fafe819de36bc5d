// Each test has a realm of its own, which an application has changed before it loads the package.

import { describe, expect, test } from 'vitest';
import * as library from '../../../src/index.js';
import { loadInRealm, SCRIPTS } from '../../support/realm.js';
import { standardMethods } from '../../support/standard-methods.js';
import { noise, outcome, toHex } from '../../support/values.js';

function loadAfter(build, shim, globals = {}) {
  const calls = [];
  return { ...loadInRealm(build, shim, { calls, NodeBuffer: Buffer, ...globals }).library, calls };
}

const LENGTHS = [3, 16, 100, 150, 1000, 2500];

const NOT_UTF8 = ['80', 'c080', 'eda080', 'f4908080', 'e282'];

function expectRightAnswers(loaded) {
  for (const name of ['BASE64', 'BASE64URL_NOPAD', 'BASE64_PEM', 'HEX', 'HEXLOWER']) {
    for (const length of LENGTHS) {
      const bytes = noise(length).fill(0xfb, 0, 3);
      const text = library[name].encode(bytes);
      expect(loaded[name].encode(bytes)).toBe(text);
      expect(toHex(loaded[name].decode(text))).toBe(toHex(bytes));
      for (const stranger of 'zF* =-+_/\u0141') {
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
  for (const bad of NOT_UTF8)
    expect(() => loaded.HEX.decodeText(`41${bad}`)).toThrow('invalid UTF-8');
  expect(() => loaded.HEX.encodeText('a\ud800')).toThrow('lone surrogate at 1');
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

describe('a method that is wrong in just one way is not used', () => {
  const takes = (stranger, symbol) =>
    `prepare: (text) => text.replaceAll('${stranger}', '${symbol}')`;

  test.each([
    ['none: the methods are sound', ''],
    ...[...'* =\u0141'].map((stranger) => [`it takes "${stranger}"`, takes(stranger, 'A')]),
    ['it takes the URL alphabet', takes('_', '/')],
    ['it takes the standard alphabet', takes('/', '_')],
    ['it reads a symbol as another', "prepare: (text) => text.replace(/[+-]|b/g, 'A')"],
    ['it writes nothing', 'fill() {}'],
    ['its results share a pool', 'make: (bytes) => Uint8Array.from([...bytes, 0]).subarray(0, -1)'],
    [
      'its results are of a subclass',
      'make: (bytes) => class extends Uint8Array { odd = 1 }.from(bytes)',
    ],
  ])('%s', (_, faults) => {
    const loaded = loadAfter('lite', standardMethods(faults), { TextEncoder, TextDecoder });
    expectRightAnswers(loaded);
    const result = loaded.BASE64.decode('QUJD'.repeat(50));
    expect([result.buffer.byteLength, result.odd]).toEqual([150, undefined]);
  });

  const decoderThat = (decode) => ({
    TextDecoder: class {
      constructor(...settings) {
        this.decode = (bytes) => decode(bytes, new TextDecoder(...settings));
      }
    },
  });
  const encoderThat = (write) => ({
    TextEncoder: class {
      encodeInto(text, target) {
        return write(text, target, new TextEncoder());
      }
    },
  });
  const bufferThat = (methods) => ({
    process: { versions: { node: '20.0.0' } },
    Buffer: { prototype: { __proto__: Buffer.prototype, ...methods } },
  });
  const { latin1Slice, latin1Write } = Buffer.prototype;

  test.each([
    ...NOT_UTF8.map((bad) => [
      `a decoder that takes ${bad}`,
      decoderThat((bytes, sound) =>
        toHex(bytes).replace(/^41/, '') === bad ? '?' : sound.decode(bytes),
      ),
    ]),
    [
      'a decoder that drops a mark',
      decoderThat((bytes, sound) => sound.decode(bytes).replace('\ufeff', '')),
    ],
    [
      'a decoder that forgets the offset',
      decoderThat((bytes, sound) => sound.decode(bytes.buffer)),
    ],
    [
      'an encoder that counts characters',
      encoderThat((text, target, sound) => ({ written: sound.encodeInto(text, target).read })),
    ],
    [
      'an encoder that forgets the offset',
      encoderThat((text, target, sound) => sound.encodeInto(text, new Uint8Array(target.buffer))),
    ],
    [
      'a latin1Slice that forgets the start',
      bufferThat({
        latin1Slice(_, end) {
          return latin1Slice.call(this, 0, end);
        },
      }),
    ],
    [
      'a latin1Write that forgets the offset',
      bufferThat({
        latin1Write(text) {
          return latin1Write.call(new Uint8Array(this.buffer), text);
        },
      }),
    ],
    ['a Buffer with no base64', bufferThat({ base64Write: undefined, base64Slice: undefined })],
  ])('%s', (_, globals) => {
    expectRightAnswers(loadAfter('index', '', { TextEncoder, TextDecoder, ...globals }));
  });
});
