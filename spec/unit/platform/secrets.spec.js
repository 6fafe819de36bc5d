import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createContext, runInContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import * as library from '../../../src/index.js';
import * as mini from '../../../src/mini/index.js';
import { useCommand } from '../../support/command.js';
import { loadInRealm, SCRIPTS } from '../../support/realm.js';
import { byteCodecsOf, envelopesOf, latin1, noise } from '../../support/values.js';

const SECRET = noise(32);

describe('RegExp.input', () => {
  const TEXTS = [
    ...byteCodecsOf(library).map(([, codec]) => codec.encode(SECRET)),
    library.BASE64.encode(noise(900)),
    library.PEM.encode('PRIVATE KEY', noise(90)),
    library.BECH32.encode('nsec', SECRET),
    library.SEGWIT.encode('bc', 1, SECRET),
    library.DATA_URL.encode('a/b;c="d e"', SECRET),
    'data:;base64,Zm9%76*',
    library.MULTIBASE.encode('base32', SECRET),
    library.Uuid.fromBytes(noise(16)),
    library.Ulid.fromBytes(noise(16)),
  ].flatMap((text) => [
    text,
    text.toUpperCase(),
    `${text} é\u0100`,
    `0x\ud800${text}`,
    `a:${text}=`,
  ]);

  /** Each function of an entry, and each method of its objects. */
  const callsOf = (entry) =>
    Object.entries(entry).flatMap(([name, value]) => {
      if (typeof value === 'function') return [[name, value]];
      const methods = Object.entries(value).filter(([, member]) => typeof member === 'function');
      return methods.map(([method, call]) => [`${name}.${method}`, call]);
    });

  function traceOf(call) {
    /a/.test('a');
    try {
      call();
    } catch {
      // A refusal must leave nothing either.
    }
    return RegExp.input;
  }

  test.each([
    ['the main entry', library],
    ['mini', mini],
  ])('no call of %s leaves its input there', (_, entry) => {
    const calls = [
      ...callsOf(entry),
      ['defineEncoding', (symbols) => entry.defineEncoding({ symbols, ignoreCase: true })],
      ['Radix', (symbols) => new entry.Radix(symbols, { ignoreCase: true })],
    ];
    const leaks = calls.filter(([, call]) =>
      TEXTS.some((text) => traceOf(() => call(text)).length > 1),
    );
    expect(leaks.map(([name]) => name)).toEqual([]);
  });

  test('nor does a label stay there', () => {
    for (const [, { encode }] of envelopesOf(library)) {
      for (const label of ['secret', 'se/cret;a="b c"', 'se  cret\n']) {
        expect(traceOf(() => encode(label, SECRET)).length).toBeLessThan(2);
      }
    }
  });
});

describe.each(['index', 'lite'])('clearScratch, in %s', (entry) => {
  /** A realm that lists every buffer and every array of numbers that the library makes. */
  function watchedRealm() {
    const watch = `globalThis.made = [];
      for (const name of Object.getOwnPropertyNames(globalThis).filter((name) => /\\dArray$|^DataView$/.test(name))) {
        globalThis[name] = new Proxy(globalThis[name], {
          construct(Type, args, target) {
            const view = Reflect.construct(Type, args, target);
            if (view.buffer) made.push(new WeakRef(view.buffer));
            return view;
          },
        });
      }`;
    return loadInRealm(entry, watch, { TextEncoder, TextDecoder, crypto });
  }

  test('leaves no buffer that differs with the data that went through', async () => {
    const { setFlagsFromString } = await import('node:v8');
    setFlagsFromString('--expose-gc');
    const collect = runInContext('gc', createContext());

    function work({ library: loaded }, seed) {
      for (const length of [8, 32, 200, 3000]) {
        for (const [, codec] of byteCodecsOf(loaded)) {
          codec.decodeText(codec.encodeText(latin1(noise(length, seed).map((byte) => byte & 127))));
          codec.decode(codec.encode(noise(length, seed)));
        }
      }
      loaded.BECH32.decode(loaded.BECH32.encode('nsec', noise(32, seed)));
      for (const type of Object.values(loaded).filter((value) => value.fromBytes)) {
        type.toUnsigned(type.from(type.toUnsigned(type.random())));
        type.next?.();
      }
    }

    /** All that the library still holds, once its results are garbage. */
    async function memoryOf({ made }) {
      await new Promise(setImmediate);
      collect();
      const buffers = new Set(made.map((reference) => reference.deref()).filter(Boolean));
      return [...buffers].map((buffer) => Buffer.from(buffer).toString('hex')).join();
    }

    const realms = [watchedRealm(), watchedRealm()];
    realms.forEach((realm, i) => work(realm, i + 1));
    expect((await memoryOf(realms[0])) === (await memoryOf(realms[1]))).toBe(false);
    for (const realm of realms) realm.library.clearScratch();
    expect((await memoryOf(realms[0])) === (await memoryOf(realms[1]))).toBe(true);
  });
});

test('after clearScratch, open streams and all else go on working', () => {
  const { BASE64_MIME, clearScratch, createDecoder, createEncoder, Uuid } = library;
  const [encoder, decoder] = [createEncoder(BASE64_MIME), createDecoder(BASE64_MIME)];
  const [bytes, ids] = [noise(5000), new Set()];
  const decoded = [];
  for (let at = 0; at < bytes.length; at += 1000) {
    const text = encoder.update(bytes.subarray(at, at + 1000));
    decoded.push(...decoder.update(text.slice(0, 5)));
    clearScratch();
    decoded.push(...decoder.update(text.slice(5)));
    ids.add(Uuid.random()).add(Uuid.random());
  }
  decoded.push(...decoder.update(encoder.final()), ...decoder.final());
  expect(Uint8Array.from(decoded)).toEqual(bytes);
  expect([...ids].filter(Uuid.is)).toHaveLength(10);
});

// Another process does not know of a mutant.
describe.skipIf(process.env.MUTATED_FOLDER)('two processes from one start-up snapshot', () => {
  const { path } = useCommand();

  test.each([
    // Without their fresh bits, two IDs of next() show whether they go on from one counter.
    ['that can be asked about', '', 18],
    ['that cannot', 'delete process.getBuiltinModule;', Infinity],
  ])('%s make other IDs', (_, prelude, compared) => {
    const script = `${prelude} ${SCRIPTS.index}
      Date.now = () => 1.8e12;
      const types = Object.values(library).filter((value) => value.fromBytes && value.bits > 32);
      const make = () => types.flatMap((type) => [type.random(), type.next?.().slice(0, ${compared}) ?? []].flat());
      make();
      make();
      require('node:v8').startupSnapshot.setDeserializeMainFunction(() => console.log(make().join()));`;
    writeFileSync(path('main.js'), script);
    const node = (...args) =>
      execFileSync(process.execPath, ['--snapshot-blob', path('blob'), ...args], { stdio: 'pipe' });
    node('--build-snapshot', path('main.js'));
    const [first, second] = [node(), node()].map((output) => `${output}`.trim().split(','));
    expect(first.length).toBeGreaterThan(5);
    expect(first.filter((id) => second.includes(id))).toEqual([]);
  });
});
