import { IGNORED, INVALID, PADDING, type Roles } from '../text/roles.js';
import type { Translation } from './data.js';

/** Sees each role before it is given, with the one that the character has so far. */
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
