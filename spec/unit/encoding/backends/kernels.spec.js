// Node 20 runs only the baseline kernels. Here both modules run, on whichever Node, side by side.

import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { inProject } from '../../../support/declarations.js';

const hasRelaxedSimd = parseInt(process.versions.node) > 20;
const FLAGS = hasRelaxedSimd ? [] : ['--experimental-wasm-relaxed-simd'];

test.each([
  ['relaxed', true, 'kernels-relaxed.wasm'],
  ['baseline', false, 'kernels.wasm'],
])('the %s kernels are chosen by the feature test, and pass the fuzzer', (_, isOffered, file) => {
  const script = `import { readFileSync } from 'node:fs';
    const { Module, validate } = WebAssembly;
    const compiled = [];
    WebAssembly.validate = (binary) => ${isOffered} && validate(binary);
    WebAssembly.Module = function (binary) { compiled.push(binary); return new Module(binary); };
    const { createDice } = await import('./spec/external/fuzz/dice.js');
    const { encodings, longTexts } = await import('./spec/external/fuzz/encodings.js');
    for (let seed = 1; seed <= 6; seed++) encodings(createDice(seed));
    for (let seed = 1; seed <= 60; seed++) longTexts(createDice(seed));
    console.log(compiled.map((binary) => readFileSync('dist/${file}').equals(binary)).join());`;
  const output = execFileSync(process.execPath, [...FLAGS, '--input-type=module', '-e', script], {
    cwd: inProject(''),
    encoding: 'utf8',
  });
  expect(output).toBe('true\n');
});
