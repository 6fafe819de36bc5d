// The reference is by topic, and an export's topic is where its source is.

import { readdirSync, readFileSync } from 'node:fs';

const SOURCE = new URL('../../src/', import.meta.url);

/** In the order in which they are shown. The first match counts. */
export const TOPICS = [
  ['Hex, base32 and base64', /^(presets\/(hex|base32|base64))/],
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

const FILES = readdirSync(SOURCE, { recursive: true })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => ({
    path: path.replaceAll('\\', '/'),
    code: readFileSync(new URL(path, SOURCE), 'utf8'),
  }));

export function topicOf(name) {
  const declaration = new RegExp(
    `^(export (const|function|class)|(export )?(interface|type)) ${name}\\b`,
    'm',
  );
  const paths = FILES.filter(({ code }) => declaration.test(code)).map(({ path }) => path);
  const [topic] = TOPICS.find(([, pattern]) => paths.some((path) => pattern.test(path))) ?? [];
  if (!topic) throw new Error(`${name} has no topic in docs/site/topics.js`);
  return topic;
}
