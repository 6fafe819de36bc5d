// The reference is by topic, and an export's topic is where its source is.

import { readdirSync, readFileSync } from 'node:fs';

const SOURCE = new URL('../../src/', import.meta.url);

/** In the order in which they are shown. The first match counts. */
export const TOPICS = [
  ['Hex, base32 and base64', /^(presets\/(hex|base32|base64)|formats\/hex-colon)/],
  [
    'Alphabets of your own',
    /^(encoding\/spec|core\/alphabet\/(data|literal|roles)|mini\/encoding)/,
  ],
  [
    'Codecs and their arguments',
    /^(core\/(codec\/(?!checksum|prefix|cipher|envelope)|arguments|options)|mini\/codec)/,
  ],
  ['Strings and bytes', /^core\/text/],
  ['Errors', /^core\/errors/],
  ['Positional bases', /^(numbers\/radix|presets\/base36|core\/alphabet|mini\/radix)/],
  ['Integers', /^numbers/],
  ['Base85 and base45', /^presets\/base85/],
  ['IDs and codes', /^formats\/(id|code)/],
  [
    'Checksums, prefixes and ciphers',
    /^(core|formats).*\/(checksum\.ts|prefix|cipher|base58check)/,
  ],
  ['Envelopes and detection', /^(formats|core\/codec\/envelope)/],
  ['Streams', /^core\/streams/],
  ['Back ends and memory', /^(encoding\/backends|platform)/],
  ['Verifying a codec', /^testing\/(verify|run)/],
  ['Arbitraries', /^testing/],
  ['Other', /^/],
];

const FILES = readdirSync(SOURCE, { recursive: true })
  .filter((path) => path.endsWith('.ts') && !path.startsWith('cli'))
  .map((path) => ({
    path: path.replaceAll('\\', '/'),
    code: readFileSync(new URL(path, SOURCE), 'utf8'),
  }));

export function topicOf(name) {
  const declaration = new RegExp(
    `^(export (const|(async )?function\\*?|class)|(export )?(interface|type)) ${name}\\b`,
    'm',
  );
  const paths = FILES.filter(({ code }) => declaration.test(code)).map(({ path }) => path);
  const [topic] =
    TOPICS.find(([, pattern]) => paths.some((path) => pattern.test(path))) ?? TOPICS.at(-1);
  return topic;
}
