// A body with spaces is refused if it is padded base64 with a "+" for them, as that is what `encode`
// writes. Only whole blocks that are indented, or that stand in even groups, are read all the same.

import { inspect, type LostPlusDetector } from '../../core/hints/lost-plus.js';
import { BLOCK, PEM_WIDTH } from '../../core/hints/short-lines.js';
import { matches } from '../../platform/patterns.js';

/** Whether wrapping explains every space. `inner` has read `body` without its `outer` spaces. */
function isLaidOut(body: string, inner: LostPlusDetector, outer: number): boolean {
  if (inner.spaces === 0) return matches(body, /[\r\n] /);
  // Indented lines have a space at every line break, and none between two of their symbols.
  if (!matches(body, /\S([ \t\f]+|[\t\r\n]+)\S/)) return true;
  const { groups, evenWidth } = inner;
  if (groups < 3 || evenWidth === 0) return false;
  return evenWidth >= PEM_WIDTH || (evenWidth % BLOCK === 0 && inner.spaces + outer <= groups);
}

export function couldHaveLostPlus(body: string): boolean {
  if (!body.includes(' ')) return false;
  const start = body.length - body.trimStart().length;
  const text = body.trim();
  const inner = inspect(text);
  // No symbol comes after padding.
  const after = text.endsWith('=') ? '' : body.slice(start + text.length);
  const outer = inspect(body.slice(0, start) + after).spaces;
  const missing = (BLOCK - ((inner.symbols + inner.spaces) % BLOCK)) % BLOCK;
  // Beside a space among the symbols, those around them may or may not belong to the body.
  const fits = inner.spaces > 0 ? missing <= outer : outer > 0 && outer % BLOCK === missing;
  return fits && !(inner.symbols % BLOCK === 0 && isLaidOut(body, inner, outer));
}
