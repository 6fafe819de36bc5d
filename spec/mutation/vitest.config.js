import { BaseSequencer } from 'vitest/node';
import base from '../../vitest.config.js';

// A mutant's run ends at its first failure, so the quickest tests come first. Left out are the
// tests of the built package, which cannot see a mutant, and the few that take seconds.
const include = [
  'encoding/specification',
  'id/schema',
  'integer/limits',
  'groups/base45',
  'groups/windows',
  'envelope/envelope',
  'envelope/multibase',
  'envelope/pem',
  'envelope/data-url',
  'compose/compose',
  'id/fixed-width',
  'encoding/work',
  'encoding/errors',
  'encoding/members',
  'integer/integer-codec',
  'id/id',
  'radix/radix',
  'groups/base85',
  'envelope/bech32',
  'detect/detect',
  'codec/interface',
  'codec/hints',
  'host/user-code',
  'encoding/vectors',
  'encoding/memory',
  'presets/presets',
  'encoding/model',
  'backends/native',
  'backends/edges',
  'stream/stream',
  // Last, or Stryker would take this test for the only one that sees the code that runs at load.
  'index',
].map((name) => `spec/${name}.spec.js`);

const rank = ({ moduleId }) => include.findIndex((path) => moduleId.endsWith(path));

class QuickestFirst extends BaseSequencer {
  sort = (files) => files.toSorted((a, b) => rank(a) - rank(b));
}

export default {
  ...base,
  test: {
    ...base.test,
    include,
    isolate: false,
    sequence: { sequencer: QuickestFirst },
    env: { BACKEND: 'all', QUICK: '1' },
  },
};
