import { describe, expect, test } from 'vitest';
import { verifyCodec } from '../../../src/testing/index.js';
import { thrown } from '../../support/values.js';
import { ZOO } from '../../support/zoo/index.js';

// `ZOO_SEEDS=20` tries that many seeds, with every default. Without it there is one random input for
// each law, so the designed inputs must find the bug, and a twin's longest inputs are left out.
const count = Number(process.env.ZOO_SEEDS ?? 0);
const RUNS = count ? Array.from({ length: count }, (_, seed) => ({ seed })) : [{ numRuns: 1 }];
const forTwins = count ? {} : { maxLength: 600 };

describe.each(ZOO)('$name', ({ make, options, bugs }) => {
  test('passes when it is sound', () => {
    for (const run of RUNS) {
      expect(() => verifyCodec(make(), { ...forTwins, ...options, ...run })).not.toThrow();
    }
  });

  test.each(bugs)('is caught when it $fault', ({ bug, law }) => {
    for (const run of RUNS) {
      const error = thrown(() => verifyCodec(make(bug), { ...options, ...run }));
      expect([error.name, error.law]).toEqual(['VerificationError', law]);
    }
  });
});
