import type { Translation } from './data.js';
import { demand, type SpecificationErrorKind } from './error.js';

// A character's role is its symbol value, or one of these.
export const INVALID = -1;
export const IGNORED = -2;
export const PADDING = -3;

/** The role of each byte. */
export type Roles = Int8Array;

export const roleOf = (roles: Roles, code: number): number => roles[code] ?? INVALID;

/** The character codes of a text that is known to hold no character above U+00FF. */
export const toCodes = (text: string): Uint8Array<ArrayBuffer> =>
  new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));

const refuse = (kind: SpecificationErrorKind, character: string, reason: string): void =>
  demand(false, kind, `${JSON.stringify(character)} ${reason}`);

/** Gives each character its one role. Every codec's alphabet is validated here. */
export function assignRoles(
  symbols: string,
  ignore: string,
  { from, to }: Translation = { from: '', to: '' },
  padding = '',
): Roles {
  const foreign = /[^\0-\x7f]/u.exec(symbols + ignore + from + to + padding);
  if (foreign) refuse('ascii', foreign[0], 'is a non-ASCII character');
  const roles = new Int8Array(256).fill(INVALID);
  const assign = (characters: string, roleAt: (index: number) => number): void => {
    for (let i = 0; i < characters.length; i++) {
      const code = characters.charCodeAt(i);
      const role = roleAt(i);
      if (role === INVALID) refuse('translate', to[i]!, 'has no role');
      if (roles[code] !== INVALID && roles[code] !== role)
        refuse('duplicate', characters[i]!, 'has two roles');
      roles[code] = role;
    }
  };
  assign(symbols, (value) => value);
  assign(padding, () => PADDING);
  assign(ignore, () => IGNORED);
  assign(from, (i) => roles[to.charCodeAt(i)]!);
  return roles;
}
