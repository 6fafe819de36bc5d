import type { Text } from '../backends/text.js';
import type { Tables } from '../specification/tables.js';
import type { Progress } from './blocks.js';
import { DecodeError, type DecodeErrorKind } from './error.js';
import { explainForeign, explainPrefix, PREFIX_LENGTH, type Codes } from './hints.js';
import { validLength } from './lengths.js';

/** `suspect` is the whole text, or the bad block up to its bad character. */
const explain = (
  { roles, needsPadding }: Tables,
  kind: DecodeErrorKind,
  head: Text,
  suspect: Codes,
): string =>
  explainPrefix(roles, head) ||
  explainForeign(roles, suspect) ||
  (kind === 'padding' || kind === 'symbol'
    ? 'found unexpected padding'
    : kind === 'length' && needsPadding
      ? 'padding is missing or wrong'
      : '');

/** The error for a text whose length alone rules it out. */
export const lengthError = (tables: Tables, text: Text): DecodeError =>
  new DecodeError(
    'length',
    validLength(tables, text.length),
    explain(tables, 'length', text, text),
  );

/** The error for the fault in `progress`. `head` starts as the whole text does. */
export function blockError(tables: Tables, progress: Progress, head: Text): DecodeError {
  const { fault, culprit, goodEnd, codes } = progress;
  const suspect = codes.slice(0, fault === 'symbol' ? culprit + 1 : progress.count);
  // Past the start, decoding in place has overwritten the head.
  const hint = explain(tables, fault!, goodEnd < PREFIX_LENGTH ? head : '', suspect);
  return new DecodeError(fault!, progress.positions[culprit]!, hint, goodEnd, progress.goodBytes);
}
