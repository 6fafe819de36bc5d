import type { DecodeError } from '../../core/errors.js';
import { hintOf, translateHint, type Hint } from '../../core/hints/hint.js';

/** A text that seems meant for the export `name`, which refuses it. */
export interface Slip {
  name: string;
  /** What the text seems to be, such as `a SegWit address`. */
  subject: string;
  hasBadChecksum?: boolean;
  /** What is wrong, or what to remove. */
  hint: Hint;
  /** The positions of the characters at fault, in order; none if they are not known. */
  suspects: readonly number[];
}

/** The slip that `error` tells of, if there is an error. */
export const slipOf = (name: string, subject: string, error?: DecodeError): Slip | undefined =>
  error && {
    name,
    subject,
    hasBadChecksum: error.kind === 'checksum',
    hint: hintOf(error) ?? error.hint,
    suspects: error.suspects ?? [error.position],
  };

/** The same slip, in a text that has `offset` more characters before it. */
export const moveSlip = (slip: Slip, offset: number): Slip => ({
  ...slip,
  hint: translateHint(slip.hint, { position: (position) => position + offset }),
  suspects: slip.suspects.map((position) => position + offset),
});
