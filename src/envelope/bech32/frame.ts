// The frame around bech32's data: a label, `1`, the data's symbols, and six of checksum.

import { Fault } from '../../codec/fault.js';
import { explainForeign, findForeign, nameCharacter } from '../../codec/hints.js';
import { quote } from '../envelope.js';
import { addLabel, addWord, CHECKSUM_LENGTH } from './checksum.js';
import { FINAL_STATES, Mismatch, type Variant } from './mismatch.js';
import { addSymbols, base32, SYMBOLS } from './words.js';

export interface Frame {
  label: string;
  /** Without the checksum. */
  symbols: string;
}

const MAX_LABEL_LENGTH = 83;
const UNPRINTABLE = /[^!-~]/;
const LABEL_RULE = `a bech32 label is 1 to ${MAX_LABEL_LENGTH} printable ASCII characters but space`;

const tooLong = (length: number, limit: number): string =>
  `the text has ${length} characters, and the option limit is ${limit}`;

export function writeFrame(variant: Variant, frame: Frame, limit: number): string {
  const { symbols } = frame;
  if (
    frame.label === '' ||
    frame.label.length > MAX_LABEL_LENGTH ||
    UNPRINTABLE.test(frame.label)
  ) {
    throw new RangeError(`${LABEL_RULE}, unlike ${quote(frame.label)}`);
  }
  const label = frame.label.toLowerCase();
  const length = label.length + 1 + symbols.length + CHECKSUM_LENGTH;
  if (length > limit) throw new RangeError(tooLong(length, limit));

  let state = addSymbols(addLabel(label), symbols);
  for (let i = 0; i < CHECKSUM_LENGTH; i++) state = addWord(state, 0);
  state ^= FINAL_STATES[variant];
  const code = (shift: number): number => SYMBOLS.charCodeAt((state >> shift) & 31);
  const checksum = String.fromCharCode(code(25), code(20), code(15), code(10), code(5), code(0));
  return `${label}1${symbols}${checksum}`;
}

function characterFault(text: string): Fault | undefined {
  // One look settles the usual text, which is in lower case.
  if (!/[^!-@[-~]/.test(text)) return undefined;
  const bad = text.search(UNPRINTABLE);
  if (bad >= 0) return new Fault('symbol', bad, () => `found ${nameCharacter(text, bad)}`);
  const lower = text.search(/[a-z]/);
  if (lower < 0) return undefined;
  const position = Math.max(lower, text.search(/[A-Z]/));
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

function foreignFault(text: string, separator: number): Fault {
  const alphabet = base32().tables;
  const position = findForeign(alphabet.roles, text, separator + 1);
  const sample = { alphabet, text, accepts: () => false };
  return new Fault('symbol', position, () => explainForeign(sample, position));
}

export function readFrame(variant: Variant, given: string, limit: number): Frame | Fault {
  if (given.length > limit) return new Fault('length', limit, tooLong(given.length, limit));
  const separator = given.lastIndexOf('1');
  const fault = characterFault(given) ?? separatorFault(given, separator);
  if (fault) return fault;

  const text = given.toLowerCase();
  const label = text.slice(0, separator);
  const state = addSymbols(addLabel(label), text.slice(separator + 1));
  if (state < 0) return foreignFault(given, separator);
  if (state !== FINAL_STATES[variant]) return new Mismatch(text, separator, variant);
  return { label, symbols: text.slice(separator + 1, -CHECKSUM_LENGTH) };
}
