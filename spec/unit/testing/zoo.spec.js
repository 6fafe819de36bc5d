import { describe, expect, test } from 'vitest';
import { verifyCodec } from '../../../src/testing/index.js';
import { thrown } from '../../support/values.js';
import { ZOO } from '../../support/zoo/index.js';
import { SEEDS } from './seeds.js';

// A quick run has one random input for each law, so the designed inputs must find the bug.
const RUNS = SEEDS?.map((seed) => ({ seed })) ?? [{ numRuns: 1 }];
const forTwins = SEEDS ? {} : { maxLength: 40 };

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
