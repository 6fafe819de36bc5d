// The conformance checks, after what applications' polyfills and compilers do to the package.

import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { transformSync } from '@babel/core';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { examplesIn } from '../../package/examples.js';
import { BACKENDS } from '../../support/probe.js';
import { bundle, CONFORM, consumer, expectConforms, installed } from './conformance/harness.js';
import { createConsumer, exec, ROOT, tool } from './consumer.js';
import { program } from './programs.js';

const { scratch, tarball } = inject('paths');

const script = (build, run) =>
  bundle(`${CONFORM} ${run}`, { format: 'iife', library: { path: installed(build) } });

function runFile(command, source) {
  writeFileSync(join(consumer, 'script.cjs'), source);
  return exec(consumer, command, 'script.cjs');
}

/** A realm with only the language, `globals`, and what `prelude` makes of those. */
async function inRealm(prelude, source, globals) {
  const context = { setTimeout, clearTimeout, ...globals };
  runInNewContext(`${prelude};\n${source}`, context);
  return JSON.parse(JSON.stringify(await context.report));
}

const IN_REALM = 'globalThis.report = conform({ webApis: false });';
const PRINT = 'conform().then((report) => console.log(JSON.stringify(report)));';
const hasStandardMethods = !!Uint8Array.fromBase64;

describe('under core-js', () => {
  const CORE_JS = `require(${JSON.stringify(tool('core-js/actual'))});`;

  test('the package conforms', async () => {
    const report = JSON.parse(
      runFile(process.execPath, CORE_JS + (await script('index.js', PRINT))),
    );
    expectConforms('core-js', report, BACKENDS.all);
  });

  test.skipIf(hasStandardMethods)('no call goes to its slow codecs', () => {
    const source = `${CORE_JS}
      const calls = [];
      for (const owner of [Uint8Array, Uint8Array.prototype]) {
        for (const name of Object.getOwnPropertyNames(owner).filter((name) => /Hex|Base64/.test(name))) {
          owner[name] = new Proxy(owner[name], { apply: (...call) => (calls.push(name), Reflect.apply(...call)) });
        }
      }
      new Uint8Array(1).toHex();
      for (const build of ['index.cjs', 'lite.cjs']) {
        const { BASE64, HEX } = require(${JSON.stringify(installed(''))} + '/' + build);
        for (const { encode, decode } of [BASE64, HEX]) {
          for (const size of [9, 300, 9000]) decode(encode(new Uint8Array(size)));
        }
      }
      console.log(calls.join());`;
    expect(runFile(process.execPath, source)).toBe('toHex\n');
  });
});

test('under fast-text-encoding', async () => {
  const polyfill = readFileSync(tool('fast-text-encoding/text.min.js'), 'utf8');
  const prelude = `var window = globalThis; ${polyfill}
    if (new TextEncoder().encodeInto) throw new Error('this is not the polyfill')`;
  const report = await inRealm(prelude, await script('index.js', IN_REALM));
  expectConforms('fast-text-encoding', report, { simd: true, native: hasStandardMethods });
});

test.each(['index.js', 'lite.js'])('%s in a hardened compartment of SES', async (build) => {
  const source = await bundle(
    `import * as library from ${JSON.stringify(installed(build))};
    import * as mini from 'data-encoding/mini';
    import { checkHardened } from ${JSON.stringify(join(ROOT, 'spec/external/runtimes/conformance/hardened.js'))};
    globalThis.passed = checkHardened(library, mini);`,
    { format: 'iife' },
  );
  const main = `require(${JSON.stringify(tool('ses'))});
    lockdown();
    const compartment = new Compartment();
    compartment.evaluate(${JSON.stringify(source)});
    console.log(compartment.evaluate('[typeof Float64Array, passed > 50].join()'));`;
  expect(runFile(process.execPath, main)).toBe('undefined,true\n');
});

describe("after React Native's Babel preset", () => {
  /** As Metro does it: each file through the preset, then the helpers that it asks for. */
  function compile(source, profile) {
    const options = { disableImportExportTransform: true, unstable_transformProfile: profile };
    const { code } = transformSync(source, {
      filename: 'bundle.js',
      presets: [[tool('@react-native/babel-preset'), options]],
      configFile: false,
      compact: false,
    });
    return code;
  }

  async function compiledScript(build, profile, run) {
    const library = join(consumer, 'compiled.js');
    const whole = await bundle(`export * from ${JSON.stringify(installed(build))};`);
    writeFileSync(library, compile(whole, profile));
    const nodePaths = [tool('')];
    return bundle(`${CONFORM} ${run}`, { format: 'iife', library: { path: library }, nodePaths });
  }

  const OLD_ENGINE = `delete globalThis.WebAssembly; delete Object.hasOwn;
    for (const owner of [Array, String, Object.getPrototypeOf(Uint8Array)]) delete owner.prototype.at`;

  test.each([
    ['index.js', 'default'],
    ['lite.js', 'hermes-stable'],
  ])('%s conforms with the profile %s, without .at()', async (build, profile) => {
    const report = await inRealm(OLD_ENGINE, await compiledScript(build, profile, IN_REALM));
    expectConforms(`Babel, ${profile}`, report, { simd: false, native: hasStandardMethods });
  });

  test('on Hermes', async () => {
    // Hermes has no bigint longer than 8 KiB.
    const engine = { webApis: false, modernBuffers: false, bigIntBytes: 8000 };
    const run = `conform(${JSON.stringify(engine)}).then((report) => print(JSON.stringify(report)));`;
    const whole = compile(await script('lite.js', run), 'default');
    const source = await bundle(whole, {
      format: 'iife',
      nodePaths: [tool('')],
    });
    expectConforms('Hermes', JSON.parse(runFile(program('hermes'), source)), BACKENDS.scalar);
  });
});

describe.each([
  [4, join(ROOT, 'node_modules/fast-check')],
  [5, tool('fast-check-5')],
])('on fast-check %i', (major, path) => {
  let directory;

  beforeAll(() => {
    directory = createConsumer(scratch, tarball);
    symlinkSync(path, join(directory, 'node_modules/fast-check'));
  });

  test('the kit runs, imported and required', () => {
    const body = `for (const codec of [library.BASE64_MIME, library.BASE58, library.Z85]) {
        kit.verifyCodec(codec, { numRuns: 20 });
      }
      fc.assert(fc.property(kit.specifications(), (data) => !!library.defineEncoding(data)));
      try {
        kit.verifyCodec({ ...library.BASE64, isCanonical: true });
      } catch (error) {
        console.log(parseInt(fc.__version) + ' ' + error.law);
      }`;
    const MODULES = { library: 'data-encoding', kit: 'data-encoding/testing', fc: 'fast-check' };
    for (const [type, load] of [
      ['module', 'await import'],
      ['commonjs', 'require'],
    ]) {
      const head = Object.entries(MODULES).map(([name, id]) => `const ${name} = ${load}('${id}');`);
      const args = [`--input-type=${type}`, '-e', head.join('') + body];
      expect(exec(directory, program('newest'), ...args)).toBe(`${major} canonicity\n`);
    }
  });

  test("the kit's examples compile and run", () => {
    const examples = examplesIn('ts').filter(({ code }) => /fast-check|\/testing'/.test(code));
    expect(examples.map(({ page }) => page)).toEqual(
      expect.arrayContaining(['docs/verifying.md', 'src/testing/integers.ts']),
    );
    // A failure inside an `assert` that is not awaited would come after its test had passed.
    expect(examples.filter(({ code }) => /(?<!await )fc\.assert/.test(code))).toEqual([]);
    const files = examples.map(({ page, number, code }) => {
      const file = `${page.replace(/\W/g, '-')}-${number}.mts`;
      const asserting = code.replace(/^(.+);\s*\/\/ => (.+)$/gm, 'deepStrictEqual($1, $2);');
      const head = "import { deepStrictEqual } from 'node:assert';\n";
      writeFileSync(join(directory, file), head + asserting);
      return file;
    });
    const options = '--noEmit --strict --target es2022 --module nodenext --types node --typeRoots';
    const args = [...files, ...options.split(' '), join(ROOT, 'node_modules/@types')];
    expect(exec(directory, process.execPath, tool('typescript-newest/bin/tsc'), ...args)).toBe('');
    for (const file of files) exec(directory, program('newest'), file);
  });
});

test('those are all the versions that peerDependencies names', () => {
  const { peerDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(peerDependencies['fast-check']).toBe('^4.0.0 || ^5.0.0');
});
