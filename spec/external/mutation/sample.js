// A Stryker plugin that lets one mutant in `MUTANT_SAMPLE` be tried, the same ones in every run.

import { createHash } from 'node:crypto';
import { relative } from 'node:path';
import { CheckStatus } from '@stryker-mutator/api/check';
import { declareFactoryPlugin, PluginKind } from '@stryker-mutator/api/plugin';

function isChosen({ fileName, location, replacement }) {
  const key = JSON.stringify([relative('.', fileName), location, replacement]);
  return createHash('sha256').update(key).digest().readUInt32BE() % process.env.MUTANT_SAMPLE === 0;
}

/** Stryker runs no test for a mutant that a checker refuses, and leaves it out of the score. */
const verdictOn = (mutant) =>
  isChosen(mutant)
    ? { status: CheckStatus.Passed }
    : { status: CheckStatus.CompileError, reason: 'not in the sample' };

const checker = {
  init: async () => {},
  group: async (mutants) => [mutants.map(({ id }) => id)],
  check: async (mutants) => Object.fromEntries(mutants.map((one) => [one.id, verdictOn(one)])),
};

export const strykerPlugins = [declareFactoryPlugin(PluginKind.Checker, 'sample', () => checker)];
