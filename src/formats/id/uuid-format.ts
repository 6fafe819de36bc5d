// A UUID's text: 32 hexadecimal digits, grouped 8-4-4-4-12.

import type { Bytes } from '../../core/arguments.js';
import { openOutput } from '../../core/codec/output.js';
import { Fault, shiftFault } from '../../core/fault.js';
import { nameCharacter } from '../../core/hints/diagnose.js';
import { suggest } from '../../core/hints/hint.js';
import { readHex, readHexBytes, writeHex } from '../../core/text/hex.js';
import { toCodes } from '../../platform/codes.js';
import { matches } from '../../platform/patterns.js';
import { onClear } from '../../platform/scratch.js';
import { fromCodes } from '../../platform/strings.js';
import type { IdFormat } from './format.js';
import { decodePlainHex } from './plain-hex.js';
import type { TextPatterns } from './standard-schema.js';

const SHAPE = 'xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx';
const HYPHEN = 0x2d;

/** Where each byte's two digits start. */
const PLACES = [0, 2, 4, 6, 9, 11, 14, 16, 19, 21, 24, 26, 28, 30, 32, 34];

const placeOf = (index: number): number => PLACES[index]!;

const hasHyphens = (text: string): boolean =>
  text.charCodeAt(8) === HYPHEN &&
  text.charCodeAt(13) === HYPHEN &&
  text.charCodeAt(18) === HYPHEN &&
  text.charCodeAt(23) === HYPHEN;

function findFault(text: string): Fault {
  if (text.length !== SHAPE.length) {
    const hint = `expected ${SHAPE.length} characters, grouped 8-4-4-4-12, found ${text.length}`;
    return new Fault('length', Math.min(text.length, SHAPE.length), hint);
  }
  let at = 0;
  while (SHAPE[at] === '-' ? text[at] === '-' : readHex(text.charCodeAt(at)) >= 0) at++;
  const wanted = SHAPE[at] === '-' ? 'a hyphen' : 'a hexadecimal digit';
  return new Fault('symbol', at, () => `expected ${wanted}, found ${nameCharacter(text, at)}`);
}

function readGrouped(text: string): Bytes | Fault {
  if (text.length !== SHAPE.length || !hasHyphens(text)) return findFault(text);
  const bytes = new Uint8Array(PLACES.length);
  const invalid = readHexBytes(text, bytes.length, placeOf, openOutput(bytes));
  return invalid < 0 ? bytes : findFault(text);
}

const URN = 'urn:uuid:';

/** Also reads the forms that other programs write. */
export function readAnyUuid(text: string): Bytes | Fault {
  if (text.length === PLACES.length * 2 && !text.includes('-')) return decodePlainHex(text);
  const isBraced = text.startsWith('{');
  if (isBraced && !text.endsWith('}')) return new Fault('length', text.length, 'expected a "}"');
  const isUrn = text.slice(0, URN.length).toLowerCase() === URN;
  const start = isUrn ? URN.length : Number(isBraced);
  const bytes = readGrouped(text.slice(start, isBraced ? -1 : undefined));
  return bytes instanceof Fault ? shiftFault(bytes, start) : bytes;
}

function readStrictly(text: string): Bytes | Fault {
  const bytes = readGrouped(text);
  if (!(bytes instanceof Fault) || readAnyUuid(text) instanceof Fault) return bytes;
  const framed = text.startsWith('{') ? 'braces' : `the prefix ${URN}`;
  const form = text.includes('-') ? framed : '32 bare digits with no hyphens';
  return new Fault(bytes.kind, bytes.position, suggest(`found ${form}`, 'parseAny'));
}

const patternOf = (digit: string): string => `^${digit}{8}(-${digit}{4}){4}${digit}{8}$`;

export const uuidPatterns = (): TextPatterns => ({
  input: patternOf('[0-9A-Fa-f]'),
  output: patternOf('[0-9a-f]'),
});

export function uuidFormat(): IdFormat {
  const canonical = new RegExp(uuidPatterns().output);
  const codes = toCodes(SHAPE);
  onClear(() => codes.set(toCodes(SHAPE)));
  return {
    write: (bytes) => fromCodes(writeHex(bytes, codes, placeOf)),
    read: readStrictly,
    isWritten: (text) => matches(text, canonical),
  };
}
