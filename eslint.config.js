import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const KERNELS = 'src/encoding/backends/simd/kernels/*.ts';

export default defineConfig(
  { ignores: ['dist', 'coverage', 'reports', 'site', '.stryker-tmp'] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    // Control characters are this package's daily business.
    rules: { 'no-control-regex': 'off', eqeqeq: ['error', 'smart'] },
  },
  { files: ['**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    ignores: [KERNELS],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  // In AssemblyScript, == compares values and never converts.
  { files: [KERNELS], rules: { eqeqeq: 'off' } },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/cli/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns: ['node:*'] }],
      // A hardened compartment has no arrays of floats.
      'no-restricted-globals': ['error', 'Buffer', 'process', 'Float32Array', 'Float64Array'],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/cli/**', 'src/testing/**', 'src/platform/patterns.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...[
          'CallExpression[callee.property.name=/^(test|exec|search|match|matchAll)$/]',
          "CallExpression[callee.property.name=/^(replace|replaceAll|split)$/]:not([arguments.0.raw=/^'/])",
        ].map((selector) => ({
          selector,
          message: 'Use platform/patterns.ts, which leaves no input in RegExp.input.',
        })),
      ],
    },
  },
);
