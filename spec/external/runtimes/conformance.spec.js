import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { BACKENDS } from '../../support/probe.js';
import { BROWSERS, inBrowser, post } from './browsers.js';
import { bundle, CONFORM, consumer, expectConforms, installed } from './conformance/harness.js';
import { exec, ROOT } from './consumer.js';
import { program } from './programs.js';

test.each([
  ['this Node', () => [process.execPath]],
  ['the newest Node', () => [program('newest')]],
  ['Deno', () => [program('deno'), 'run', '--no-lock']],
  ['Bun', () => [program('bun'), '--no-install']],
])('%s', async (name, command) => {
  // The runtime itself resolves the package, once the probe is in place.
  const probe = `import ${JSON.stringify(join(ROOT, 'spec/external/runtimes/conformance/probe.js'))};`;
  const checks = `${CONFORM} export { conform };`;
  writeFileSync(join(consumer, 'probe.mjs'), await bundle(probe));
  writeFileSync(
    join(consumer, 'checks.mjs'),
    await bundle(checks, { library: { path: 'data-encoding', external: true } }),
  );
  const main = `await import('./probe.mjs'); const { conform } = await import('./checks.mjs'); console.log(JSON.stringify(await conform()));`;
  writeFileSync(join(consumer, 'main.mjs'), main);
  expectConforms(name, JSON.parse(exec(consumer, ...command(), 'main.mjs')), BACKENDS.all);
});

test('workerd', async () => {
  const worker = `${CONFORM} export default { async test() { console.log(JSON.stringify(await conform())); } };`;
  const conditions = ['workerd', 'worker', 'browser'];
  writeFileSync(
    join(consumer, 'worker.js'),
    await bundle(worker, { conditions, external: ['*.wasm'] }),
  );
  const kernels = ['kernels.wasm', 'kernels-relaxed.wasm'];
  for (const file of kernels) copyFileSync(installed(file), join(consumer, file));
  const modules = kernels.map((file) => `(name = "${file}", wasm = embed "${file}")`);
  writeFileSync(
    join(consumer, 'worker.capnp'),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "main", worker = (
      compatibilityDate = "2025-01-01",
      modules = [(name = "worker.js", esModule = embed "worker.js"), ${modules}],
    ))]);`,
  );
  const output = exec(consumer, program('workerd'), 'test', 'worker.capnp');
  expectConforms('workerd', JSON.parse(output), BACKENDS.all);
});

test('an engine with only the language', async () => {
  const script = await bundle(`${CONFORM} globalThis.report = conform({ webApis: false });`, {
    format: 'iife',
    platform: 'neutral',
  });
  const missing = 'WebAssembly TextEncoder TextDecoder Buffer TransformStream'.split(' ');
  // The timers are for fast-check.
  const context = { setTimeout, clearTimeout };
  const types = runInNewContext(
    `delete globalThis.WebAssembly; ${script}; [${missing.map((name) => `typeof ${name}`)}]`,
    context,
  );
  expect(new Set(types)).toEqual(new Set(['undefined']));
  const report = JSON.parse(JSON.stringify(await context.report));
  expectConforms('only the language', report, { simd: false, native: !!Uint8Array.fromBase64 });
});

describe.each(BROWSERS)('%s', (browser) => {
  const CSP = { 'Content-Security-Policy': "script-src 'self'" };

  const page = `${CONFORM} ${post('await conform()')}`;

  test('with the main entry and mini', async () => {
    expectConforms(browser, await inBrowser(browser, await bundle(page)), BACKENDS.all);
  });

  test.each([{}, CSP])('with the lite build, and the headers %o', async (headers) => {
    const script = await bundle(page, { library: { path: installed('lite.js') } });
    expectConforms(`${browser}, lite`, await inBrowser(browser, script, headers), BACKENDS.native);
  });

  test('under a policy without wasm-unsafe-eval', async () => {
    const report = await inBrowser(browser, await bundle(page), CSP);
    expectConforms(`${browser}, under a CSP`, report, BACKENDS.native);
  });

  test.each([
    // WebKit refuses to compile without an event.
    [true, browser === 'webkit' ? 0 : 1],
    [false, 0],
  ])('with simd: %s, the policy reports %i violations', async (simd, count) => {
    const script = await bundle(`import { BASE32, getBackends, setBackends } from 'data-encoding';
      const blocked = [];
      addEventListener('securitypolicyviolation', (event) => {
        if (event.blockedURI === 'inline') ${post('{ text, blocked }')} else blocked.push(event.blockedURI);
      });
      setBackends({ simd: ${simd} });
      getBackends();
      const text = BASE32.decodeText(BASE32.encodeText('foo'));
      // Reports come in order, so this one marks the end.
      document.head.append(Object.assign(document.createElement('script'), { text: '0' }));`);
    const { text, blocked } = await inBrowser(browser, script, CSP);
    expect([text, blocked.length]).toEqual(['foo', count]);
  });
});
