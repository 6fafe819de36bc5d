// The reference is by topic, and an export's topic is where its source is.

/** In the order in which they are shown. The first match counts. */
export const TOPICS = [
  ['Hex, base32 and base64', /^(presets\/(hex|base32|base64)|mini\/presets)/],
  ['Alphabets of your own', /^(specification|rules\/(data|literal)|text\/roles|mini\/encoding)/],
  ['Codecs and their arguments', /^(codec\/types|arguments|mini\/codec)/],
  ['Errors', /^errors/],
  ['Positional bases', /^(radix|rules|mini\/radix)/],
  ['Integers', /^integer/],
  ['Base85 and base45', /^base85-base45/],
  ['IDs', /^(id\/|presets\/ids)/],
  ['Checksums and prefixes', /^(compose|presets\/base58check)/],
  ['Envelopes and detection', /^(bech32|envelope|codec\/envelope|presets\/envelopes|detect)/],
  ['Streams', /^stream/],
  ['Back ends and memory', /^(build|backends|host)/],
  ['Verifying a codec', /^testing\/(verify|run)/],
  ['Arbitraries', /^testing/],
];

export function topicOf(file) {
  const path = file.slice(file.lastIndexOf('/src/') + '/src/'.length);
  const [topic] = TOPICS.find(([, pattern]) => pattern.test(path)) ?? [];
  if (!topic) throw new Error(`${file} has an export, and no topic in docs/site/topics.js`);
  return topic;
}
