// A form or a URL turns each "+" of base64 into a space, and to skip those gives other bytes. Spaces
// also indent lines and stand for line breaks, but then the symbols fall into even groups.

import type { Bytes } from '../arguments/types.js';
import { Fault } from '../errors/fault.js';
import { match, remove, split } from '../host/patterns.js';

const BLOCK = 4;
const PEM_WIDTH = 64;
const MIME_WIDTH = 76;

export const LOST_PLUS = 'found a space that may have been a "+", as in a form or a URL';

const countSpaces = (text: string): number => remove(text, /[^ ]+/g).length;

/** Whether the runs of symbols in `text`, which is trimmed, are what wrapping leaves. */
function isWrapped(text: string, lengths: number[]): boolean {
  const width = lengths[0]!;
  const last = lengths.length - 1;
  if (!lengths.every((length, i) => (i < last ? length === width : length <= width))) return false;
  // Any one cut leaves two runs, and half of the time the first is the longer.
  if (last < 2) return width % BLOCK === 0 && (last === 0 || width <= MIME_WIDTH);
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
}

function* linesOf(body: string): Iterable<Line> {
  let offset = 0;
  for (const text of split(body, /[\r\n]/)) {
    const start = text.length - text.trimStart().length;
    const end = text.trimEnd().length;
    const line: Line = { length: end - start, inner: [], outer: [] };
    for (let at = text.indexOf(' '); at >= 0; at = text.indexOf(' ', at + 1)) {
      (at > start && at < end ? line.inner : line.outer).push(offset + at);
    }
    if (end > 0) yield line;
    offset += text.length + 1;
  }
}

/** The spaces among a line's symbols, and those around it that would make it as wide as the rest. */
function findSuspects(lines: Line[], isIndented: boolean): number[] {
  const full = lines.slice(0, -1);
  const couldAllBeUsual = full.every(({ length, outer }) => length + outer.length === PEM_WIDTH);
  const widest = lines.reduce((most, { length }) => Math.max(most, length), 0);
  const width = couldAllBeUsual && !isIndented ? PEM_WIDTH : widest;
  return lines.flatMap((line, i) => {
    const missing = i < full.length ? width - line.length : 0;
    const isCut = missing <= line.outer.length && (line.length % BLOCK > 0 || width >= PEM_WIDTH);
    return isCut && missing > 0 ? [...line.outer.slice(0, missing), ...line.inner] : line.inner;
  });
}

/**
 * The position of a space that was likely a "+", or -1. Base64 is written as whole blocks, so there
 * must be enough such spaces to make up for one.
 */
export function findLostPlus(body: string): number {
  const text = body.includes(' ') ? body.trim() : '';
  if (text === '') return -1;
  const lengths = split(text, /\s+/).map((run) => run.length);
  if (isWrapped(text, lengths)) return -1;
  const lines = [...linesOf(body)];
  const suspects = findSuspects(lines, body.endsWith(' '));
  const needed = BLOCK - (lengths.reduce((sum, length) => sum + length) % BLOCK);
  // The last line may be of any length, so the spaces around it are no evidence by themselves.
  if (suspects.length === 0) return -1;
  const spaces = suspects.concat(lines[lines.length - 1]!.outer);
  return spaces.length >= needed ? spaces[0]! : -1;
}

/** Whether the few spaces of a body are just what its last block lacks. */
function fillsLastBlock(body: string): boolean {
  const spaces = countSpaces(body);
  return spaces > 0 && spaces === BLOCK - (remove(body, /\s+/g).length % BLOCK) && spaces < BLOCK;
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
