import { SpecificationError, type SpecificationErrorKind } from '../errors/specification-error.js';
import { INVALID, type Roles } from '../text/roles.js';
import type { Translation } from './data.js';
import { tabulateRoles } from './role-table.js';

function refuse(kind: SpecificationErrorKind, character: string, reason: string): never {
  throw new SpecificationError(kind, `${JSON.stringify(character)} ${reason}`);
}

/** Gives each character its one role. Every alphabet that a user gives is validated here. */
export function assignRoles(
  symbols: string,
  ignore = '',
  translate: Translation = { from: '', to: '' },
  padding = '',
): Roles {
  const { from, to } = translate;
  const foreign = [...(symbols + ignore + from + to + padding)].find((one) => one > '\x7f');
  if (foreign) refuse('ascii', foreign, 'is a non-ASCII character');
  return tabulateRoles(symbols, ignore, translate, padding, (character, index, role, earlier) => {
    if (role === INVALID) refuse('translate', to[index]!, 'has no role; translate to a symbol');
    if (earlier !== INVALID && earlier !== role)
      refuse('duplicate', character, 'has two roles; name it once');
  });
}
