// npm run mutate -- [FOLDER...] [--sample N]

import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { Stryker } from '@stryker-mutator/core';
import { CORE, FOLDERS } from './folders.js';

const LOWEST_SCORE = 85;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { sample: { type: 'string', default: '1' } },
});
process.env.MUTANT_SAMPLE = values.sample;

const resolve = (name) => fileURLToPath(import.meta.resolve(name));

const optionsFor = (folder) => ({
  plugins: ['@stryker-mutator/vitest-runner', './sample.js'].map(resolve),
  checkers: ['sample'],
  testRunner: 'vitest',
  vitest: { configFile: 'spec/external/mutation/vitest.config.js', related: false },
  mutate: [
    `src/${folder}/**/*.ts`,
    '!src/encoding/backends/simd/kernels/**',
    '!src/encoding/backends/layout.ts',
  ],
  ignorePatterns: [
    'spec/external/runtimes',
    'spec/external/peers',
    'docs',
    'dist',
    'reports',
    'site',
  ],
  // Nothing is type-checked here, and the kernels' source, layout.ts too, is not TypeScript's to read.
  disableTypeChecks: false,
  concurrency: 2,
  // A busy machine must not make a survivor look like an endless loop.
  timeoutMS: 30_000,
  incremental: values.sample === '1',
  incrementalFile: `reports/mutation/${folder}.json`,
  reporters: ['progress-append-only', 'clear-text', 'html'],
  clearTextReporter: { reportTests: false, logTests: false, reportScoreTable: false },
  htmlReporter: { fileName: `reports/mutation/${folder}.html` },
});

function score(name, mutants) {
  const count = (status) => mutants.filter((mutant) => mutant.status === status).length;
  const caught = count('Killed') + count('Timeout');
  const tried = caught + count('Survived') + count('NoCoverage');
  const percent = (100 * caught) / tried;
  const counts = `${caught} of ${tried} tried, of ${mutants.length} mutants`;
  console.log(`${name}: ${percent.toFixed(1)}% caught (${counts}), ${count('Timeout')} by time`);
  return percent;
}

const folders = positionals.length > 0 ? positionals : Object.keys(CORE);
if (!folders.every((folder) => Object.hasOwn(FOLDERS, folder))) {
  console.error(`folders: ${Object.keys(FOLDERS).join(', ')}`);
  process.exit(2);
}

const results = [];
for (const folder of folders) {
  process.env.MUTATED_FOLDER = folder;
  results.push(await new Stryker(optionsFor(folder)).runMutationTest());
}
folders.forEach((folder, i) => score(folder, results[i]));
process.exitCode = score('all', results.flat()) >= LOWEST_SCORE ? 0 : 1;
