import { matches } from '../../platform/patterns.js';
import { refuseType, type Text } from '../arguments.js';
import { SpecificationError, type SpecificationErrorKind } from '../errors.js';
import { withHint, type Hint } from '../hints/hint.js';
import { codeAt } from '../text/text.js';
import type { Translation } from './data.js';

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

/** Is called before a character gets `role`. `earlier` is the role that it has so far. */
type Check = (character: string, index: number, role: number, earlier: number) => void;

/** The role of each character. An alphabet that is known to be valid needs no `check`. */
export function tabulateRoles(
  symbols: string,
  ignore = '',
  { from, to }: Translation = { from: '', to: '' },
  padding = '',
  check?: Check,
): Roles {
  const roles = new Int8Array(256).fill(INVALID);
  function assign(characters: string, roleFor: (index: number) => number): void {
    for (let i = 0; i < characters.length; i++) {
      const code = characters.charCodeAt(i);
      const role = roleFor(i);
      check?.(characters[i]!, i, role, roles[code]!);
      roles[code] = role;
    }
  }
  assign(symbols, (value) => value);
  assign(padding, () => PADDING);
  assign(ignore, () => IGNORED);
  assign(from, (i) => roles[to.charCodeAt(i)]!);
  return roles;
}

function refuse(kind: SpecificationErrorKind, character: string, reason: Hint): never {
  const hint = [JSON.stringify(character), ' ', reason];
  throw withHint(hint, (words) => new SpecificationError(kind, words));
}

const CASE_CLASH: Hint = [
  'has two roles, as ',
  { term: 'ignoreCase' },
  ' clashes with symbols in both cases',
];

/** Gives each character its one role. Every alphabet that a user gives is validated here. */
export function assignRoles(
  symbols: string,
  ignore = '',
  translate: Translation = { from: '', to: '' },
  padding = '',
): Roles {
  const { from, to } = translate;
  const wide = [...(symbols + ignore + from + to + padding)].find((one) => one > '\x7f');
  if (wide) refuse('ascii', wide, 'is a non-ASCII character');
  return tabulateRoles(symbols, ignore, translate, padding, (character, index, role, earlier) => {
    if (role === INVALID) refuse('translate', to[index]!, 'has no role; translate to a symbol');
    if (earlier === INVALID || earlier === role) return;
    const isOtherCase =
      from[index] === character && to[index]!.toLowerCase() === character.toLowerCase();
    refuse('duplicate', character, isOtherCase ? CASE_CLASH : 'has two roles; name it once');
  });
}
