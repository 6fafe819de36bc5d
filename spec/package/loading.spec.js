import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import * as source from '../../src/index.js';
import { inProject } from '../support/declarations.js';
import { SCRIPTS } from '../support/realm.js';
import { noise, presetsOf, thrown } from '../support/values.js';

const commonJs = createRequire(import.meta.url)('data-encoding');
const modules = await import('../../dist/index.js');

test('each build exports what the source does', async () => {
  const lite = createRequire(import.meta.url)('data-encoding/lite');
  for (const build of [commonJs, modules, lite, await import('../../dist/lite.js')]) {
    expect(Object.keys(build).sort()).toEqual(Object.keys(source).sort());
  }
});

test('the shared files are ASCII, which V8 loads in one byte a character', () => {
  const names = readdirSync(inProject('dist/shared'));
  const isWide = (name) =>
    /[^\0-\x7f]/.test(readFileSync(inProject(`dist/shared/${name}`), 'utf8'));
  expect(names).toContain('library.js');
  expect(names.filter(isWide)).toEqual([]);
});

test('errors and encodings pass between the two builds', () => {
  expect(commonJs.DecodeError).not.toBe(modules.DecodeError);
  for (const [one, other] of [
    [commonJs, modules],
    [modules, commonJs],
  ]) {
    expect(one.HEX.tryDecode('x').error).toBeInstanceOf(other.DecodeError);
    expect(one.HEX.tryDecode('x').error).not.toBeInstanceOf(other.SpecificationError);
    expect(thrown(() => one.defineEncoding({ symbols: '' }))).toBeInstanceOf(
      other.SpecificationError,
    );
    expect(one.BASE64.equals(other.BASE64)).toBe(true);
    expect(one.createEncoder(other.BASE32).update(noise(5))).toBe(one.BASE32.encode(noise(5)));
    expect(one.Radix.from(other.BASE58).encodeInteger(58)).toBe('21');
  }
});

test('the lite builds hold no WebAssembly, and give the same results', () => {
  expect(SCRIPTS.lite).not.toMatch(/WebAssembly\.|0061736d/);
  const lite = createRequire(import.meta.url)('data-encoding/lite');
  lite.setBackends({ simd: true });
  expect([lite, commonJs].map((build) => build.getBackends().simd)).toEqual([false, true]);
  for (const [name, preset] of presetsOf(modules)) {
    const text = preset.encode(noise(5000));
    expect(lite[name].encode(noise(5000))).toBe(text);
    expect(lite[name].decode(text)).toEqual(noise(5000));
  }
});

test.each([
  ['browser', 'data-encoding', /dist\/index\.c?js$/],
  ['react-native', 'data-encoding', /dist\/lite\.c?js$/],
  ['react-native', 'data-encoding/mini', /dist\/mini\.c?js$/],
  ['workerd', 'data-encoding', /dist\/workerd\.js$/],
])('under the condition %s, require and import of %s get one build', (condition, name, file) => {
  const resolve = (...args) =>
    execFileSync(process.execPath, ['-C', condition, ...args], { cwd: inProject('') })
      .toString()
      .trim();
  expect(resolve('-p', `require.resolve('${name}')`)).toMatch(file);
  expect(
    resolve('--input-type=module', '-e', `console.log(import.meta.resolve('${name}'))`),
  ).toMatch(file);
});

test('an uncaught error prints a few readable lines', () => {
  const { stderr } = spawnSync(
    process.execPath,
    ['-e', "require('data-encoding').HEX.decode('0g')"],
    {
      cwd: inProject(''),
      encoding: 'utf8',
    },
  );
  expect(stderr).toContain('DecodeError: invalid symbol at 1');
  expect(stderr).toContain('at Fault.toError');
  expect(stderr.length).toBeLessThan(2000);
});

test('importing compiles nothing and builds no table', () => {
  const made = [];
  const watch = (name) =>
    new Proxy(globalThis[name], {
      construct: (Type, args) => (made.push(name), new Type(...args)),
      get: (object, key) => (name === 'WebAssembly' && made.push(name), object[key]),
    });
  const names = ['WebAssembly', 'Int8Array', 'Uint16Array'];
  const context = Object.fromEntries(names.map((name) => [name, watch(name)]));
  runInNewContext(SCRIPTS.index, context);
  expect(made).toEqual([]);
  context.library.HEX.decode('00'.repeat(999));
  expect(made).toEqual(expect.arrayContaining(['WebAssembly', 'Int8Array']));
});

test('creating and using 100,000 encodings leaks nothing', () => {
  const script = `const { createDecoder, defineEncoding } = require('data-encoding');
    async function usedAfter(count) {
      for (let i = 0; i < count; i++) {
        const encoding = defineEncoding({ symbols: 'abcd', wrap: { width: i + 1, separator: ' ' } });
        const text = encoding.encode(new Uint8Array(9));
        if (i % 10) encoding.decode(text);
        else createDecoder(encoding).update(text);
      }
      for (let i = 0; i < 3; i++) await new Promise((resolve) => setTimeout(resolve, 20, gc()));
      return process.memoryUsage().heapUsed + process.memoryUsage().external;
    }
    usedAfter(5000).then(async (before) => console.log(String((await usedAfter(100_000)) - before)));`;
  const grown = execFileSync(process.execPath, ['--expose-gc', '-e', script], {
    cwd: inProject(''),
  });
  // Keeping as little as one small object for each would take more.
  expect(parseInt(grown)).toBeLessThan(1_000_000);
});

test('a view that is detached after its call has become hot is refused', () => {
  const script = `const { BASE64 } = require('data-encoding');
    const views = [new Uint8Array(9), new Uint8Array(new ArrayBuffer(9, { maxByteLength: 20 }))];
    for (let i = 0; i < 300000; i++) BASE64.encode(views[i % 2]);
    structuredClone(views[0].buffer, { transfer: [views[0].buffer] });
    BASE64.encode(views[0]);`;
  const { stderr } = spawnSync(process.execPath, ['-e', script], { cwd: inProject('') });
  expect(`${stderr}`).toContain('not detached or out of bounds');
});
