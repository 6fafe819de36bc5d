// npm run mutate -- [FOLDER...]

import { fileURLToPath } from 'node:url';
import { Stryker } from '@stryker-mutator/core';
import { CORE, FOLDERS } from './folders.js';

const LOWEST_SCORE = 95;

const listedWithin = (folder) =>
  Object.keys(FOLDERS).filter((name) => name.startsWith(`${folder}/`));

const optionsFor = (folder) => ({
  plugins: [fileURLToPath(import.meta.resolve('@stryker-mutator/vitest-runner'))],
  testRunner: 'vitest',
  vitest: { configFile: 'spec/external/mutation/vitest.config.js', related: false },
  mutate: [
    `src/${folder}/**/*.ts`,
    ...listedWithin(folder).map((inner) => `!src/${inner}/**`),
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
  incremental: true,
  incrementalFile: `reports/mutation/${folder}.json`,
  reporters: ['progress-append-only', 'html'],
  htmlReporter: { fileName: `reports/mutation/${folder}.html` },
});

function score(name, mutants) {
  const count = (status) => mutants.filter((mutant) => mutant.status === status).length;
  const caught = count('Killed') + count('Timeout');
  const tried = caught + count('Survived') + count('NoCoverage');
  const percent = (100 * caught) / tried;
  console.log(`${name}: ${percent.toFixed(1)}% of ${tried} caught, ${count('Timeout')} by time`);
  return percent;
}

const folders = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CORE);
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
