// One shape for all that can be chosen: `encode(bytes, choices)` gives a text, and
// `decode(text, choices)` gives `{ bytes, label, note }`. Either may throw.

import * as library from 'data-encoding';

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

export const codecFormat = (codec) => ({
  group: codec.bitWidth ? 'Bit streams' : 'Other codecs',
  encoding: codec.bitWidth ? codec : undefined,
  codec,
  encode: (bytes) => codec.encode(bytes),
  decode: (text) => ({ bytes: codec.decode(text) }),
  usage: (name) => `const text = ${name}.encode(bytes);\nconst back = ${name}.decode(text);`,
});

const envelopeFormat = (envelope, sampleLabel) => ({
  group: 'Envelopes',
  sampleLabel,
  takesMediaType: envelope === library.DATA_URL,
  encode: (bytes, { label }) => envelope.encode(label, bytes),
  decode: (text) => envelope.decode(text),
  usage: (name) =>
    `const text = ${name}.encode('${sampleLabel}', data);\nconst { label, bytes } = ${name}.decode(text);`,
});

const bech32Format = (bech32, sampleLabel) => ({
  ...envelopeFormat(bech32, sampleLabel),
  hasWords: true,
  encode: (bytes, { label, areWords }) =>
    (areWords ? bech32.encodeWords : bech32.encode)(label, bytes, UNLIMITED),
  decode(text, { areWords }) {
    const note = text.length > 90 ? 'past 90 characters, this needs the option limit' : undefined;
    if (!areWords) return { ...bech32.decode(text, UNLIMITED), note };
    const { label, words } = bech32.decodeWords(text, UNLIMITED);
    return { label, bytes: words, note };
  },
});

const segwitFormat = (segwit, sampleLabel) => ({
  ...envelopeFormat(segwit, sampleLabel),
  hasVersion: true,
  encode: (bytes, { label, version }) => segwit.encode(label, version, bytes),
  usage: (name) =>
    `const text = ${name}.encode('${sampleLabel}', 1, program);\nconst { label, version, bytes } = ${name}.decode(text);`,
});

const pemFormat = (pem, sampleLabel) => ({
  ...envelopeFormat(pem, sampleLabel),
  decode(text, { block = 0 }) {
    const blocks = pem.decodeAll(text);
    if (blocks.length < 2) return pem.decode(text);
    const index = Math.min(block, blocks.length - 1);
    return { ...blocks[index], note: `block ${index + 1} of ${blocks.length}` };
  },
});

/** A UUID holds a time only if it is of version 7. */
function timeOf(type, text) {
  const timed = type === library.Uuid ? library.UuidV7 : type;
  try {
    return `made at ${timed.timeOf(timed.parse(text)).toISOString()}`;
  } catch {
    return undefined;
  }
}

const idFormat = (type) => ({
  group: 'IDs',
  describe: (text) => timeOf(type, text),
  encode: (bytes) => type.fromBytes(bytes),
  decode: (text) => ({ bytes: type.toBytes(type.parse(text)) }),
  usage: (name) =>
    `const id = ${name}.random();\nconst bytes = ${name}.toBytes(${name}.parse(id));`,
});

function formatOf(name, value) {
  if (value.encodeWords) return bech32Format(value, SAMPLE_LABELS[name]);
  if (value === library.SEGWIT) return segwitFormat(value, SAMPLE_LABELS[name]);
  if (value.decodeAll) return pemFormat(value, SAMPLE_LABELS[name]);
  if (name in SAMPLE_LABELS) return envelopeFormat(value, SAMPLE_LABELS[name]);
  return value.fromBytes ? idFormat(value) : codecFormat(value);
}

/** By the name of each export. */
export const FORMATS = new Map(
  Object.entries(library)
    .filter(([, value]) => value.tryDecode ?? value.fromBytes)
    .map(([name, value]) => [name, formatOf(name, value)]),
);
