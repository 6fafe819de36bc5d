// A form or a URL turns each "+" of base64 into a space, and to skip those gives other bytes. Spaces
// also indent lines and stand for line breaks, but then the symbols fall into even groups.

import { match } from '../../platform/patterns.js';
import type { Bytes } from '../arguments.js';
import { Fault } from '../fault.js';

const BLOCK = 4;
const PEM_WIDTH = 64;
const MIME_WIDTH = 76;

export const LOST_PLUS = 'found a space that may have been a "+", as in a form or a URL';

function countSpaces(text: string): number {
  let count = 0;
  for (let at = text.indexOf(' '); at >= 0; at = text.indexOf(' ', at + 1)) count++;
  return count;
}

/** The pieces of `text` that the global `pattern` finds. A list of them would dwarf the text. */
function* piecesOf(text: string, pattern: RegExp): Iterable<RegExpExecArray> {
  for (let piece; (piece = match(text, pattern));) yield piece;
}

/** Whether the runs of symbols in `text`, which is trimmed, are what wrapping leaves. */
function isWrapped(text: string): boolean {
  let [width, runs] = [0, 0];
  for (const { 0: run, index } of piecesOf(text, /\S+/g)) {
    width ||= run.length;
    const isLast = index + run.length === text.length;
    if (isLast ? run.length > width : run.length !== width) return false;
    runs++;
  }
  // Any one cut leaves two runs, and half of the time the first is the longer.
  if (runs < 3) return width % BLOCK === 0 && (runs === 1 || width <= MIME_WIDTH);
  const gap = countSpaces(match(text, /\s+/)![0]);
  return width % BLOCK === 0 || width >= PEM_WIDTH || (width + gap) % BLOCK > 0;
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

/** How many symbols would end the last block of `body`, or make one more. */
function countLacking(body: string): number {
  let count = 0;
  for (const [run] of piecesOf(body, /\S+/g)) count += run.length;
  return BLOCK - (count % BLOCK);
}

/**
 * The position of a space that was likely a "+", or -1. Base64 is written as whole blocks, so there
 * must be enough such spaces to make up for one.
 */
export function findLostPlus(body: string): number {
  const text = body.includes(' ') ? body.trim() : '';
  if (text === '' || isWrapped(text)) return -1;
  const [width, needed] = [likelyWidth(body), countLacking(body)];
  let suspects: number[] = [];
  for (const line of linesOf(body)) {
    suspects = suspects.concat(findSuspects(line, width));
    // The last line may be of any length, so the spaces around it are no evidence by themselves.
    if (line.isLast && suspects.length > 0) suspects = suspects.concat(line.outer);
    if (suspects.length >= needed) return suspects[0]!;
  }
  return -1;
}

/** Whether the few spaces of a body are just what its last block lacks. */
function fillsLastBlock(body: string): boolean {
  const spaces = countSpaces(body);
  return spaces > 0 && spaces < BLOCK && spaces === countLacking(body);
}

/** What `body` decodes to, as `outcome` says, unless it has lost a "+". */
export function checkSpaces(body: string, outcome: Bytes | Fault): Bytes | Fault {
  const hint = `${LOST_PLUS}; put each "+" back, or take the spaces out`;
  if (!(outcome instanceof Fault)) {
    const position = findLostPlus(body);
    return position < 0 ? outcome : new Fault('symbol', position, hint);
  }
  const { kind, position, read, written } = outcome;
  const isCause = kind !== 'symbol' && (findLostPlus(body) >= 0 || fillsLastBlock(body));
  return isCause ? new Fault(kind, position, hint, read, written) : outcome;
}
