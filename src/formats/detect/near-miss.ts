// Texts that a format would read but for a typo, or for something that stands around their data.

import { hasOffsets } from '../../core/hints/dump.js';
import { formatHint, type Hint } from '../../core/hints/hint.js';
import { match, matches, search } from '../../platform/patterns.js';
import { attempt } from '../../platform/self-test.js';
import { BASE64URL_NOPAD } from '../../presets/base64.js';
import { DATA_URL, PEM } from '../envelopes.js';
import { Uuid } from '../id/uuid.js';
import { trimBlanks } from './pasted.js';
import { HEAD_LENGTH, readJwt } from './pieces.js';
import { moveSlip, slipOf, type Slip } from './slip.js';
import { base58CheckSlip, bech32Slip } from './typos.js';

/** What a text seems meant to be, and why it cannot be read as that. */
export interface NearMiss extends Pick<Slip, 'name' | 'suspects'> {
  /** Such as `looks like bech32, with a bad checksum: the character at 9 is likely mistyped`. */
  message: string;
  /** The message as data, for a reader who has other names and positions. */
  hint: Hint;
}

/** Marks the first piece of what must be removed. */
const span = (start: number, length: number): number[] =>
  Array.from({ length }, (_, i) => start + i);

function dumpSlip(text: string): Slip | undefined {
  if (!hasOffsets(text.slice(0, HEAD_LENGTH))) return undefined;
  // Without its offsets, a dump of words or with a `*` for repeated lines would give wrong bytes.
  const hasEachByte = matches(text, /^\w+(: +\w{2,4}| +\w\w)\s/) && !text.includes('\n*');
  const hint = hasEachByte
    ? 'remove the offset that starts each line and any column of text, or dump with xxd -p'
    : 'dump again with xxd -p, as this form may swap bytes or leave out repeated lines';
  return { name: 'HEX', subject: 'a hex dump', hint, suspects: span(0, search(text, /\s/)) };
}

/** Bytes as source code lists them: `0x48, 0x65` or `\x48\x65`, perhaps in brackets or quotes. */
function byteListSlip(text: string): Slip | undefined {
  const [, opening, prefix] =
    match(text, /^(b?["']|[[{(]?\s*)(0x|\\x)[\da-f]{1,2}[\s,]*\2[\da-f]/i) ?? [];
  if (!prefix) return undefined;
  const hint = `remove each ${prefix} and any commas, brackets or quotes, and keep two digits for each byte`;
  const suspects = span(opening!.length, prefix.length);
  return { name: 'HEX', subject: 'a list of bytes in hex', hint, suspects };
}

/** `eyJ` is how `{"` starts in base64. */
function jwtSlip(text: string): Slip | undefined {
  const [, scheme] = match(text, /^((?:Authorization: ?)?Bearer +|)eyJ[\w-]+\./) ?? [];
  // A token may have been cut into lines.
  if (scheme === undefined || readJwt(text.split('\n').map(trimBlanks).join('')).length > 0) {
    return undefined;
  }
  const [name, subject] = ['BASE64URL_NOPAD', 'a JWT'];
  const word = trimBlanks(scheme);
  if (word) {
    return {
      name,
      subject,
      hint: `remove "${word}" in front of it`,
      suspects: span(0, word.length),
    };
  }
  let start = 0;
  for (const part of text.split('.', 5)) {
    const slip = slipOf(name, subject, BASE64URL_NOPAD.tryDecode(part).error);
    if (slip) return moveSlip(slip, start);
    start += part.length + 1;
  }
  const hint = 'a token has three parts, or five if it is encrypted, and the first is JSON';
  return { name, subject, hint, suspects: [] };
}

function uuidSlip(text: string): Slip | undefined {
  if (!matches(text, /^(\{|urn:uuid:)?\w{7,9}(-\w{3,5}){3}-\w{11,13}\}?$/i)) return undefined;
  const slip = slipOf('Uuid', 'a UUID', Uuid.tryParse(text).error);
  if (!slip || !attempt(() => Uuid.parseAny(text))) return slip;
  const hint = 'remove what stands around its 36 characters';
  return { ...slip, hint, suspects: span(0, search(text, /\w{8}-/)) };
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

function describe({ subject, hasBadChecksum, hint, suspects }: Slip): Hint {
  const [first, second] = suspects.map((position): Hint => ({ position }));
  const cause = hint === '' ? '' : [': ', hint];
  if (!hasBadChecksum) {
    return ['looks like ', subject, first && !second ? [', with a fault at ', first] : '', cause];
  }
  const lead = `looks like ${subject}, with a bad checksum`;
  if (!first) return [lead, cause];
  const place = second
    ? ['characters at ', first, ' and ', second, ' are']
    : ['character at ', first, ' is'];
  return [lead, ': the ', place, ' likely mistyped'];
}

/** What a pasted text seems meant to be, if that format refuses it. Blanks around it are skipped. */
export function findNearMiss(given: string): NearMiss | undefined {
  const text = trimBlanks(given);
  for (const find of FINDERS) {
    const found = find(text);
    if (!found) continue;
    const slip = moveSlip(found, given.indexOf(text[0]!));
    const hint = describe(slip);
    return { name: slip.name, suspects: slip.suspects, hint, message: formatHint(hint) };
  }
  return undefined;
}
