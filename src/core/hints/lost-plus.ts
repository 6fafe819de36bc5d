// A form or a URL turns each "+" of base64 into a space, and to skip those gives other bytes. Spaces
// also indent lines and stand for line breaks, but then the symbols fall into even groups.

import { matches } from '../../platform/patterns.js';
import type { Bytes, Text } from '../arguments.js';
import { Fault } from '../fault.js';
import { asString } from '../text/text.js';
import { BLOCK, findSpaceInLines, PEM_WIDTH } from './short-lines.js';

const MIME_WIDTH = 76;
const SPACE = 32;
const SYMBOLS = /[^\t-\r ]*/y;

export const LOST_PLUS = 'found a space that may have been a "+", as in a form or a URL';

/** The position of the first white space from `start`, or the length of `text`. */
function findBlank(text: string, start: number): number {
  // A pattern is quicker than a loop over a line, but slow to start for each space of an indent.
  if (text[start] === ' ') return start;
  SYMBOLS.lastIndex = start;
  matches(text, SYMBOLS);
  return SYMBOLS.lastIndex;
}

/** Reads base64 in chunks, and tells which of its spaces may have been a "+". -1 stands for none. */
export class LostPlusDetector {
  firstSpace = -1;
  /** The first space inside a block that has symbols on both sides in its line. No indent has. */
  spaceInBlock = -1;
  /** A space inside a block that has no symbol after it yet. */
  trailingSpace = -1;

  symbols = 0;
  spaces = 0;
  /** A group is a run of symbols between white space. */
  groups = 0;

  private length = 0;
  private isInLine = false;
  private isInGroup = false;
  private firstWidth = 0;
  private lastWidth = 0;
  private spacesInFirstGap = 0;
  /** Whether a group before the last differs in width from the first. */
  private isUneven = false;
  private kept = '';

  /** Groups are judged only in a text of up to `maxKept` characters, which bounds the memory. */
  constructor(private readonly maxKept = Infinity) {}

  get judgesGroups(): boolean {
    return this.length <= this.maxKept;
  }

  /** How many symbols would end the last block, or make one more. */
  get lacking(): number {
    return BLOCK - (this.symbols % BLOCK);
  }

  /** Whether the text has just the few spaces that its last block lacks. */
  get fillsLastBlock(): boolean {
    return this.spaces < BLOCK && this.spaces === this.lacking;
  }

  /** The width of the groups if all have the same, but for a shorter last one; or else 0. */
  get evenWidth(): number {
    return this.isUneven || this.lastWidth > this.firstWidth ? 0 : this.firstWidth;
  }

  /** `unfinished` is how many symbols of an unfinished block come before `chunk`. */
  push(chunk: Text, unfinished = 0): void {
    const start = this.length;
    this.length += chunk.length;
    if (this.firstSpace < 0) {
      const index = typeof chunk === 'string' ? chunk.indexOf(' ') : chunk.indexOf(SPACE);
      if (index >= 0) this.firstSpace = start + index;
    }
    if (this.judgesGroups) {
      const text = asString(chunk);
      this.kept += text;
      this.scan(text, start, unfinished);
    } else if (this.firstSpace < 0) {
      this.scan(asString(chunk.slice(-1)), this.length - 1, 0);
    } else if (this.spaceInBlock < 0) {
      this.scan(asString(chunk), start, unfinished);
    }
  }

  /**
   * The first space that wrapping does not explain, once the text has ended. Base64 is written as
   * whole blocks, so there must be enough such spaces to make up for one.
   */
  findUnevenSpace(): number {
    if (this.firstSpace < 0 || !this.judgesGroups || this.isWrapped()) return -1;
    return findSpaceInLines(this.kept, this.lacking);
  }

  /** Whether the groups are what wrapping leaves. */
  private isWrapped(): boolean {
    const { groups, evenWidth: width } = this;
    if (width === 0) return groups === 0;
    // Any one cut leaves two groups, and half of the time the first is the longer.
    if (groups < 3) return width % BLOCK === 0 && (groups < 2 || width <= MIME_WIDTH);
    return width % BLOCK === 0 || width >= PEM_WIDTH || (width + this.spacesInFirstGap) % BLOCK > 0;
  }

  private scan(text: string, start: number, unfinished: number): void {
    const blockStart = this.symbols - unfinished;
    let at = 0;
    for (let blank; (blank = findBlank(text, at)) < text.length; at = blank + 1) {
      this.addSymbols(blank - at);
      this.isInGroup = false;
      const character = text[blank];
      if (character === ' ') this.addSpace(start + blank, (this.symbols - blockStart) % BLOCK > 0);
      else if (character === '\n' || character === '\r') this.isInLine = false;
    }
    this.addSymbols(text.length - at);
  }

  private addSpace(position: number, isInBlock: boolean): void {
    this.spaces++;
    if (this.groups === 1) this.spacesInFirstGap++;
    if (isInBlock && this.isInLine && this.trailingSpace < 0) this.trailingSpace = position;
  }

  private addSymbols(count: number): void {
    if (count === 0) return;
    if (!this.isInGroup) {
      if (this.isInLine && this.spaceInBlock < 0) this.spaceInBlock = this.trailingSpace;
      this.trailingSpace = -1;
      this.isUneven ||= this.lastWidth !== this.firstWidth;
      this.isInLine = this.isInGroup = true;
      this.lastWidth = 0;
      this.groups++;
    }
    this.symbols += count;
    this.lastWidth += count;
    if (this.groups === 1) this.firstWidth += count;
  }
}

export function inspect(body: string): LostPlusDetector {
  const detector = new LostPlusDetector();
  detector.push(body);
  return detector;
}

/** The position of a space that was likely a "+", or -1. */
export const findLostPlus = (body: string): number =>
  body.includes(' ') ? inspect(body).findUnevenSpace() : -1;

/** `outcome` as the fault of a "+" that was lost at `position`. A fault keeps its kind and place. */
export function blameSpace(outcome: Bytes | Fault, position: number): Fault {
  const hint = `${LOST_PLUS}; put each "+" back, or take the spaces out`;
  if (!(outcome instanceof Fault)) return new Fault('symbol', position, hint);
  if (outcome.kind === 'symbol') return outcome;
  return new Fault(outcome.kind, outcome.position, hint, outcome.read, outcome.written);
}

/** What `body` decodes to, as `outcome` says, unless wrapping does not explain its spaces. */
export function checkSpaces(body: string, outcome: Bytes | Fault): Bytes | Fault {
  if (!body.includes(' ')) return outcome;
  const detector = inspect(body);
  const space = detector.findUnevenSpace();
  const isCause = space >= 0 || (outcome instanceof Fault && detector.fillsLastBlock);
  return isCause ? blameSpace(outcome, space) : outcome;
}
