import { eitherCase, type SpecificationData } from '../core/alphabet/data.js';
import { createEnvelope, quote, type Envelope, type Labelled } from '../core/codec/envelope.js';
import type { Codec } from '../core/codec/types.js';
import { coreOf } from '../core/codec/user-codec.js';
import { Fault, shiftFault } from '../core/fault.js';
import { nameCharacter } from '../core/hints/diagnose.js';
import { suggest, type Hint } from '../core/hints/hint.js';
import { defineRadixPreset } from '../numbers/radix/radix.js';
import { once } from '../platform/self-test.js';
import { BASE36, BASE58, BASE58_FLICKR } from '../presets/base36-58-62.js';
import { BASE45 } from '../presets/base85-base45.js';
import * as alphabets from '../presets/alphabets.js';

type Base = [name: string, prefix: string, codec: Codec];

/** Makes the `Encoding` of a valid specification. */
type Define = (data: SpecificationData) => Codec;

/** Nothing may follow the padding of a multibase text. */
const padded = (data: SpecificationData): SpecificationData => ({
  ...data,
  padding: '=',
  allowConcatenation: false,
});

export function listBases(define: Define): Base[] {
  /** A base32 comes in lower and upper case, each without and with padding. */
  function base32s(name: string, prefix: string, paddedPrefix: string, symbols: string): Base[] {
    const lower = eitherCase({ symbols: symbols.toLowerCase() });
    const upper = eitherCase({ symbols });
    return [
      [name, prefix, define(lower)],
      [`${name}upper`, prefix.toUpperCase(), define(upper)],
      [`${name}pad`, paddedPrefix, define(padded(lower))],
      [`${name}padupper`, paddedPrefix.toUpperCase(), define(padded(upper))],
    ];
  }
  return [
    ['base2', '0', define({ symbols: '01' })],
    ['base8', '7', define({ symbols: '01234567' })],
    ['base10', '9', defineRadixPreset({ symbols: '0123456789' })],
    ['base16', 'f', define(alphabets.HEXLOWER_PERMISSIVE)],
    ['base16upper', 'F', define(alphabets.HEXUPPER_PERMISSIVE)],
    ...base32s('base32', 'b', 'c', alphabets.BASE32.symbols),
    ...base32s('base32hex', 'v', 't', alphabets.BASE32HEX.symbols),
    ['base32z', 'h', define(alphabets.BASE32_Z)],
    ['base36', 'k', BASE36],
    ['base36upper', 'K', defineRadixPreset(eitherCase({ symbols: BASE36.symbols.toUpperCase() }))],
    ['base45', 'R', BASE45],
    ['base58btc', 'z', BASE58],
    ['base58flickr', 'Z', BASE58_FLICKR],
    ['base64', 'm', define(alphabets.BASE64_NOPAD)],
    ['base64pad', 'M', define(padded(alphabets.BASE64))],
    ['base64url', 'u', define(alphabets.BASE64URL_NOPAD)],
    ['base64urlpad', 'U', define(padded(alphabets.BASE64URL))],
  ];
}

function write(bases: Base[], label: string, bytes: Uint8Array): string {
  const base = bases.find(([name]) => name === label);
  if (!base) {
    const names = bases.map(([name]) => name).join(', ');
    throw new RangeError(`the label ${quote(label)} is none of ${names}`);
  }
  const [, prefix, codec] = base;
  return prefix + codec.encode(bytes);
}

function explainPrefix(text: string): Hint {
  const isOldCid = text.length === 46 && text.startsWith('Qm') && BASE58.isValid(text);
  if (isOldCid) {
    return suggest('found what looks like a CID of version 0, which has no prefix', 'BASE58');
  }
  return `found ${nameCharacter(text, 0)}, which is the prefix of no supported base`;
}

function read(bases: Base[], text: string): Labelled | Fault {
  if (text === '') return new Fault('length', 0, 'expected the prefix of a base');
  const base = bases.find(([, prefix]) => prefix === text[0]);
  if (!base) return new Fault('symbol', 0, () => explainPrefix(text));
  const [label, , codec] = base;
  const bytes = coreOf(codec).decode(text.slice(1), false);
  return bytes instanceof Fault ? shiftFault(bytes, 1) : { label, bytes };
}

export function defineMultibase(define: Define): Envelope {
  const bases = once(() => listBases(define));
  return createEnvelope(
    { write: (label, bytes) => write(bases(), label, bytes), read: (text) => read(bases(), text) },
    {},
  );
}
