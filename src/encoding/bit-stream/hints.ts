import { pastBlock } from '../../core/alphabet/lengths.js';
import { IGNORED, PADDING, roleAt } from '../../core/alphabet/roles.js';
import type { Tables } from '../../core/alphabet/rules.js';
import type { Text } from '../../core/arguments.js';
import type { DecodeErrorKind } from '../../core/errors.js';
import {
  blame,
  explainInvalid,
  explainStart,
  findInvalid,
  HEAD_LENGTH,
  isFixedBy,
  type Sample,
} from '../../core/hints/diagnose.js';
import { suggest, type Hint } from '../../core/hints/hint.js';
import { asString, part } from '../../core/text/text.js';
import { matches, remove, replace } from '../../platform/patterns.js';
import type { HintContext } from '../block-reader.js';

type Accepts = (text: string) => boolean;

/** Names a well-known start that the encoding cannot read. */
function explainHead(tables: Tables, text: Text): Hint {
  const head = asString(part(text, 0, HEAD_LENGTH));
  const hasColons = matches(head, /^[\da-f]{2}(:[\da-f]{2})+(:|\s|$)/i);
  if (hasColons && findInvalid(tables.roles, ':') === 0) return suggest('found ":"', 'HEX_COLON');
  return explainStart(tables, text);
}

function repad(tables: Tables, text: string): string {
  const { roles, padding, blockLength } = tables;
  let end = text.length;
  while (end > 0 && [PADDING, IGNORED].includes(roleAt(roles, text, end - 1))) end--;
  let columns = 0;
  for (let i = 0; i < end; i++) if (roleAt(roles, text, i) !== IGNORED) columns++;
  const past = pastBlock(tables, columns);
  return text.slice(0, end) + (past > 0 ? padding.repeat(blockLength - past) : '');
}

function sampleOf(tables: Tables, text: Text, accepts: Accepts): Sample {
  const sample: Sample = {
    alphabet: tables,
    text,
    accepts,
    // Every text includes the empty padding of an encoding that has none.
    pad: (fixed) => (fixed.includes(tables.padding) ? fixed : repad(tables, fixed)),
    diagnose: (character, name) => diagnoseBase64(tables, sample, character, name),
  };
  return sample;
}

/** For a wrong length where every character has a role. */
function explainCount(tables: Tables, sample: Sample): string {
  if (tables.bitWidth === 4) return 'an odd length, where each byte takes two symbols';
  const isPadding = tables.padding && isFixedBy(sample, (text) => repad(tables, text));
  return isPadding ? 'padding is missing or wrong' : '';
}

/** `closed` is the `padding` fault of a block that follows a padded one. */
export function explainFault(
  tables: Tables,
  kind: DecodeErrorKind | 'closed',
  { head, text, start, end, position }: HintContext,
  accepts: Accepts,
): Hint {
  const known = explainHead(tables, head);
  if (known) return known;
  const sample = sampleOf(tables, text, accepts);
  const invalid = findInvalid(tables.roles, text, start, end);
  if (invalid >= 0) return explainInvalid(sample, invalid, position);
  if (kind === 'length') return explainCount(tables, sample);
  if (kind === 'closed') return 'found more text after the padding';
  return kind === 'trailing' ? '' : 'found unexpected padding';
}

/** Puts each character of `from` as the one at its place in `to`. */
const swap = (from: string, to: string) => (text: string) =>
  replace(text, /[ +/_-]/g, (character) => to[from.indexOf(character)] ?? character);

/** Names every reading of white space that makes the text valid, as each gives other bytes. */
function diagnoseSpace({ ignores, lsbFirst }: Tables, sample: Sample, name: string): Hint {
  const isLayout = !lsbFirst && isFixedBy(sample, (text) => remove(text, /[\t\n\f\r ]+/g));
  const isWord = isFixedBy(sample, (text) => remove(text, /^[A-Z]?[a-z]+ +/));
  // Indentation is never a lost "+", though as many of those may be valid too.
  const isIndented = ignores && isLayout && !matches(asString(sample.text), /\S +\S/);
  const plus = isIndented ? '' : blame(sample, 'may have been a "+"', swap(' ', '+'));
  const causes = [plus, isWord && 'may follow a word in front that is not data'].filter(Boolean);
  if (causes.length === 0) return ignores && isLayout ? suggest(name, 'BASE64_ANY') : '';
  const hint = `${name}, which ${causes.join(', or ')}`;
  return isLayout ? [hint, '; to skip it, use ', { term: 'BASE64_ANY' }] : hint;
}

function diagnoseBase64(tables: Tables, sample: Sample, character: string, name: string): Hint {
  if (!matches(tables.symbols, /^A.{61}(\+\/|-_)$/)) return '';
  if (character <= ' ') return diagnoseSpace(tables, sample, name);
  if ('-_'.includes(character)) {
    return blame(sample, `${name} of the URL-safe base64 alphabet`, swap('-_', '+/'));
  }
  if ('+/'.includes(character)) {
    return blame(sample, `${name} of the standard base64 alphabet`, swap('+/', '-_'));
  }
  return '';
}
