import { assignRoles, type Roles } from './alphabet.js';
import type { SpecificationData } from './data.js';
import { toRules, type Rules } from './rules.js';

/** A compiled specification: all that the decoder and the back ends know of an encoding. */
export interface Tables extends Rules {
  roles: Roles;
  // Each back end's own form of the above, once it has needed one.
  pairs: Uint16Array | null;
  vectors: Uint8Array | null;
  engineName: string | null;
}

/** Validates `data`, whose fields are known to be of the right types. */
export function compile(data: SpecificationData): Tables {
  const rules = toRules(data);
  const roles = assignRoles(
    rules.symbols,
    (data.ignore ?? '') + rules.lineEnd,
    data.translate,
    rules.pad,
  );
  return Object.assign(rules, { roles, pairs: null, vectors: null, engineName: null });
}
