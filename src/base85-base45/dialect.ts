import type { BackendSet } from '../backends/backend.js';
import { createGroupPlan, type GroupPlan } from '../backends/scalar/group-plan.js';
import { assignRoles } from '../rules/alphabet.js';

/** One kind of base85, or base45, as plain data. */
export interface Dialect {
  symbols: string;
  /** Adobe's extras: `z` for a group of zeros, and `<~` and `~>` around the text. */
  adobe?: boolean;
  /** Characters that decoding skips. */
  ignore?: string;
  /** Ends each line of this many columns, and the last, with a line feed. */
  lineWidth?: number;
}

export function compileDialect(
  { symbols, adobe, ignore, lineWidth = 0 }: Dialect,
  backends: BackendSet,
): GroupPlan {
  const blockBytes = symbols.length === 85 ? 4 : 2;
  return createGroupPlan({
    symbols,
    roles: assignRoles(symbols, ignore),
    zeroGroup: adobe ? 'z'.charCodeAt(0) : -1,
    blockBytes,
    blockLength: blockBytes + 1,
    lineWidth,
    separator: lineWidth > 0 ? '\n' : '',
    between: false,
    backends,
  });
}
