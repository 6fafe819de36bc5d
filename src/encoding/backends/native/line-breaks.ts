import { IGNORED, roleOf, type Roles } from '../../../core/alphabet/roles.js';

/** A text whose first line is longer than this is taken to have no lines. */
const LONGEST_LINE = 132;

/**
 * Counts ignored characters from `start` to `end` without reading them all, by looking only where
 * lines of one length have them. The count is never too high, and is exact for such lines.
 */
export function countLineBreaks(roles: Roles, text: string, start: number, end: number): number {
  function skip(from: number, ignored: boolean): number {
    const limit = Math.min(from + LONGEST_LINE, end);
    let at = from;
    while (at < limit && (roleOf(roles, text.charCodeAt(at)) === IGNORED) === ignored) at++;
    return at;
  }

  // The first line may be cut short, and so may the separator before it.
  const firstLine = skip(start, true);
  const firstBreak = skip(firstLine, false);
  const secondLine = skip(firstBreak, true);
  let count = firstLine - start;
  if (secondLine === firstBreak) return count;
  const stride = skip(secondLine, false) - firstBreak;
  for (let at = firstBreak; at < secondLine; at++) count += countRepeats(text, at, end, stride);
  return count;
}

/** How often the character at `start` comes again, every `stride` characters. */
function countRepeats(text: string, start: number, end: number, stride: number): number {
  const code = text.charCodeAt(start);
  let count = 0;
  for (let at = start; at < end; at += stride) if (text.charCodeAt(at) === code) count++;
  return count;
}
