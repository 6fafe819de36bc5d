// Works out why a text was refused. A hint names a cause, such as the wrong case, only if undoing
// that cause makes the text valid. Otherwise it just says what was found.

import { match, matches, remove, replace } from '../../platform/patterns.js';
import { INVALID, PADDING, roleAt, type Roles } from '../alphabet/roles.js';
import type { Text } from '../arguments.js';
import { Fault } from '../fault.js';
import { asString, codeAt, isMixedCase, part } from '../text/text.js';
import { suggest, type Hint } from './hint.js';

/** What hints need to know of a format. */
export interface Alphabet {
  symbols: string;
  roles: Roles;
}

/** A refused text, or a block of one that is refused on its own. */
export interface Sample {
  alphabet: Alphabet;
  text: Text;
  accepts(text: string): boolean;
  /** For a format with padding: the text with the padding that it needs, if it has none. */
  pad?: (text: string) => string;
  /** For a format that knows more causes than the wrong case. `name` describes `character`. */
  diagnose?: (character: string, name: string) => Hint;
}

/** Past this length, trying a fix would cost more than the hint is worth. */
const MAX_FIX_LENGTH = 0x100_0000;

/** The BEGIN line of PEM or OpenPGP, or that of an SSH2 key. */
export const FRAME_START = /-----BEGIN |---- BEGIN SSH2 /;

/** What to do with a text that has this match of `FRAME_START`. */
export const explainFrame = (start: string): Hint =>
  start.includes('SSH2')
    ? 'found an SSH2 key of RFC 4716, which is not PEM; use ssh-keygen -i'
    : suggest('found a PEM header', 'PEM.decode');

/** How much of a text's start `explainStart` reads. */
export const HEAD_LENGTH = 256;

/** The index of the first character from `start` to `end` that has no role, or -1. */
export function findInvalid(roles: Roles, text: Text, start = 0, end = text.length): number {
  for (let i = start; i < end; i++) if (roleAt(roles, text, i) === INVALID) return i;
  return -1;
}

/** Names a well-known start that the alphabet cannot read. */
export function explainStart({ roles }: Alphabet, text: Text): Hint {
  const head = asString(part(text, 0, HEAD_LENGTH));
  const frame = match(head, FRAME_START);
  if (frame) return explainFrame(frame[0]);
  if (matches(head, /^(\ufeff|\xef\xbb\xbf|\xff\xfe|\xfe\xff)/)) return 'found a byte-order mark';

  const prefix = match(head, /^([0\\]x|data:)/i)?.[0] ?? '';
  return findInvalid(roles, prefix) < 0 ? '' : `found a ${prefix} prefix`;
}

export function isFixedBy(sample: Sample, fix: (text: string) => string): boolean {
  return sample.text.length <= MAX_FIX_LENGTH && sample.accepts(fix(asString(sample.text)));
}

/**
 * `cause`, if `fix` makes the text valid, alone or with missing padding added. Padding that is there
 * and does not fit the fixed text shows that the fix is wrong.
 */
export function blame(sample: Sample, cause: string, fix: (text: string) => string): string {
  if (isFixedBy(sample, fix)) return cause;
  const { pad } = sample;
  if (!pad || !isFixedBy(sample, (text) => pad(fix(text)))) return '';
  return `${cause}, and padding is missing or wrong`;
}

function diagnose(sample: Sample, character: string, name: string): Hint {
  const { symbols, roles } = sample.alphabet;
  if (matches(character, /[a-z]/i) && !isMixedCase(symbols)) {
    const toCase = (letters: string): string =>
      character >= 'a' ? letters.toUpperCase() : letters.toLowerCase();
    return blame(sample, `${name} in the wrong case`, (text) => replace(text, /[a-z]+/gi, toCase));
  }
  if (character === '=' && !roles.includes(PADDING)) {
    return blame(sample, 'unexpected padding', (text) => remove(text, /={1,7}$/));
  }
  return sample.diagnose?.(character, name) ?? '';
}

export function nameCharacter(text: Text, index: number): string {
  const code = codeAt(text, index);
  const sequence = asString(part(text, index, index + 3));
  if (code === 10 || code === 13) return 'a line break';
  if (code === 9 || code === 32) return 'white space';
  if (code > 127) return 'a non-ASCII character';
  if (matches(sequence, /^%[\dA-F]{2}/i)) return 'a percent escape';
  if (matches(sequence, /^\\[nr]/)) return 'a backslash escape for a line break';
  return JSON.stringify(sequence[0]);
}

/** Describes the character at `index`, which has no role, for a fault at `position`. */
export function explainInvalid(sample: Sample, index: number, position = index): Hint {
  const name = nameCharacter(sample.text, index);
  const character = String.fromCharCode(codeAt(sample.text, index));
  const hint = ['found ', diagnose(sample, character, name) || name];
  return index === position ? hint : [hint, ', at ', { position: index }];
}

/** The fault of the invalid character at `position`, in a format where any count of symbols is valid. */
export function symbolFault(alphabet: Alphabet, text: Text, position: number): Fault {
  const accepts = (fixed: string): boolean => findInvalid(alphabet.roles, fixed) < 0;
  const explain = (): Hint =>
    explainStart(alphabet, text) || explainInvalid({ alphabet, text, accepts }, position);
  return new Fault('symbol', position, explain);
}
