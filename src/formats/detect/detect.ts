import { toText, type Bytes, type TextLike } from '../../core/arguments.js';
import type { Codec } from '../../core/codec/types.js';
import { coreOf } from '../../core/codec/user-codec.js';
import { Fault } from '../../core/fault.js';
import { asString } from '../../core/text/text.js';
import { BASE64_PEM } from '../../presets/base64.js';
import { ASCII85 } from '../../presets/base85-base45.js';
import { BASE58CHECK } from '../base58check.js';
import { readFrame } from '../bech32/frame.js';
import { SEGWIT } from '../bech32/segwit.js';
import { packWords } from '../bech32/words.js';
import { DATA_URL, MULTIBASE } from '../envelopes.js';
import { readBlocks } from '../pem/pem.js';
import { candidates } from './candidates.js';
import { costOf } from './cost.js';
import { asIds } from './ids.js';
import { readJwt, readSpacedHex } from './pieces.js';
import { CERTAIN, likeliestFirst, type RankedReading, type Reading } from './reading.js';

export type { Reading };

/** A first character that names a base is weak evidence, as a third of all characters do. */
const MULTIBASE_RARITY = 9;

function bytesOf(codec: Codec, text: string): Bytes | undefined {
  const bytes = coreOf(codec).decode(text, false);
  return bytes instanceof Fault ? undefined : bytes;
}

function asPem(text: string): RankedReading[] {
  const blocks = readBlocks(BASE64_PEM, text);
  if (blocks instanceof Fault) return [];
  return blocks.map(({ contents }) => ({ name: 'PEM', ...contents, cost: CERTAIN }));
}

function asDataUrl(text: TextLike): RankedReading[] {
  const result = DATA_URL.tryDecode(text);
  return result.ok ? [{ name: 'DATA_URL', ...result.value, cost: CERTAIN }] : [];
}

function asBech32(name: 'BECH32' | 'BECH32M', text: string): RankedReading[] {
  const frame = readFrame(name, text, Infinity);
  if (frame instanceof Fault) return [];
  const { words, start, end } = frame;
  const whole = packWords(words, start, end);
  const areWords = whole instanceof Fault;
  const bytes = areWords ? words.slice(start, end) : whole;
  return [{ name, label: frame.label, bytes, areWords, cost: CERTAIN }];
}

/** The main, test and regression networks of Bitcoin and of Litecoin. */
export const NETWORKS = ['bc', 'tb', 'bcrt', 'ltc', 'tltc', 'rltc'];

/** Other data can pass for an address by chance, so an unknown label puts whole bytes first. */
function asAnyBech32(text: string): RankedReading[] {
  const plain = [...asBech32('BECH32', text), ...asBech32('BECH32M', text)];
  if (plain.length === 0 || !SEGWIT.isValid(text)) return plain;
  const { label, bytes } = SEGWIT.decode(text);
  const address = { name: 'SEGWIT', label, bytes, cost: CERTAIN };
  return NETWORKS.includes(label) || plain[0]!.areWords ? [address, ...plain] : [...plain, address];
}

function asBase58Check(text: string): RankedReading[] {
  const bytes = bytesOf(BASE58CHECK, text);
  return bytes ? [{ name: 'BASE58CHECK', bytes, cost: CERTAIN }] : [];
}

function asMultibase(text: string): RankedReading[] {
  if (!MULTIBASE.isValid(text)) return [];
  const { label, bytes } = MULTIBASE.decode(text);
  const cost = costOf(text, MULTIBASE.encode(label, bytes), bytes, MULTIBASE_RARITY);
  return bytes.length > 0 ? [{ name: 'MULTIBASE', label, bytes, cost }] : [];
}

const asJwt = (text: string): RankedReading[] =>
  readJwt(text).map((part) => ({ name: 'BASE64URL_NOPAD', ...part, cost: CERTAIN }));

function asSpacedHex(text: string): RankedReading[] {
  const bytes = readSpacedHex(text);
  return bytes ? [{ name: 'HEX', bytes, cost: costOf(text, text, bytes, 0) }] : [];
}

const areSame = (a: Bytes, b: Bytes): boolean =>
  a.length === b.length && a.every((byte, i) => byte === b[i]);

function asBareCodecs(text: string): RankedReading[] {
  const readings: RankedReading[] = [];
  for (const { name, codec, rarity, isLenient } of candidates()) {
    const bytes = bytesOf(codec, text);
    if (!bytes || bytes.length === 0) continue;
    if (isLenient && readings.some((reading) => areSame(reading.bytes, bytes))) continue;
    const isFramed = codec === ASCII85 && text.trimStart().startsWith('<~');
    const cost = isFramed ? CERTAIN : costOf(text, codec.encode(bytes), bytes, rarity);
    readings.push({ name, bytes, cost });
  }
  return readings;
}

export function rankReadings(given: TextLike): RankedReading[] {
  const text = asString(toText(given));
  const readings = [
    asPem(text),
    asDataUrl(given),
    asJwt(text),
    asAnyBech32(text),
    asBase58Check(text),
    asIds(text),
    asSpacedHex(text),
    asBareCodecs(text),
    asMultibase(text),
  ].flat();
  return likeliestFirst(readings);
}

/**
 * Lists the common formats that read a text, likeliest first. This is a guess: use it to help a
 * person, never to choose how a program reads data.
 *
 * A PEM text gives one reading for each block, and a JWT one for each part.
 * Hex with white space between or around its bytes is named `HEX`.
 *
 * @example
 * detect('deadbeef')[0]; // => { name: 'HEX', bytes: Uint8Array.of(0xde, 0xad, 0xbe, 0xef) }
 */
export const detect = (text: TextLike): Reading[] =>
  rankReadings(text).map(({ name, bytes }) => ({ name, bytes }));
