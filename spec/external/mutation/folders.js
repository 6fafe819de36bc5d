// The folders that are mutated, each with the tests in spec/unit/ that judge it. A mutant of code
// that runs at load is tried by every test on the list, so one list for all folders would take many
// hours. A mutant's run ends at its first failure, so the quickest tests come first.

const within = (folder, ...names) => names.map((name) => `${folder}/${name}`);

const bitStream = (...names) => within('encoding/bit-stream', ...names);
const backends = (...names) => within('encoding/backends', ...names);
const platform = (...names) => within('platform', ...names);

const CODEC_TESTS = ['core/codec/derived', 'core/codec/interface', 'core/hints', 'core/charsets'];
const GROUP_TESTS = within('encoding/base85-base45', 'base45', 'windows', 'base85');
const STREAM_TESTS = within('core/streams', 'sinks', 'any-codec', 'stream');
const ENCODING_TESTS = [
  'encoding/specification',
  'presets',
  ...bitStream('errors', 'members', 'work', 'memory'),
  ...CODEC_TESTS,
];

/** What every result rests on. These are mutated when no folder is named. */
export const CORE = {
  platform: [
    ...platform('tools', 'strings', 'random', 'user-code'),
    ...ENCODING_TESTS,
    ...backends('choice', 'standard-methods'),
    ...platform('secrets', 'shims'),
  ],
  core: [
    ...ENCODING_TESTS,
    ...within('core/codec', 'define', 'compose', 'canonical'),
    ...within(
      'formats',
      'multibase',
      'hex-colon',
      'id/id',
      'id/fixed-width',
      'id/json-schema',
      'cipher',
    ),
    ...within('numbers', 'radix', 'integer/integer-codec'),
    ...STREAM_TESTS,
    'platform/user-code',
    'formats/data-url',
    'formats/lost-plus',
    'formats/bech32/bech32',
    'formats/detect',
    'formats/pem-files',
  ],
  encoding: [
    ...ENCODING_TESTS,
    ...GROUP_TESTS,
    'core/codec/canonical',
    ...backends('short', 'simd', 'choice', 'standard-methods', 'native', 'edges'),
    ...STREAM_TESTS,
    'encoding/bit-stream/model',
  ],
  mini: ['mini'],
};

/** The back ends that a folder's tests are run on, where that is not just all of them together. */
export const FORCED = { encoding: 'scalar,all' };

export const FOLDERS = {
  ...CORE,
  'numbers/integer': within('numbers/integer', 'limits', 'integer-codec', 'layouts'),
  'numbers/radix': [
    'numbers/integer/limits',
    'formats/id/fixed-width',
    'numbers/radix',
    ...CODEC_TESTS,
  ],
  'formats/id': within('formats/id', 'schema', 'fixed-width', 'id', 'timed'),
  'formats/bech32': within('formats', 'bech32/segwit', 'envelope', 'bech32/bech32'),
  'formats/pem': within('formats', 'envelope', 'pem', 'pem-files'),
  'formats/data-url': within('formats', 'envelope', 'data-url'),
  'formats/code': within('formats/code', 'code', 'random'),
  'formats/detect': ['formats/detect'],
};
