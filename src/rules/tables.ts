import type { Roles } from '../text/roles.js';
import { assignRoles } from './alphabet.js';
import type { SpecificationData } from './data.js';
import { toRules, type Rules } from './rules.js';

/** A compiled specification: all that the decoder and the back ends know of an encoding. */
export interface Tables extends Rules {
  roles: Roles;
}

/** Validates `data`, whose fields are known to be of the right types. */
export function compile(data: SpecificationData): Tables {
  const rules = toRules(data);
  const ignored = (data.ignore ?? '') + rules.separator;
  const roles = assignRoles(rules.symbols, ignored, data.translate, rules.padding);
  return Object.assign(rules, { roles });
}
