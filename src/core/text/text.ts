import { matches } from '../../platform/patterns.js';
import { fromCodes } from '../../platform/strings.js';
import type { Text } from '../arguments.js';
import { Fault } from '../fault.js';

export const codeAt = (text: Text, index: number): number =>
  typeof text === 'string' ? text.charCodeAt(index) : text[index]!;

/** The part of a string or of bytes from `start` to `end`, without a copy. */
export function part<Whole extends Text>(whole: Whole, start: number, end = whole.length): Whole {
  if (start === 0 && end >= whole.length) return whole;
  return (
    typeof whole === 'string' ? whole.slice(start, end) : whole.subarray(start, end)
  ) as Whole;
}

export const asString = (text: Text): string => (typeof text === 'string' ? text : fromCodes(text));

export const isMixedCase = (text: string): boolean =>
  matches(text, /[a-z]/) && matches(text, /[A-Z]/);

/** The fault of a text that does not start with `prefix`, at the first character that differs. */
export function prefixFault(text: Text, prefix: string): Fault | undefined {
  for (let at = 0; at < prefix.length; at++) {
    if (at < text.length && codeAt(text, at) === prefix.charCodeAt(at)) continue;
    return new Fault(at < text.length ? 'symbol' : 'length', at, `expected the prefix "${prefix}"`);
  }
  return undefined;
}
