import { coreOf } from '../codec/foreign.js';
import { Fault } from '../errors/fault.js';
import { nameCharacter } from '../text/hints.js';
import type { ByteCodec } from '../codec/types.js';
import { defineCaselessPreset, definePreset } from '../specification/specification.js';
import { once } from '../host/trust.js';
import { BASE32_Z } from '../presets/base32.js';
import { BASE45 } from '../presets/base45.js';
import { BASE64, BASE64_NOPAD, BASE64URL, BASE64URL_NOPAD } from '../presets/base64.js';
import { HEXLOWER_PERMISSIVE, HEXUPPER_PERMISSIVE } from '../presets/hex.js';
import { BASE36, BASE58, BASE58_FLICKR } from '../presets/radix.js';
import { defineRadixPreset } from '../radix/radix.js';
import type { Encoding } from '../bit-stream/encoding.js';
import { defineEnvelope, quote, type Envelope, type Labelled } from '../codec/envelope.js';

type Base = [name: string, prefix: string, codec: ByteCodec];

/** Nothing may follow the padding of a multibase text. */
const PADDED = { padding: '=', allowConcatenation: false };

const padded = (encoding: Encoding): Encoding =>
  definePreset({ ...encoding.specification().toJSON(), ...PADDED });

/** A base32 comes in lower and upper case, each without and with padding. */
function base32s(name: string, prefix: string, paddedPrefix: string, symbols: string): Base[] {
  const lower = defineCaselessPreset({ symbols });
  const upper = defineCaselessPreset({ symbols: symbols.toUpperCase() });
  return [
    [name, prefix, lower],
    [`${name}upper`, prefix.toUpperCase(), upper],
    [`${name}pad`, paddedPrefix, padded(lower)],
    [`${name}padupper`, paddedPrefix.toUpperCase(), padded(upper)],
  ];
}

const bases = /* @__PURE__ */ once((): Base[] => [
  ['base2', '0', definePreset({ symbols: '01' })],
  ['base8', '7', definePreset({ symbols: '01234567' })],
  ['base10', '9', defineRadixPreset('0123456789')],
  ['base16', 'f', HEXLOWER_PERMISSIVE],
  ['base16upper', 'F', HEXUPPER_PERMISSIVE],
  ...base32s('base32', 'b', 'c', 'abcdefghijklmnopqrstuvwxyz234567'),
  ...base32s('base32hex', 'v', 't', '0123456789abcdefghijklmnopqrstuv'),
  ['base32z', 'h', BASE32_Z],
  ['base36', 'k', BASE36],
  ['base36upper', 'K', defineRadixPreset(BASE36.symbols.toUpperCase(), { ignoreCase: true })],
  ['base45', 'R', BASE45],
  ['base58btc', 'z', BASE58],
  ['base58flickr', 'Z', BASE58_FLICKR],
  ['base64', 'm', BASE64_NOPAD],
  ['base64pad', 'M', padded(BASE64)],
  ['base64url', 'u', BASE64URL_NOPAD],
  ['base64urlpad', 'U', padded(BASE64URL)],
]);

export const multibaseNames = (): string[] => bases().map(([name]) => name);

function write(label: string, bytes: Uint8Array): string {
  const base = bases().find(([name]) => name === label);
  if (!base) {
    throw new RangeError(`the label ${quote(label)} is none of ${multibaseNames().join(', ')}`);
  }
  const [, prefix, codec] = base;
  return prefix + codec.encode(bytes);
}

function explainPrefix(text: string): string {
  const isOldCid = /^Qm\w{44}$/.test(text) && BASE58.isValid(text);
  if (isOldCid) return 'found what looks like a CID of version 0, which has no prefix; use BASE58';
  return `found ${nameCharacter(text, 0)}, which is the prefix of no supported base`;
}

function read(text: string): Labelled | Fault {
  if (text === '') return new Fault('length', 0, 'expected the prefix of a base');
  const base = bases().find(([, prefix]) => prefix === text[0]);
  if (!base) return new Fault('symbol', 0, () => explainPrefix(text));
  const [label, , codec] = base;
  const bytes = coreOf(codec).decode(text.slice(1), false);
  return bytes instanceof Fault ? bytes.after(1) : { label, bytes };
}

/**
 * Multibase, as in CIDs and `did:key`. The label is the base's name, such as `base58btc`: any of the
 * table that is ASCII, but `identity` and `proquint`.
 *
 * @example
 * MULTIBASE.encode('base58btc', Uint8Array.of(104, 105)); // => 'z8wr'
 */
export const MULTIBASE: Envelope = /* @__PURE__ */ defineEnvelope({ write, read }, {});
