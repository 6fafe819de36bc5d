import type { Text } from '../arguments/types.js';
import { matches } from '../host/patterns.js';
import { fromCodes } from '../host/strings.js';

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
