import { BaseSequencer } from 'vitest/node';
import base from '../../../vitest.config.js';
import { FOLDERS, FORCED } from './folders.js';

// The index comes late, or Stryker would take its test for the only one that sees code run at load.
const include = [
  ...[...FOLDERS[process.env.MUTATED_FOLDER], 'index'].map((name) => `spec/unit/${name}.spec.js`),
  'spec/external/mutation/loaded.spec.js',
];

const rank = ({ moduleId }) => include.findIndex((path) => moduleId.endsWith(path));

class AsListed extends BaseSequencer {
  sort = (files) => files.toSorted((a, b) => rank(a) - rank(b));
}

export default {
  ...base,
  test: {
    ...base.test,
    include,
    exclude: ['**/node_modules/**'],
    setupFiles: [...base.test.setupFiles, 'spec/external/mutation/setup.js'],
    isolate: false,
    maxWorkers: 1,
    sequence: { sequencer: AsListed },
    env: { BACKEND: FORCED[process.env.MUTATED_FOLDER] ?? 'all', QUICK: '1' },
  },
};
