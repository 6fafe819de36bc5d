// A line of wrapped base64 that is shorter than the others may have had a "+" at either end.

import { match } from '../../platform/patterns.js';

export const BLOCK = 4;
export const PEM_WIDTH = 64;

/** The pieces of `text` that the global `pattern` finds. A list of them would dwarf the text. */
function* piecesOf(text: string, pattern: RegExp): Iterable<RegExpExecArray> {
  for (let piece; (piece = match(text, pattern));) yield piece;
}

/** A line that has symbols. */
interface Line {
  /** From its first symbol to its last. */
  length: number;
  /** The positions of the spaces among its symbols, and of those before and after them. */
  inner: number[];
  outer: number[];
  isLast: boolean;
}

function* linesOf(body: string): Iterable<Line> {
  const bodyEnd = body.trimEnd().length;
  for (const { 0: text, index } of piecesOf(body, /[^\r\n]+/g)) {
    const start = text.length - text.trimStart().length;
    const end = text.trimEnd().length;
    if (end === 0) continue;
    const line: Line = {
      length: end - start,
      inner: [],
      outer: [],
      isLast: index + end === bodyEnd,
    };
    for (let at = text.indexOf(' '); at >= 0; at = text.indexOf(' ', at + 1)) {
      (at > start && at < end ? line.inner : line.outer).push(index + at);
    }
    yield line;
  }
}

/** How wide a whole line was, before any "+" was lost. */
function likelyWidth(body: string): number {
  const isIndented = body.endsWith(' ');
  let [widest, couldAllBeUsual] = [0, !isIndented];
  for (const { length, outer, isLast } of linesOf(body)) {
    widest = Math.max(widest, length);
    couldAllBeUsual &&= isLast || length + outer.length === PEM_WIDTH;
  }
  return couldAllBeUsual ? PEM_WIDTH : widest;
}

/** The spaces among a line's symbols, and those around it that would make it `width` wide. */
function findSuspects({ length, inner, outer, isLast }: Line, width: number): number[] {
  const missing = isLast ? 0 : width - length;
  const isCut = missing <= outer.length && (length % BLOCK > 0 || width >= PEM_WIDTH);
  return isCut && missing > 0 ? outer.slice(0, missing).concat(inner) : inner;
}

/** The first space that is neither indentation nor a trailing blank, if there are `needed`; or -1. */
export function findSpaceInLines(body: string, needed: number): number {
  const width = likelyWidth(body);
  let suspects: number[] = [];
  for (const line of linesOf(body)) {
    suspects = suspects.concat(findSuspects(line, width));
    // The last line may be of any length, so the spaces around it are no evidence by themselves.
    if (line.isLast && suspects.length > 0) suspects = suspects.concat(line.outer);
    if (suspects.length >= needed) return suspects[0]!;
  }
  return -1;
}
