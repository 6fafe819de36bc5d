// A UUID's text: 32 hexadecimal digits, grouped 8-4-4-4-12.

import type { Bytes } from '../../core/arguments.js';
import { openOutput } from '../../core/codec/output.js';
import { Fault, shiftFault } from '../../core/fault.js';
import { nameCharacter } from '../../core/hints/diagnose.js';
import { suggest } from '../../core/hints/hint.js';
import { HEX_DIGITS, readHexBytes } from '../../core/text/hex.js';
import { toCodes } from '../../platform/codes.js';
import { once } from '../../platform/self-test.js';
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

/** For each character, the one of `SHAPE` that it can stand for in a canonical text. */
const shapeCodes = /* @__PURE__ */ once(() => {
  const codes = new Uint8Array(128);
  for (const digit of toCodes(HEX_DIGITS)) codes[digit] = SHAPE.charCodeAt(0);
  codes[HYPHEN] = HYPHEN;
  return codes;
});

/** How many characters at the start of `text` fit `SHAPE`. A pattern would branch on every digit. */
function countFitting(text: string): number {
  const codes = shapeCodes();
  let at = 0;
  while (at < SHAPE.length && codes[text.charCodeAt(at)] === SHAPE.charCodeAt(at)) at++;
  return at;
}

function findFault(text: string): Fault {
  if (text.length !== SHAPE.length) {
    const hint = `expected ${SHAPE.length} characters, grouped 8-4-4-4-12, found ${text.length}`;
    return new Fault('length', Math.min(text.length, SHAPE.length), hint);
  }
  const at = countFitting(text.toLowerCase());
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
  const high = new Uint8Array(256).map((_, byte) => HEX_DIGITS.charCodeAt(byte >> 4));
  const low = new Uint8Array(256).map((_, byte) => HEX_DIGITS.charCodeAt(byte & 15));
  return {
    // One call with a fixed count of arguments is a quarter quicker than filling an array first.
    // prettier-ignore
    write: (b) => String.fromCharCode(
      high[b[0]!]!, low[b[0]!]!, high[b[1]!]!, low[b[1]!]!,
      high[b[2]!]!, low[b[2]!]!, high[b[3]!]!, low[b[3]!]!, HYPHEN,
      high[b[4]!]!, low[b[4]!]!, high[b[5]!]!, low[b[5]!]!, HYPHEN,
      high[b[6]!]!, low[b[6]!]!, high[b[7]!]!, low[b[7]!]!, HYPHEN,
      high[b[8]!]!, low[b[8]!]!, high[b[9]!]!, low[b[9]!]!, HYPHEN,
      high[b[10]!]!, low[b[10]!]!, high[b[11]!]!, low[b[11]!]!,
      high[b[12]!]!, low[b[12]!]!, high[b[13]!]!, low[b[13]!]!,
      high[b[14]!]!, low[b[14]!]!, high[b[15]!]!, low[b[15]!]!,
    ),
    read: readStrictly,
    isWritten: (text) => text.length === SHAPE.length && countFitting(text) === SHAPE.length,
  };
}
