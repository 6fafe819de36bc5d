// The frame around bech32's data: a label, `1`, the data's symbols, and six of checksum.

import { requireStringLength } from '../../core/codec/create.js';
import { quote } from '../../core/codec/envelope.js';
import { Fault } from '../../core/fault.js';
import { findInvalid, nameCharacter } from '../../core/hints/diagnose.js';
import { rangeError, type Hint } from '../../core/hints/hint.js';
import { match, search } from '../../platform/patterns.js';
import { scratchBytes } from '../../platform/scratch.js';
import { fromCodes } from '../../platform/strings.js';
import { addWord, addWords, CHECKSUM_LENGTH } from './checksum.js';
import {
  guessLabel,
  LABEL_RULE,
  MAX_LABEL_LENGTH,
  prepareLabel,
  UNPRINTABLE,
  type Label,
} from './label.js';
import { FINAL_STATES, Mismatch, type Variant } from './mismatch.js';
import { readWords, symbolCodes, wordCount, wordRoles, writeSymbols } from './words.js';

export interface Frame {
  label: string;
  /** Each word is at its symbol's index. They are good only until the next call into the library. */
  words: Uint8Array;
  /** Where the data lies, without the checksum. */
  start: number;
  end: number;
}

/** BIP-173's longest text. */
export const USUAL_LIMIT = 90;

/** Texts up to this length share one buffer. */
const SHARED_SIZE = 256;

const sharedBuffer = /* @__PURE__ */ scratchBytes(SHARED_SIZE);

const roomFor = (length: number): Uint8Array =>
  length <= SHARED_SIZE ? sharedBuffer() : new Uint8Array(length);

const tooLong = (length: number, limit: number): Hint => [
  `the text has ${length} characters, and `,
  { term: 'the option limit' },
  ` is ${limit}`,
];

/** The data is `words`, and then those of `bytes`. */
export function writeFrame(
  variant: Variant,
  given: string,
  words: ArrayLike<number>,
  bytes: Uint8Array,
  limit: number,
): string {
  const label = prepareLabel(given);
  if (!label) throw new RangeError(`${LABEL_RULE}, unlike ${quote(given)}`);
  const { head } = label;
  const end = head.length + words.length + wordCount(bytes.length);
  const length = end + CHECKSUM_LENGTH;
  if (length > limit) throw rangeError(tooLong(length, limit));
  requireStringLength(length);

  const buffer = roomFor(length);
  const codes = symbolCodes();
  let { state } = label;
  let at = 0;
  for (; at < head.length; at++) buffer[at] = head.charCodeAt(at);
  for (let i = 0; i < words.length; i++) {
    state = addWord(state, words[i]!);
    buffer[at++] = codes[words[i]!]!;
  }
  state = writeSymbols(bytes, state, buffer, at);
  // The checksum is what six zeros in its place leave of the state.
  for (let i = 0; i < CHECKSUM_LENGTH; i++) state = addWord(state, 0);
  state ^= FINAL_STATES[variant];
  for (at = length - 1; at >= end; at--, state >>= 5) buffer[at] = codes[state & 31]!;
  return fromCodes(buffer, 0, length);
}

function characterFault(text: string): Fault | undefined {
  const bad = search(text, UNPRINTABLE);
  if (bad >= 0) return new Fault('symbol', bad, () => `found ${nameCharacter(text, bad)}`);
  const lower = search(text, /[a-z]/);
  const upper = search(text, /[A-Z]/);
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
  const hint = `expected ${CHECKSUM_LENGTH} symbols of checksum after the last "1", at `;
  return new Fault('length', text.length, [hint, { position: separator }]);
}

/** The frame of `text`, which starts with `label`, if all of it is valid and in lower case. */
function readData(variant: Variant, text: string, label: Label): Frame | undefined {
  const start = label.head.length;
  const end = text.length - CHECKSUM_LENGTH;
  if (end < start) return undefined;
  const words = roomFor(text.length);
  const isValid =
    readWords(text, start, words) &&
    addWords(label.state, words, start, text.length) === FINAL_STATES[variant];
  return isValid ? { label: label.lowerCase, words, start, end } : undefined;
}

function readInFull(variant: Variant, given: string): Frame | Fault {
  const separator = given.lastIndexOf('1');
  const fault = characterFault(given) ?? separatorFault(given, separator);
  if (fault) return fault;
  const text = given.toLowerCase();
  const invalid = findInvalid(wordRoles(), text, separator + 1);
  if (invalid >= 0) return new Fault('symbol', invalid, `found ${nameCharacter(given, invalid)}`);
  const label = prepareLabel(text.slice(0, separator))!;
  return readData(variant, text, label) ?? new Mismatch(text, separator, variant);
}

/** A label may hold a colon, so a scheme is named only for a text that fails with it. */
export function schemeFault(text: string, fault: Fault): Fault {
  const scheme = match(text, /^[a-z][a-z\d+.-]{0,31}:(\/\/)?/i)?.[0];
  if (scheme === undefined) return fault;
  const [rest] = text.slice(scheme.length).split('?', 1);
  const isValid = (variant: Variant): boolean => !(readInFull(variant, rest!) instanceof Fault);
  if (!isValid('BECH32') && !isValid('BECH32M')) return fault;
  const hint = `found the scheme ${quote(scheme)} in front; read only the text after it, up to any "?"`;
  return new Fault(fault.kind, fault.position, hint);
}

export function readFrame(variant: Variant, text: string, limit: number): Frame | Fault {
  if (text.length > limit) {
    return schemeFault(text, new Fault('length', limit, tooLong(text.length, limit)));
  }
  const label = guessLabel(text);
  const frame = (label && readData(variant, text, label)) ?? readInFull(variant, text);
  return frame instanceof Fault ? schemeFault(text, frame) : frame;
}
