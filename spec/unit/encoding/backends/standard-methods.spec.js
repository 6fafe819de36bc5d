// A realm as a browser's: with the TC39 methods and no Buffer. Node 20 lacks those methods, so they
// are stand-ins with the same leniencies. spec/external/runtimes/ runs the real ones.

import { expect, test, vi } from 'vitest';
import { LENIENCIES } from '../../../support/leniencies.js';
import { model } from '../../../support/model.js';
import { loadInRealm } from '../../../support/realm.js';
import { standardMethods } from '../../../support/standard-methods.js';
import { noise, outcome, toHex } from '../../../support/values.js';

function loadAsBrowser(globals, prelude = '') {
  const calls = [];
  const host = { calls, NodeBuffer: Buffer, TextEncoder, TextDecoder, ...globals };
  const realm = loadInRealm(
    'index',
    `${standardMethods()} ${prelude} globalThis.Bytes = Uint8Array;`,
    host,
  );
  /** The methods that `work` calls, once they have passed their self-tests. */
  function callsOf(work) {
    work();
    calls.length = 0;
    work();
    return [...calls];
  }
  return { ...realm.library, Bytes: realm.Bytes, calls, callsOf };
}

const NAMES = [
  'BASE64',
  'BASE64_NOPAD',
  'BASE64URL',
  'BASE64URL_NOPAD',
  'BASE64_PEM',
  'HEX',
  'HEXLOWER',
];
const modelOf = (encoding) => model(encoding.specification().toJSON());

test.each(NAMES)('%s gives the same results through them', (name) => {
  const { [name]: encoding, Bytes } = loadAsBrowser();
  for (const length of [3, 0, 1, 2, 3, 64, 65, 100, 101, 2047, 2048, 5000]) {
    const bytes = Bytes.from(noise(length + 1)).subarray(1);
    const text = encoding.encode(bytes);
    expect(text).toBe(modelOf(encoding).encode(bytes));
    expect(toHex(encoding.decode(text))).toBe(toHex(bytes));
    const upper = text.toUpperCase();
    expect(outcome(() => encoding.decode(upper))).toEqual(modelOf(encoding).decode(upper));
  }
});

test('their leniencies are closed', () => {
  const loaded = loadAsBrowser();
  const filler = 'ABcd'.repeat(50);
  for (const [, bad] of LENIENCIES) {
    for (const text of [filler + bad, bad + filler, filler + bad + filler]) {
      for (const encoding of NAMES.map((name) => loaded[name])) {
        expect(outcome(() => encoding.decode(text))).toEqual(modelOf(encoding).decode(text));
      }
    }
  }
});

test('hex that reads some capitals otherwise, and base64 of other padding, stay our own', () => {
  const { defineEncoding, HEXLOWER, BASE64, Bytes } = loadAsBrowser();
  for (const to of ['bbcdef', 'abcdee']) {
    const odd = HEXLOWER.specification().translate('ABCDEF', to).encoding();
    expect(toHex(odd.decode('AF'.repeat(99)))).toBe((to[0] + to[5]).repeat(99));
  }
  const dotted = defineEncoding({ ...BASE64.specification().toJSON(), padding: '.' });
  for (let i = 0; i < 2; i++) expect(dotted.encode(Bytes.of(102))).toBe('Zg..');
  expect(() => dotted.decode(`${'QUJD'.repeat(50)}Zg==`)).toThrow('invalid symbol');
});

test('each is called where it fits, unless it is switched off', () => {
  const { BASE64, BASE64URL, HEX, Bytes, callsOf, setBackends } = loadAsBrowser();
  const text = 'ABcd'.repeat(900);
  const work = () => {
    for (const { encode, decode, decodeInto } of [BASE64, BASE64URL, HEX]) {
      encode(new Bytes(16));
      decode(text);
      decodeInto(text, new Bytes(2700));
    }
  };
  const base64 = ['toBase64', 'fromBase64', 'setFromBase64'];
  expect(callsOf(work)).toEqual([...base64, ...base64, 'toHex', 'fromHex', 'setFromHex']);
  setBackends({ native: false });
  expect(callsOf(work)).toEqual([]);
});

test("beside Buffer's, each is called only where it is the quicker", () => {
  const process = { versions: { node: '26.0.0' } };
  const { BASE64, HEX, Bytes, callsOf } = loadAsBrowser({ Buffer, process });
  const encodes = (size) =>
    [BASE64, HEX].flatMap(({ encode }) => callsOf(() => encode(new Bytes(size))));
  expect([encodes(16), encodes(3000)]).toEqual([['toHex'], []]);
  const text = 'ABcd'.repeat(900);
  const decodes = [BASE64, HEX].map(({ decode }) => callsOf(() => decode(text)));
  expect(decodes).toEqual([['setFromBase64'], []]);
});

test("what the runtime's encoder is given has been checked", () => {
  const { BASE64URL_NOPAD, Bytes } = loadAsBrowser();
  const { encode } = BASE64URL_NOPAD;
  expect(encode(Bytes.of(102))).toBe('Zg');
  class Liar extends Bytes {
    get length() {
      return 2;
    }
  }
  expect(encode(new Liar([102]))).toBe('Zg');
  expect([encode(Uint16Array.of(0x6666)), encode(Bytes.of(102).buffer)]).toEqual(['ZmY', 'Zg']);
  const detached = new Bytes(4);
  structuredClone(detached.buffer, { transfer: [detached.buffer] });
  expect(() => encode(detached)).toThrow('detached');
  for (const value of [
    new Proxy(Bytes.of(1), {}),
    Object.create(Bytes.prototype),
    [1],
    'a',
    null,
  ]) {
    expect(() => encode(value)).toThrow('must be a buffer or a view');
  }
});

test.each([
  ['V8', '', [], true],
  ['JavaScriptCore', 'Error.prototype.line = 1;', ['fromHex'], false],
  ['SpiderMonkey', 'Error.prototype.lineNumber = 1;', ['fromHex'], true],
])('the routes of %s are fixed, and no clock is read', (_, prelude, shortCalls, usesEncoder) => {
  let writes = 0;
  class CountedEncoder extends TextEncoder {
    encodeInto(text, target) {
      writes++;
      return super.encodeInto(text, target);
    }
  }
  const now = vi.fn();
  const globals = { performance: { now }, Date: { now }, TextEncoder: CountedEncoder };
  const { HEX, BASE32, callsOf } = loadAsBrowser(globals, prelude);
  const [short, long] = [toHex(noise(64)), BASE32.encode(noise(60_000))];
  expect(callsOf(() => HEX.decode(short))).toEqual(shortCalls);
  for (let i = 0; i < 6; i++) BASE32.decode(long);
  expect(callsOf(() => HEX.decode(short))).toEqual(shortCalls);

  expect(toHex(BASE32.decode(long.slice(0, 800)))).toBe(toHex(noise(60_000).subarray(0, 500)));
  expect(writes > 0).toBe(usesEncoder);
  expect(toHex(HEX.decode(short))).toBe(short);
  expect(outcome(() => HEX.decode('0\u0130'))).toMatchObject({ kind: 'symbol', position: 1 });
  expect(outcome(() => BASE32.decode(`${long.slice(0, 799)}\u0141`))).toMatchObject({
    position: 799,
  });
  expect(now).not.toHaveBeenCalled();
});

test.each([8, 16, 32, 64, 128])('an encoder that goes wrong from %i bytes is not used', (size) => {
  const breakLong = `for (const name of ['toHex', 'toBase64']) {
    Uint8Array.prototype[name] = new Proxy(Uint8Array.prototype[name], {
      apply(method, view, args) {
        const text = Reflect.apply(method, view, args);
        const isLong = [...Uint8Array.prototype.values.call(view)].length >= ${size};
        return isLong ? text[1] + text[0] + text.slice(2) : text;
      },
    });
  }`;
  const { HEX, BASE64, Bytes } = loadAsBrowser({}, breakLong);
  for (const encoding of [HEX, BASE64]) {
    expect(encoding.encode(Bytes.from(noise(size)))).toBe(modelOf(encoding).encode(noise(size)));
  }
});
