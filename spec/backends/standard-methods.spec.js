// Node 20 has no TC39 methods, so stand-ins with the same leniencies take their place here.
// spec/runtimes/ runs the real ones.

import { expect, test, vi } from 'vitest';
import { LENIENCIES } from '../support/leniencies.js';
import { model } from '../support/model.js';
import { noise, outcome, toHex } from '../support/values.js';

const calls = { toBase64: 0, fromBase64: 0, setFromBase64: 0 };

/** A proxy prints as native code, as the library asks of a method. */
function install(owner, methods) {
  for (const [name, method] of Object.entries(methods)) {
    owner[name] = new Proxy(method, {
      apply(...call) {
        calls[name]++;
        return Reflect.apply(...call);
      },
    });
  }
}

function readLoosely(text, { alphabet = 'base64' } = {}) {
  if ((alphabet === 'base64' ? /[-_]/ : /[+/]/).test(text)) throw new SyntaxError();
  const standard = text.replaceAll('-', '+').replaceAll('_', '/');
  return Uint8Array.from(atob(standard), (character) => character.charCodeAt(0));
}

install(Uint8Array, { fromBase64: (text, options) => readLoosely(text, options) });
install(Uint8Array.prototype, {
  toBase64({ alphabet = 'base64' } = {}) {
    const text = Buffer.from(new Uint8Array(this)).toString(alphabet);
    return text.padEnd(Math.ceil(text.length / 4) * 4, '=');
  },
  setFromBase64(text, options) {
    const bytes = readLoosely(text, options).subarray(0, new Uint8Array(this).length);
    Uint8Array.prototype.set.call(this, bytes);
    return { written: bytes.length };
  },
});

vi.resetModules();
const library = await import('../../src/index.js');
const NAMES = ['BASE64', 'BASE64_NOPAD', 'BASE64URL', 'BASE64URL_NOPAD', 'BASE64_PEM'];
const modelOf = (name) => model(library[name].specification().toJSON());

test.each(NAMES)('%s gives the same results through them', (name) => {
  for (const length of [0, 64, 65, 100, 101, 2047, 2048, 5000]) {
    const bytes = noise(length + 1).subarray(1);
    const text = library[name].encode(bytes);
    expect(text).toBe(modelOf(name).encode(bytes));
    expect(toHex(library[name].decode(text))).toBe(toHex(bytes));
  }
});

test.each(LENIENCIES)('their leniency is closed: %s', (_, bad) => {
  const filler = 'QUJD'.repeat(200);
  for (const text of [filler + bad, bad + filler, filler + bad + filler]) {
    for (const name of NAMES) {
      expect(outcome(() => library[name].decode(text))).toEqual(modelOf(name).decode(text));
    }
  }
});

test.each([
  ['toBase64', () => library.BASE64.encode(noise(3000))],
  ['fromBase64', () => library.BASE64.decode('QUJD'.repeat(50))],
  ['setFromBase64', () => library.BASE64.decodeInto('QUJD'.repeat(900), new Uint8Array(2700))],
])('%s is called once it has been proved', (name, work) => {
  work();
  const before = calls[name];
  work();
  expect(calls[name]).toBe(before + 1);
});
