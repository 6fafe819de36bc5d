// One shape for all that can be chosen. `encode(bytes, choices)` gives a text, and
// `decode(text, choices)` gives `{ bytes, label, version, time, note }`; either may throw.
// `example(choices)` gives bytes that it takes, and `usage(choices)` the lines of its code sample.

import * as library from 'data-encoding';
import { literal } from './literal.js';

const { HEX } = library;

/** The key of the user's own rules. */
export const OWN = 'own';

/** An invoice is far longer than bech32's usual 90 characters. */
const UNLIMITED = { limit: Infinity };

const SAMPLE_LABELS = {
  BECH32: 'note',
  BECH32M: 'note',
  SEGWIT: 'bc',
  PEM: 'MESSAGE',
  DATA_URL: 'text/plain',
  MULTIBASE: 'base58btc',
};

const GREETING = 'Hello, bits';
const DECLARE_BYTES = `const bytes = new TextEncoder().encode('${GREETING}');`;
const WORDS = [0, 14, 20, 15, 7];
/** Every version of SegWit takes a program of this length. */
const PROGRAM = '79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798';
const ID_BYTES = HEX.decode('3f2b8c1e9a474d05b6e17c90d25a83f4');
const ID_TIME = new Date('2026-01-01T12:00:00Z');

export const codecFormat = (codec, name) => ({
  group: codec.bitWidth ? 'Bit streams' : 'Other codecs',
  encoding: codec.bitWidth ? codec : undefined,
  codec,
  encode: (bytes) => codec.encode(bytes),
  decode: (text) => ({ bytes: codec.decode(text) }),
  example: () => new TextEncoder().encode(GREETING),
  usage: () => [
    DECLARE_BYTES,
    `const text = ${name}.encode(bytes);`,
    `const back = ${name}.decode(text);`,
  ],
});

const envelopeFormat = (envelope, name) => ({
  group: 'Envelopes',
  sampleLabel: SAMPLE_LABELS[name],
  takesMediaType: envelope === library.DATA_URL,
  encode: (bytes, { label }) => envelope.encode(label, bytes),
  decode: (text) => envelope.decode(text),
  example: () => new TextEncoder().encode(GREETING),
  usage: ({ label }) => [
    DECLARE_BYTES,
    `const text = ${name}.encode(${literal(label)}, bytes);`,
    `const back = ${name}.decode(text).bytes;`,
  ],
});

function bech32Format(bech32, name) {
  const plain = envelopeFormat(bech32, name);
  const wordsUsage = ({ label }) => [
    `const text = ${name}.encodeWords(${literal(label)}, [${WORDS.join(', ')}]);`,
    `const back = ${name}.decodeWords(text).words;`,
  ];
  return {
    ...plain,
    hasWords: true,
    encode: (bytes, { label, words }) =>
      (words ? bech32.encodeWords : bech32.encode)(label, bytes, UNLIMITED),
    decode(text, choices) {
      const note = text.length > 90 ? 'past 90 characters, this needs the option limit' : undefined;
      if (!choices.words) return { ...bech32.decode(text, UNLIMITED), note };
      const { label, words } = bech32.decodeWords(text, UNLIMITED);
      return { label, bytes: words, note };
    },
    example: ({ words }) => (words ? Uint8Array.from(WORDS) : plain.example()),
    usage: (choices) => (choices.words ? wordsUsage : plain.usage)(choices),
  };
}

const segwitFormat = (segwit, name) => ({
  ...envelopeFormat(segwit, name),
  hasVersion: true,
  hasFixedSize: true,
  encode: (bytes, { label, version }) => segwit.encode(label, version, bytes),
  example: () => HEX.decode(PROGRAM),
  imports: ['HEX', name],
  usage: ({ label, version }) => [
    `const program = HEX.decode('${PROGRAM}');`,
    `const text = ${name}.encode(${literal(label)}, ${version}, program);`,
    `const { label, version, bytes } = ${name}.decode(text);`,
  ],
});

/** A UUID holds a time only if it is of version 7. */
function timeOf(type, id) {
  try {
    return (type === library.Uuid ? library.UuidV7 : type).timeOf(id);
  } catch {
    return undefined;
  }
}

function decodeId(type, text) {
  const id = type.parse(text);
  return { bytes: type.toBytes(id), time: timeOf(type, id) };
}

function exampleId(type) {
  if (!type.minAt) return ID_BYTES.slice(0, type.bits / 8);
  const bytes = type.toBytes(type.minAt(ID_TIME));
  // The time and the version lie in the first nine bytes.
  bytes.set(ID_BYTES.subarray(0, bytes.length - 9), 9);
  return bytes;
}

const idUsage = (name) => [
  `const text = ${name}.random();`,
  `const bytes = ${name}.toBytes(${name}.parse(text));`,
];

const idFormat = (type, name) => ({
  group: 'IDs',
  hasFixedSize: true,
  encode: (bytes) => type.fromBytes(bytes),
  decode: (text) => decodeId(type, text),
  example: () => exampleId(type),
  usage: () => idUsage(name),
});

const TYPE_ID_FORMAT = {
  group: 'IDs',
  title: 'TypeID',
  labelTitle: 'Prefix',
  sampleLabel: 'user',
  hasFixedSize: true,
  encode: (bytes, { label }) => library.defineTypeId(label).fromBytes(bytes),
  decode(text) {
    const label = text.slice(0, Math.max(text.lastIndexOf('_'), 0));
    return { label, ...decodeId(library.defineTypeId(label), text) };
  },
  example: () => exampleId(library.UuidV7),
  usage: ({ label }) => [`const MyId = defineTypeId(${literal(label)});`, ...idUsage('MyId')],
};

function formatOf(value, name) {
  if (value.encodeWords) return bech32Format(value, name);
  if (value === library.SEGWIT) return segwitFormat(value, name);
  if (name in SAMPLE_LABELS) return envelopeFormat(value, name);
  return value.fromBytes ? idFormat(value, name) : codecFormat(value, name);
}

/** By the name of each export. */
export const FORMATS = new Map(
  Object.entries(library)
    .filter(([, value]) => value.tryDecode ?? value.fromBytes)
    .map(([name, value]) => [name, formatOf(value, name)]),
).set('defineTypeId', TYPE_ID_FORMAT);

export const titleOf = (name) => (name === OWN ? 'Your own' : (FORMATS.get(name).title ?? name));
