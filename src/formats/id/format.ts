import { IGNORED, PADDING, roleAt } from '../../core/alphabet/roles.js';
import type { Tables } from '../../core/alphabet/rules.js';
import type { Bytes } from '../../core/arguments.js';
import { Fault } from '../../core/fault.js';
import { explainInvalid, findInvalid } from '../../core/hints/diagnose.js';

/** How the part of an ID after its prefix is written and read. */
export interface IdFormat {
  write: (bytes: Uint8Array) => string;
  /** The value's bytes. There are never too few, but the value may be too high. */
  read(body: string): Bytes | Fault;
  /** A quick test of whether `write` gives `body` for some value, where the format has one. */
  isWritten?: (body: string) => boolean;
  /** A quicker way to and from the value, where the format has one. */
  word?: {
    write(value: bigint): string;
    /** The value of the text from `start`. It may decline a text. */
    read(text: string, start: number): bigint | undefined;
  };
}

/**
 * An ID with a wrong count of symbols is a `length` error, whatever its last symbol is. Left to
 * itself, an encoding would often call it `trailing`.
 */
export function countFault(
  alphabet: Pick<Tables, 'symbols' | 'roles'>,
  body: string,
  expected: number,
): Fault | undefined {
  const { roles } = alphabet;
  let count = 0;
  let end = 0;
  for (; end < body.length; end++) {
    const role = roleAt(roles, body, end);
    if (role === IGNORED || role === PADDING) continue;
    count++;
    if (count > expected) break;
  }
  if (count === expected) return undefined;
  return new Fault('length', end, () => {
    const index = findInvalid(roles, body, 0, Math.min(end + 1, body.length));
    if (index < 0) return `expected ${expected} symbols`;
    const accepts = (fixed: string): boolean =>
      findInvalid(roles, fixed) < 0 && !countFault(alphabet, fixed, expected);
    return explainInvalid({ alphabet, text: body, accepts }, index, end);
  });
}
