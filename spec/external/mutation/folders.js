// The folders that are mutated, each with the tests that judge it. A mutant of code that runs at
// load is tried by every test on the list, so one list for all folders would take many hours.
// A mutant's run ends at its first failure, so the quickest tests come first.

const ENCODING_TESTS = [
  'specification/specification',
  'bit-stream/errors',
  'bit-stream/members',
  'presets/presets',
  'bit-stream/work',
  'bit-stream/memory',
  'codec/interface',
  'text/hints',
  'bit-stream/model',
];

const GROUP_TESTS = ['base85-base45/base45', 'base85-base45/windows', 'base85-base45/base85'];

/** What every result rests on. These are mutated when no folder is named. */
export const CORE = {
  stream: [
    'stream/sinks',
    'stream/stream',
    'codec/interface',
    'text/hints',
    'host/user-code',
    'host/shims',
  ],
  codec: [
    'codec/derived',
    'bit-stream/errors',
    'bit-stream/members',
    'compose/compose',
    'envelope/envelope',
    'envelope/multibase',
    'integer/integer-codec',
    'id/id',
    'codec/canonical',
    'codec/interface',
    'bit-stream/memory',
    'bit-stream/work',
    'host/user-code',
  ],
  blocks: [
    'codec/derived',
    'stream/sinks',
    'bit-stream/errors',
    ...GROUP_TESTS,
    'bit-stream/work',
    'bit-stream/memory',
    'codec/interface',
    'text/hints',
    'stream/stream',
    'bit-stream/model',
  ],
  mini: ['mini/mini'],
  host: [
    'host/race',
    'host/tools',
    'host/strings',
    'host/random',
    'bit-stream/errors',
    'bit-stream/members',
    'backends/choice',
    'host/user-code',
    'codec/interface',
    'bit-stream/memory',
    'backends/standard-methods',
    'host/secrets',
    'host/shims',
  ],
  backends: [
    'backends/short',
    'bit-stream/errors',
    'base85-base45/base45',
    'base85-base45/windows',
    'bit-stream/work',
    'backends/choice',
    'backends/standard-methods',
    'bit-stream/memory',
    'backends/edges',
    'stream/stream',
    'host/secrets',
  ],
  'backends/native': [
    'bit-stream/errors',
    'bit-stream/work',
    'backends/choice',
    'backends/standard-methods',
    'bit-stream/memory',
    'backends/native',
    'host/shims',
  ],
  'backends/scalar': ['bit-stream/errors', 'bit-stream/work', ...GROUP_TESTS, 'backends/edges'],
  'backends/simd': [
    'backends/simd',
    'bit-stream/errors',
    'bit-stream/work',
    'backends/choice',
    'backends/edges',
  ],
};

/** The back ends that a folder's tests are run on, where that is not just all of them together. */
export const FORCED = {
  backends: 'scalar,all',
  'backends/native': 'native',
  'backends/scalar': 'scalar',
  'backends/simd': 'simd',
};

export const FOLDERS = {
  ...CORE,
  compose: ['compose/compose', 'codec/canonical', 'host/user-code'],
  detect: ['detect/detect'],
  integer: ['integer/limits', 'integer/integer-codec', 'integer/layouts', 'host/user-code'],
  id: ['id/schema', 'id/fixed-width', 'id/id', 'id/timed', 'host/user-code'],
  'base85-base45': [...GROUP_TESTS, 'codec/interface', 'text/hints'],
  radix: ['integer/limits', 'id/fixed-width', 'radix/radix', 'codec/interface', 'text/hints'],
  bech32: ['bech32/segwit', 'envelope/envelope', 'bech32/bech32'],
  envelope: [
    'envelope/multibase',
    'envelope/envelope',
    'envelope/pem',
    'envelope/data-url',
    'envelope/pem-files',
  ],
  rules: [...ENCODING_TESTS, 'radix/radix'],
  specification: ENCODING_TESTS,
  'bit-stream': [...ENCODING_TESTS, 'bit-stream/vectors', 'stream/stream'],
};
