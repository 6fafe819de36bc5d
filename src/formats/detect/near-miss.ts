// Texts that a format would read but for a typo, or for something that stands around their data.

import { hasOffsets } from '../../core/hints/dump.js';
import { match, matches, search } from '../../platform/patterns.js';
import { attempt } from '../../platform/self-test.js';
import { BASE64URL_NOPAD } from '../../presets/base64.js';
import { DATA_URL, PEM } from '../envelopes.js';
import { Uuid } from '../id/uuid.js';
import { trimBlanks } from './pasted.js';
import { HEAD_LENGTH, readJwt } from './pieces.js';
import { slipOf, type Refusal, type Slip } from './slip.js';
import { base58CheckSlip, bech32Slip } from './typos.js';

/** What a text seems meant to be, and why it cannot be read as that. */
export interface NearMiss {
  /** The export that reads the text once it is put right. */
  name: string;
  /** Such as `looks like bech32, with a bad checksum: the character at 9 is likely mistyped`. */
  message: string;
  /** The positions of the characters at fault, in order; none if they are not known. */
  suspects: number[];
}

/** Marks the first piece of what must be removed. */
const removal = (position: number, length: number, hint: string): Refusal => ({
  kind: 'symbol',
  position,
  hint,
  suspects: Array.from({ length }, (_, i) => position + i),
});

function dumpSlip(text: string): Slip | undefined {
  if (!hasOffsets(text.slice(0, HEAD_LENGTH))) return undefined;
  const hint =
    'remove the offset that starts each line and any column of text, or dump with xxd -p';
  return slipOf('HEX', 'a hex dump', removal(0, search(text, /\s/), hint));
}

/** Bytes as source code lists them: `0x48, 0x65` or `\x48\x65`, perhaps in brackets or quotes. */
function byteListSlip(text: string): Slip | undefined {
  const [, opening, prefix] =
    match(text, /^(b?["']|[[{(]?\s*)(0x|\\x)[\da-f]{1,2}[\s,]*\2[\da-f]/i) ?? [];
  if (!prefix) return undefined;
  const hint = `remove each ${prefix} and any commas, brackets or quotes, and keep two digits for each byte`;
  return slipOf('HEX', 'a list of bytes in hex', removal(opening!.length, prefix.length, hint));
}

/** `eyJ` is how `{"` starts in base64. */
function jwtSlip(text: string): Slip | undefined {
  const [, scheme] = match(text, /^((?:Authorization: *)?Bearer +|)eyJ[\w-]+\./) ?? [];
  if (scheme === undefined || readJwt(text).length > 0) return undefined;
  const refuse = (refusal: Refusal): Slip | undefined =>
    slipOf('BASE64URL_NOPAD', 'a JWT', refusal);
  const word = scheme.trimEnd();
  if (word) return refuse(removal(0, word.length, `remove "${word}" in front of it`));
  // A token may have been cut into lines.
  if (readJwt(text.split('\n').map(trimBlanks).join('')).length > 0) return undefined;
  let start = 0;
  for (const part of text.split('.', 5)) {
    const { error } = BASE64URL_NOPAD.tryDecode(part);
    if (error) return refuse({ ...error, position: start + error.position });
    start += part.length + 1;
  }
  const hint = 'a token has three parts, or five if it is encrypted, and the first is JSON';
  return refuse({ kind: 'length', position: text.length, hint, suspects: [] });
}

function uuidSlip(text: string): Slip | undefined {
  if (!matches(text, /^(\{|urn:uuid:)?\w{7,9}(-\w{3,5}){3}-\w{11,13}\}?$/i)) return undefined;
  const { error } = Uuid.tryParse(text);
  const isFramed = error && attempt(() => Uuid.parseAny(text));
  const hint = 'remove what stands around its 36 characters';
  return slipOf('Uuid', 'a UUID', isFramed ? removal(0, search(text, /\w{8}-/), hint) : error);
}

function pemSlip(text: string): Slip | undefined {
  if (!text.includes('-----BEGIN ') || attempt(() => PEM.decodeAll(text))?.length) return undefined;
  return slipOf('PEM', 'PEM', PEM.tryDecode(text).error);
}

const dataUrlSlip = (text: string): Slip | undefined =>
  matches(text, /^data:/i)
    ? slipOf('DATA_URL', 'a data URL', DATA_URL.tryDecode(text).error)
    : undefined;

const FINDERS = [
  pemSlip,
  dataUrlSlip,
  jwtSlip,
  uuidSlip,
  dumpSlip,
  byteListSlip,
  bech32Slip,
  base58CheckSlip,
];

function describe({ subject, refusal }: Slip, suspects: number[]): string {
  const { kind, hint } = refusal;
  const lead = `looks like ${subject}${kind === 'checksum' ? ', with a bad checksum' : ''}`;
  if (kind === 'checksum' && suspects.length > 0) {
    const [noun, verb] = suspects.length > 1 ? ['characters', 'are'] : ['character', 'is'];
    return `${lead}: the ${noun} at ${suspects.join(' and ')} ${verb} likely mistyped`;
  }
  const place = suspects.length === 1 ? `, with a fault at ${suspects[0]}` : '';
  return lead + place + (hint && `: ${hint}`);
}

/** What a pasted text seems meant to be, if that format refuses it. Blanks around it are skipped. */
export function findNearMiss(given: string): NearMiss | undefined {
  const text = trimBlanks(given);
  for (const find of FINDERS) {
    const slip = find(text);
    if (!slip) continue;
    const { suspects: inText = [slip.refusal.position] } = slip.refusal;
    const suspects = inText.map((position) => position + given.indexOf(text[0]!));
    return { name: slip.name, message: describe(slip, suspects), suspects };
  }
  return undefined;
}
