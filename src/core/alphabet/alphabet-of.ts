import type { Alphabet } from '../hints/diagnose.js';
import { hasSpecification, miniDataOf } from './introspect.js';
import {
  IGNORED,
  INVALID,
  PADDING,
  tabulateRoles,
  type Interpretation,
  type Roles,
} from './roles.js';

/** What an `Encoding` or a `Radix` of the main entry has. */
interface Interpreter {
  symbols?: string;
  interpret(character: string): Interpretation;
}

function interpretAll(source: Interpreter): Roles {
  const others = { ignored: IGNORED, padding: PADDING, invalid: INVALID };
  return new Int8Array(256).map((_, code) => {
    const role = source.interpret(String.fromCharCode(code));
    return role.kind === 'symbol' ? role.value : others[role.kind];
  });
}

/**
 * The alphabet of an `Encoding` or a `Radix`, from any entry or copy of the package, in a table that
 * the caller may change. `undefined` for anything else.
 */
export function alphabetOf(source: object): Alphabet | undefined {
  const data = miniDataOf(source);
  if (data) {
    const { symbols, ignore = '', wrap, translate, padding } = data;
    const ignored = wrap?.width ? ignore + wrap.separator : ignore;
    return { symbols, roles: tabulateRoles(symbols, ignored, translate, padding ?? '') };
  }
  const interpreter = source as Interpreter;
  const { symbols } = hasSpecification(source) ? source.specification().toJSON() : interpreter;
  if (typeof symbols !== 'string' || typeof interpreter.interpret !== 'function') return undefined;
  return { symbols, roles: interpretAll(interpreter) };
}
