// The frame around bech32's data: a label, `1`, the data's symbols, and six of checksum.

import { encodeQuads } from '../backends/bit-stream.js';
import { demandStringLength } from '../codec/core.js';
import { Fault } from '../errors/fault.js';
import { findForeign, nameCharacter } from '../text/hints.js';
import { fromCodes, writeAscii } from '../host/strings.js';
import { once } from '../host/trust.js';
import { symbolCount } from '../rules/lengths.js';
import { quote } from '../codec/envelope.js';
import { addSymbols, CHECKSUM_LENGTH } from './checksum.js';
import {
  guessLabel,
  LABEL_RULE,
  MAX_LABEL_LENGTH,
  prepareLabel,
  UNPRINTABLE,
  type Label,
} from './label.js';
import { FINAL_STATES, Mismatch, type Variant } from './mismatch.js';
import { base32, SYMBOLS } from './words.js';

export interface Frame {
  label: string;
  /** Without the checksum. They are good only until the next call into the library. */
  symbols: Uint8Array;
}

/** Texts up to this length share one buffer. */
const SHORT_TEXT = 256;

/** `encodeQuads` writes past its symbols, and `writeAscii` may end with a character of UTF-8. */
const SLACK = 8;

const shortBuffer = /* @__PURE__ */ once(() => {
  const codes = new Uint8Array(SHORT_TEXT + SLACK);
  return { codes, view: new DataView(codes.buffer) };
});

const roomFor = (length: number): Uint8Array =>
  length <= SHORT_TEXT ? shortBuffer().codes : new Uint8Array(length + SLACK);

const tooLong = (length: number, limit: number): string =>
  `the text has ${length} characters, and the option limit is ${limit}`;

/** `data` is bytes, or else the codes of its symbols. */
export function writeFrame(
  variant: Variant,
  given: string,
  data: Uint8Array,
  isBytes: boolean,
  limit: number,
): string {
  const label = prepareLabel(given);
  if (!label) throw new RangeError(`${LABEL_RULE}, unlike ${quote(given)}`);
  const { head } = label;
  const { tables } = base32();
  const end = head.length + (isBytes ? symbolCount(tables, data.length) : data.length);
  const length = end + CHECKSUM_LENGTH;
  if (length > limit) throw new RangeError(tooLong(length, limit));
  demandStringLength(length);

  const codes = roomFor(length);
  writeAscii(head, codes);
  if (!isBytes) codes.set(data, head.length);
  else if (length <= SHORT_TEXT) encodeQuads(tables, data, shortBuffer().view, head.length);
  else base32().encodeTo(data, codes.subarray(head.length));
  // The checksum is what six zeros in its place leave of the state.
  for (let at = end; at < length; at++) codes[at] = SYMBOLS.charCodeAt(0);
  let checksum = addSymbols(label.state, codes, head.length, length) ^ FINAL_STATES[variant];
  for (let at = length - 1; at >= end; at--, checksum >>= 5) {
    codes[at] = SYMBOLS.charCodeAt(checksum & 31);
  }
  return fromCodes(codes, 0, length);
}

function characterFault(text: string): Fault | undefined {
  const bad = text.search(UNPRINTABLE);
  if (bad >= 0) return new Fault('symbol', bad, () => `found ${nameCharacter(text, bad)}`);
  const lower = text.search(/[a-z]/);
  const upper = text.search(/[A-Z]/);
  if (lower < 0 || upper < 0) return undefined;
  const position = Math.max(lower, upper);
  return new Fault('symbol', position, 'found mixed case, where a text is all lower or all upper');
}

function separatorFault(text: string, separator: number): Fault | undefined {
  if (separator < 0) return new Fault('length', text.length, 'expected a "1" after the label');
  if (separator === 0 || separator > MAX_LABEL_LENGTH) {
    return new Fault('length', Math.min(separator, MAX_LABEL_LENGTH), LABEL_RULE);
  }
  if (text.length - separator > CHECKSUM_LENGTH) return undefined;
  const hint = `expected ${CHECKSUM_LENGTH} symbols of checksum after the last "1", at ${separator}`;
  return new Fault('length', text.length, hint);
}

/** The frame of `text`, which starts with `label`, if all of it is valid and in lower case. */
function readData(variant: Variant, text: string, label: Label): Frame | undefined {
  const start = label.head.length;
  const end = text.length - CHECKSUM_LENGTH;
  if (end < start) return undefined;
  const codes = roomFor(text.length);
  writeAscii(text, codes);
  if (addSymbols(label.state, codes, start, text.length) !== FINAL_STATES[variant])
    return undefined;
  return { label: label.lowerCase, symbols: codes.subarray(start, end) };
}

function readInFull(variant: Variant, given: string): Frame | Fault {
  const separator = given.lastIndexOf('1');
  const fault = characterFault(given) ?? separatorFault(given, separator);
  if (fault) return fault;
  const text = given.toLowerCase();
  const foreign = findForeign(base32().tables.roles, text, separator + 1);
  if (foreign >= 0) return new Fault('symbol', foreign, `found ${nameCharacter(given, foreign)}`);
  const label = prepareLabel(text.slice(0, separator))!;
  return readData(variant, text, label) ?? new Mismatch(text, separator, variant);
}

export function readFrame(variant: Variant, text: string, limit: number): Frame | Fault {
  if (text.length > limit) return new Fault('length', limit, tooLong(text.length, limit));
  const label = guessLabel(text);
  return (label && readData(variant, text, label)) ?? readInFull(variant, text);
}
