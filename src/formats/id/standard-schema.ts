// The `'~standard'` member of ID and code types.

import { describeValue } from '../../core/arguments.js';
import { orThrow, type Fault } from '../../core/fault.js';
import type { HasJsonSchema, Id, IdType } from './id-type.js';

/** Regular expressions for whole texts: all that `parse` takes, and all that it returns. */
export interface TextPatterns {
  input: string;
  output: string;
}

export function standardSchema<Name extends string>(
  name: Name,
  parse: (text: string) => Id<Name> | Fault,
  patterns: () => TextPatterns,
): (IdType<Name> & HasJsonSchema)['~standard'] {
  const refuse = (why: string) => ({ issues: [{ message: `invalid ${name}: ${why}` }] });
  return Object.freeze({
    version: 1,
    vendor: 'data-encoding',
    validate(value: unknown) {
      if (typeof value !== 'string')
        return refuse(`expected a string, not ${describeValue(value)}`);
      try {
        return { value: orThrow(parse(value)) };
      } catch (error) {
        // A user's own codec may throw anything.
        const message = (error as Partial<Error> | null | undefined)?.message;
        return refuse(typeof message === 'string' ? message : 'the codec refused it');
      }
    },
    // Every draft writes a string with a pattern alike, so the target does not matter.
    jsonSchema: Object.freeze({
      input: () => ({ type: 'string', pattern: patterns().input }),
      output: () => ({ type: 'string', pattern: patterns().output }),
    }),
  });
}
