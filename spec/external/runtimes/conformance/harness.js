// Bundles the conformance checks for a runtime, and judges its report.

import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, inject } from 'vitest';
import { BACKENDS } from '../../../support/probe.js';
import { ROOT } from '../consumer.js';

export const { consumer } = inject('paths');
export const installed = (file) => join(consumer, 'node_modules/data-encoding/dist', file);
export const CONFORM = `import { conform } from ${JSON.stringify(join(ROOT, 'spec/external/runtimes/conformance/conform.js'))};`;

/** `library` says where "data-encoding" comes from; by default, from its export conditions. */
export async function bundle(contents, { library, ...options } = {}) {
  const resolveInConsumer = {
    name: 'consumer',
    setup: (builder) =>
      builder.onResolve({ filter: /^data-encoding/ }, ({ path, kind, resolveDir }) => {
        if (library?.external) return { path, external: true };
        if (library && path === 'data-encoding') return library;
        return resolveDir === consumer
          ? null
          : builder.resolve(path, { kind, resolveDir: consumer });
      }),
  };
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: consumer },
    bundle: true,
    format: 'esm',
    loader: { '.jsonl': 'text' },
    plugins: [resolveInConsumer],
    // The probe is imported for its effect, which the package's own `sideEffects` would deny.
    ignoreAnnotations: true,
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

/** The runtime passes, offers `offered`, and ran each back end just when it was on offer and on. */
export function expectConforms(name, report, offered) {
  const used = Object.keys(offered).filter((backend) => report.used.all[backend]);
  console.log(`${name}: ${report.passed} checks on ${['JavaScript', ...used].join(', ')}`);
  expect(report.failures.join('\n')).toBe('');
  expect(report.passed).toBeGreaterThan(28);
  expect(report.offered).toEqual(offered);
  for (const [mix, { simd, native }] of Object.entries(BACKENDS)) {
    expect(report.used[mix]).toEqual({
      simd: simd && offered.simd,
      native: native && offered.native,
    });
  }
}
