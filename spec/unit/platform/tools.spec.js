// shims.spec.js holds that an unsound function is left alone. These hold that a sound one is not.

import { afterEach, expect, test, vi } from 'vitest';
import { builtIn } from '../../../src/platform/self-test.js';
import { viewBytes } from '../../../src/platform/views.js';
import { loadInRealm } from '../../support/realm.js';
import { noise } from '../../support/values.js';

afterEach(() => vi.restoreAllMocks());

/** The names of the host's functions that `work` calls on Node, once they have been proved. */
function toolsOf(work) {
  const used = new Set();
  const watch = (owner, name) => ({
    [name](...args) {
      used.add(name);
      return owner.prototype[name].apply(this, args);
    },
  });
  const watched = (Type, name) => {
    const Watched = class extends Type {};
    Object.assign(Watched.prototype, watch(Type, name));
    return Watched;
  };
  const methods = watch(Buffer, 'latin1Slice');
  const { library } = loadInRealm('lite', '', {
    process: { versions: { node: '20.0.0' } },
    Buffer: { prototype: methods },
    TextEncoder: watched(TextEncoder, 'encodeInto'),
    TextDecoder: watched(TextDecoder, 'decode'),
  });
  work(library.BASE32);
  used.clear();
  work(library.BASE32);
  return [...used];
}

test.each([
  [['latin1Slice'], ({ encode }) => encode(noise(100))],
  [['encodeInto'], ({ decode }) => decode('A'.repeat(800))],
  [['encodeInto', 'latin1Slice'], ({ encodeText }) => encodeText('é')],
  [['decode'], ({ decodeText }) => decodeText('IFAUCQKB')],
  [['encodeInto', 'decode'], ({ decodeText }) => decodeText('IFAUCQKB'.repeat(1000))],
])('a sound %j is used', (names, work) => {
  expect(toolsOf(work)).toEqual(names);
});

test('a process that claims to be Node may have no Buffer, and no crypto', () => {
  const { library } = loadInRealm('lite', '', { process: { versions: { node: '20.0.0' } } });
  expect(library.BASE64.encodeText('a')).toBe('YQ==');
  expect(() => library.Id64.random()).toThrow('need crypto.getRandomValues');
});

test.each([
  ['function toHex() { [native code] }', true],
  ['function toHex() {\n    [native code]\n}', true],
  ['function toHex(){[native code]}', true],
  ['toHex() { return "{ [native code] }"; }', false],
])('%j is the source of a built-in function: %s', (source, isBuiltIn) => {
  const method = () => {};
  vi.spyOn(Function.prototype, 'toString').mockReturnValueOnce(source);
  expect(builtIn(method) === method).toBe(isBuiltIn);
});

test('plain bytes and a Buffer are taken as they are, and no length can lie', () => {
  for (const bytes of [Uint8Array.of(1), Buffer.of(1)]) expect(viewBytes(bytes)).toBe(bytes);
  expect(viewBytes(Object.defineProperty(Uint8Array.of(1), 'length', { value: 9 })).length).toBe(1);
});
