import { IGNORED, INVALID, PADDING, type Roles } from '../text/roles.js';
import type { Translation } from './data.js';
import { SpecificationError, type SpecificationErrorKind } from '../errors/specification-error.js';

function refuse(kind: SpecificationErrorKind, character: string, reason: string): never {
  throw new SpecificationError(kind, `${JSON.stringify(character)} ${reason}`);
}

/** Gives each character its one role. Every codec's alphabet is validated here. */
export function assignRoles(
  symbols: string,
  ignore = '',
  { from, to }: Translation = { from: '', to: '' },
  padding = '',
): Roles {
  const foreign = /[^\0-\x7f]/u.exec(symbols + ignore + from + to + padding);
  if (foreign) refuse('ascii', foreign[0], 'is a non-ASCII character');
  const roles = new Int8Array(256).fill(INVALID);

  function assign(characters: string, roleFor: (index: number) => number): void {
    for (let i = 0; i < characters.length; i++) {
      const code = characters.charCodeAt(i);
      const role = roleFor(i);
      if (role === INVALID) refuse('translate', to[i]!, 'has no role');
      if (roles[code] !== INVALID && roles[code] !== role) {
        refuse('duplicate', characters[i]!, 'has two roles');
      }
      roles[code] = role;
    }
  }

  assign(symbols, (value) => value);
  assign(padding, () => PADDING);
  assign(ignore, () => IGNORED);
  assign(from, (i) => roles[to.charCodeAt(i)]!);
  return roles;
}
