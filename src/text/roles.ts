import { refuseType } from '../arguments/describe.js';
import type { Text } from '../arguments/types.js';
import { matches } from '../host/patterns.js';
import { codeAt } from './text.js';

// A character's role is its symbol value, or one of these.
export const INVALID = -1;
export const IGNORED = -2;
export const PADDING = -3;

/** The role of each byte. */
export type Roles = Int8Array;

export const roleOf = (roles: Roles, code: number): number => (code < 256 ? roles[code]! : INVALID);

export const roleAt = (roles: Roles, text: Text, index: number): number =>
  roleOf(roles, codeAt(text, index));

/** What a character means to a decoder. */
export type Interpretation =
  { kind: 'symbol'; value: number } | { kind: 'padding' | 'ignored' | 'invalid' };

export const isOneCharacter = (text: string): boolean => matches(text, /^[^]$/u);

export function interpret(roles: Roles, character: string): Interpretation {
  if (typeof character !== 'string') refuseType('text', 'one character', character);
  if (!isOneCharacter(character)) {
    throw new TypeError(`text must be one character, not a string of length ${character.length}`);
  }
  const value = roleAt(roles, character, 0);
  if (value >= 0) return { kind: 'symbol', value };
  if (value === IGNORED) return { kind: 'ignored' };
  return { kind: value === PADDING ? 'padding' : 'invalid' };
}
