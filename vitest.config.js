import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { kernels } from './rollup.config.js';

const SPECS = ['unit', 'cli', 'package'].flatMap((folder) =>
  readdirSync(new URL(`spec/${folder}`, import.meta.url), { recursive: true })
    .filter((name) => name.endsWith('.spec.js'))
    .map((name) => `spec/${folder}/${name.replaceAll('\\', '/')}`),
);

const changesGlobals = (path) =>
  /\bvi\.(?!fn|wait)|runInThisContext/.test(readFileSync(new URL(path, import.meta.url), 'utf8'));

const project = (name, include, isolate) => ({ extends: true, test: { name, include, isolate } });

// To start a process and load the tools costs more than most files' tests. So files share their
// processes, except those that replace modules, globals or methods.
const projects = [
  project(
    'shared',
    SPECS.filter((path) => !changesGlobals(path)),
    false,
  ),
  project('isolated', SPECS.filter(changesGlobals), true),
];

/**
 * Vite reads every import through a getter on an object that V8 keeps as a hash table, which slows
 * the library's loops. V8 gives such an object a fixed layout once it is enumerated as a prototype.
 */
const fastExports = () => ({
  name: 'fast-exports',
  enforce: 'post',
  transform(code, id) {
    if (!/\/src\/.*\.ts$/.test(id) || id.includes('node_modules')) return null;
    const enumerate = 'for (const name in Object.create(__vite_ssr_exports__));';
    return { code: `${code}\n${enumerate}`, map: null };
  },
});

export default defineConfig({
  plugins: [kernels(), fastExports()],
  test: {
    // Mutation testing lists its own files.
    projects: process.env.MUTATED_FOLDER ? undefined : projects,
    maxWorkers: availableParallelism(),
    setupFiles: ['spec/support/setup.js'],
    // The tests are quick; this only keeps a loaded machine from failing them.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    coverage: {
      include: ['src/**/*.ts'],
      exclude: [
        // The kernels run as WebAssembly, where this cannot see them.
        'src/encoding/backends/simd/kernels/**',
        // This binds the command to a process, so it runs only in the processes that tests start.
        'src/cli/main.ts',
        '**/*.d.ts',
        'src/workerd.ts',
        '**/*.lite.ts',
      ],
      reporter: ['text'],
      skipFull: true,
      thresholds: { lines: 99, functions: 99, statements: 99, branches: 97 },
    },
  },
});
