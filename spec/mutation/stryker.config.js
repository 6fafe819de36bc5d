import { fileURLToPath } from 'node:url';

export default {
  plugins: [fileURLToPath(import.meta.resolve('@stryker-mutator/vitest-runner'))],
  testRunner: 'vitest',
  vitest: { configFile: 'spec/mutation/vitest.config.js', related: false },
  mutate: ['src/{tables,encoding,integer,radix,groups,id,compose,envelope,detect}/**/*.ts'],
  ignorePatterns: ['spec/runtimes', 'spec/peers', 'dist', 'reports', 'site'],
  // Nothing is type-checked here, and the kernels' source is not TypeScript's to read.
  disableTypeChecks: false,
  concurrency: 2,
  incremental: true,
  incrementalFile: 'reports/mutation/incremental.json',
  reporters: ['clear-text', 'progress-append-only', 'json', 'html'],
  clearTextReporter: { reportTests: false, logTests: false },
  thresholds: { high: 95, low: 90, break: 90 },
};
