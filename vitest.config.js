import { defineConfig } from 'vitest/config';
import { kernels } from './rollup.config.js';

export default defineConfig({
  plugins: [kernels()],
  test: {
    include: ['spec/**/*.spec.js'],
    exclude: ['**/node_modules/**', 'spec/external/**'],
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
