/** The topics that run inside any runtime, each with the file that exports its cases. */
export const TOPICS = {
  calls: 'calls.js',
  codes: 'codes.js',
  encodings: 'encodings.js',
  envelopes: 'envelopes.js',
  ids: 'ids.js',
  integers: 'integers.js',
  long: 'short.js',
  mini: 'mini.js',
  recovered: 'recovered.js',
  short: 'short.js',
  sizes: 'encodings.js',
  streams: 'streams.js',
};
