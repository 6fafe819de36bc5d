// What goes wrong with base64 in particular: its two alphabets, and its white space.

import { matches, remove, replace } from '../host/patterns.js';
import type { Tables } from '../rules/tables.js';
import { claim, isCuredBy, type Sample } from '../text/hints.js';
import { asString } from '../text/text.js';

/** Puts each character of `from` as the one at its place in `to`. */
const swap = (from: string, to: string) => (text: string) =>
  replace(text, /[ +/_-]/g, (character) => to[from.indexOf(character)] ?? character);

/** Spaces within a line may be lost "+" signs, and then to skip them would give other bytes. */
function isOnlyLayout(sample: Sample): boolean {
  if (!isCuredBy(sample, (text) => remove(text, /[\t\n\f\r ]+/g))) return false;
  return !matches(asString(sample.text), /\S +\S/) || !isCuredBy(sample, swap(' ', '+'));
}

export function diagnoseBase64(
  { symbols, lsbFirst, ignores }: Tables,
  sample: Sample,
  character: string,
  name: string,
): string {
  if (!matches(symbols, /^A.{61}(\+\/|-_)$/)) return '';
  if (ignores && !lsbFirst && character <= ' ' && isOnlyLayout(sample)) {
    return `${name}; use BASE64_ANY`;
  }
  if (character === ' ') return claim(sample, `${name}, which may have been a "+"`, swap(' ', '+'));
  if ('-_'.includes(character)) {
    return claim(sample, `${name} of the URL-safe base64 alphabet`, swap('-_', '+/'));
  }
  if ('+/'.includes(character)) {
    return claim(sample, `${name} of the standard base64 alphabet`, swap('+/', '-_'));
  }
  return '';
}
