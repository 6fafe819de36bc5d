import { IGNORED, roleOf, type Roles } from '../../codec/roles.js';

/** A text whose first line is longer than this is taken to have no lines. */
const LONGEST_LINE = 132;

/**
 * Counts ignored characters without reading the whole text, by looking only where lines of one
 * length have them. The count is never too high, and is exact for such lines.
 */
export function countLineBreaks(roles: Roles, text: string): number {
  const isIgnored = (index: number): boolean =>
    index < text.length && roleOf(roles, text.charCodeAt(index)) === IGNORED;
  function skip(from: number, ignored: boolean): number {
    let at = from;
    while (at < from + LONGEST_LINE && isIgnored(at) === ignored) at++;
    return at;
  }

  // The first line may be cut short, and so may the separator before it.
  const firstLine = skip(0, true);
  const firstBreak = skip(firstLine, false);
  const secondLine = skip(firstBreak, true);
  const breakLength = secondLine - firstBreak;
  if (breakLength === 0) return firstLine;
  const stride = skip(secondLine, false) - firstBreak;

  let count = firstLine;
  for (let offset = 0; offset < breakLength; offset++) {
    const code = text.charCodeAt(firstBreak + offset);
    for (let at = firstBreak + offset; at < text.length; at += stride) {
      if (text.charCodeAt(at) === code) count++;
    }
  }
  return count;
}
