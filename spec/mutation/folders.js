// The folders that are mutated, each with the tests that judge it. A mutant of code that runs at
// load is tried by every test on the list, so one list for all folders would take many hours.
// A mutant's run ends at its first failure, so the quickest tests come first.

const ENCODING_TESTS = [
  'encoding/specification',
  'encoding/errors',
  'encoding/members',
  'presets/presets',
  'encoding/work',
  'encoding/memory',
  'codec/interface',
  'codec/hints',
  'encoding/model',
];

export const FOLDERS = {
  compose: ['compose/compose', 'host/user-code'],
  detect: ['detect/detect'],
  integer: ['integer/limits', 'integer/integer-codec', 'host/user-code'],
  id: ['id/schema', 'id/fixed-width', 'id/id', 'host/user-code'],
  groups: ['groups/base45', 'groups/windows', 'groups/base85', 'codec/interface', 'codec/hints'],
  radix: ['integer/limits', 'id/fixed-width', 'radix/radix', 'codec/interface', 'codec/hints'],
  envelope: [
    'envelope/multibase',
    'envelope/envelope',
    'envelope/pem',
    'envelope/data-url',
    'envelope/bech32',
  ],
  tables: [...ENCODING_TESTS, 'radix/radix'],
  encoding: [...ENCODING_TESTS, 'encoding/vectors', 'stream/stream'],
};
