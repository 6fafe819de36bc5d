import type { DecodeError } from '../../core/errors.js';

/** Why an export refuses a text that seems meant for it. A `DecodeError` has all these members. */
export type Refusal = Pick<DecodeError, 'kind' | 'position' | 'hint' | 'suspects'>;

/** A text that seems meant for the export `name`, which refuses it. */
export interface Slip {
  name: string;
  /** What the text seems to be, such as `a SegWit address`. */
  subject: string;
  refusal: Refusal;
}

export const slipOf = (name: string, subject: string, refusal?: Refusal): Slip | undefined =>
  refusal && { name, subject, refusal };
