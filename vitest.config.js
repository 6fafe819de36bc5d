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
      // The kernels run as WebAssembly and the command as a process, where this cannot see them.
      exclude: [
        'src/encoding/backends/simd/kernels/**',
        'src/cli/**',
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
