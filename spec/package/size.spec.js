import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { build, transform } from 'esbuild';
import { rollup } from 'rollup';
import { beforeAll, describe, expect, test } from 'vitest';
import * as library from '../../src/index.js';
import { inProject } from '../support/declarations.js';
import { presetsOf } from '../support/values.js';
import { unpackInto } from './packed.js';

const MAIN = 'data-encoding';
const LITE = 'data-encoding/lite';
const MINI = 'data-encoding/mini';

const ENCODINGS = presetsOf(library).map(([name]) => name);
const RADIXES = Object.keys(library).filter((name) => library[name] instanceof library.Radix);

/** In KiB, minified and gzipped. Each of the imports must keep within it. */
const BUDGETS = [
  [MINI, 2.5, ENCODINGS],
  [MINI, 3, ['BASE32_CROCKFORD, BASE32_DNSCURVE, BASE64_ANY', 'BASE32_Z, BASE64_PEM, BASE32_TOTP']],
  [MINI, 3, RADIXES],
  [MINI, 4, ['defineEncoding']],
  [MAIN, 5, ['IntegerCodec']],
  [MAIN, 5.5, ['defineCode']],
  [MAIN, 6, ['Uuid', 'BECH32', 'BECH32M', 'HEX_COLON']],
  [MAIN, 8, ['withCipher']],
  [MAIN, 9, RADIXES],
  [MAIN, 10.5, ['Ulid']],
  [MAIN, 12, ['BASE58CHECK']],
  [MAIN, 16, ENCODINGS],
  [MAIN, 19.5, ['Id64']],
  [LITE, 12.25, ENCODINGS],
];

const BUNDLERS = {
  async esbuild(contents) {
    const stdin = { contents, resolveDir: inProject('') };
    const options = { stdin, bundle: true, minify: true, format: 'esm', write: false };
    return (await build(options)).outputFiles[0].text;
  },
  async rollup(contents) {
    const input = inProject('entry.js');
    const entry = {
      resolveId: (id) => (id === input ? id : null),
      load: (id) => (id === input ? contents : null),
    };
    const { output } = await (
      await rollup({ input, plugins: [entry, nodeResolve()] })
    ).generate({});
    return (await transform(output[0].code, { minify: true, format: 'esm' })).code;
  },
};

const exporting = (names, entry) => `export { ${names} } from '${entry}';`;

test.each(BUDGETS)(
  'from %s, an import keeps within %d KiB (%#)',
  async (entry, budget, imports) => {
    const sizes = [];
    for (const names of imports) {
      sizes.push([names, gzipSync(await BUNDLERS.esbuild(exporting(names, entry))).length]);
    }
    expect(sizes).not.toEqual([]);
    expect(sizes.filter(([, size]) => size > budget * 1024)).toEqual([]);
  },
);

test('createEncoder adds at most 2 KiB to Z85', async () => {
  const sizeOf = async (names) => gzipSync(await BUNDLERS.esbuild(exporting(names, MAIN))).length;
  expect((await sizeOf('Z85, createEncoder')) - (await sizeOf('Z85'))).toBeLessThan(2048);
});

const FORMAT_TRACES = ['ybndrfg8', 'BigInt', 'maxLength', '~standard', '~>', 'TransformStream'];
const ENVELOPE_TRACES = [
  'SHA2',
  'bech32',
  'the prefix',
  'qpzry9x8',
  'decodeAll',
  'US-ASCII',
  'base58btc',
];
const ENGINE_TRACES = [
  'WebAssembly',
  'base64Write',
  'more text after the padding',
  'bitOrder must',
];

describe.each(Object.entries(BUNDLERS))('bundled by %s', (_, bundle) => {
  let all;
  beforeAll(async () => {
    all = await bundle(exporting(Object.keys(library), MAIN));
  });

  test.each([
    ['HEX', MAIN, [...FORMAT_TRACES, ...ENVELOPE_TRACES]],
    ['HEX', LITE, [...FORMAT_TRACES, ...ENVELOPE_TRACES, 'WebAssembly']],
    ['Id64', MAIN, ['2 to 128 symbols', 'a value of this width']],
    ['BASE64', MINI, [...FORMAT_TRACES, ...ENGINE_TRACES, 'has two roles']],
    ['BASE58, IntegerCodec, Uuid, Ulid, Ksuid, defineTypeId, BECH32', MAIN, ENGINE_TRACES],
    ['defineCode, withCipher', MAIN, ENGINE_TRACES],
    ['BASE58, Ulid, Id64', MAIN, ['2 to 128 symbols', 'no count of bytes', 'aes key', 'crc32']],
  ])('%s from %s brings nothing that it has no use for', async (names, entry, traces) => {
    const one = await bundle(exporting(names, entry));
    expect(traces.filter((trace) => one.includes(trace) || !all.includes(trace))).toEqual([]);
  });

  test('a preset is an instance of Radix', async () => {
    const code = await bundle(exporting('BASE58, Radix', MAIN));
    const { BASE58, Radix } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    expect([BASE58 instanceof Radix, BASE58.constructor]).toEqual([true, Radix]);
  });
});

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile());

const PUBLISHED = filesIn(inProject('dist'));

test('the installed package, with its manual, keeps within 1.5 MiB', ({ onTestFinished }) => {
  const folder = mkdtempSync(join(tmpdir(), 'data-encoding-size-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  unpackInto(folder);
  const paths = filesIn(folder);
  expect(paths.length).toBeGreaterThan(PUBLISHED.length);
  expect(paths.reduce((sum, path) => sum + statSync(path).size, 0)).toBeLessThan(1.5 * 2 ** 20);
});

test.each([
  'ybndrfg8',
  'qpzry9x8',
  '0061736d',
  'more text after the padding',
  'US-ASCII',
  'base64Write',
])('the code with %j stands once in each module format', (trace) => {
  const holders = PUBLISHED.filter(
    (path) => path.endsWith('js') && readFileSync(path, 'utf8').includes(trace),
  );
  expect(holders.map((path) => path.split('.').at(-1)).sort()).toEqual(['cjs', 'js']);
});

test.each(['noble-ciphers', 'noble-hashes'])('the licence of %s is published', (name) => {
  expect(readFileSync(inProject(`dist/licenses/${name}.txt`), 'utf8')).toContain('MIT License');
});
