// A form or a URL turns each "+" of base64 into a space, and to skip those gives other bytes. Spaces
// also indent lines and stand for line breaks, but then the symbols fall into even groups.

import type { Bytes, Text } from '../arguments.js';
import { Fault } from '../fault.js';
import { asString } from '../text/text.js';
import { BLOCK, findSpaceInLines, PEM_WIDTH } from './short-lines.js';

const MIME_WIDTH = 76;
const [TAB, LINE_FEED, RETURN, SPACE] = [9, 10, 13, 32];

export const LOST_PLUS = 'found a space that may have been a "+", as in a form or a URL';

/** Reads base64 in chunks, and tells which of its spaces may have been a "+". -1 stands for none. */
export class LostPlusDetector {
  firstSpace = -1;
  /** The first space inside a block that has symbols on both sides in its line. No indent has. */
  spaceInBlock = -1;
  /** A space inside a block that has no symbol after it yet. */
  trailingSpace = -1;

  private length = 0;
  private symbols = 0;
  private spaces = 0;
  private isInLine = false;
  private isInGroup = false;
  /** A group is a run of symbols between white space. */
  private groups = 0;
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
    const { groups, firstWidth: width } = this;
    if (this.isUneven || this.lastWidth > width) return false;
    // Any one cut leaves two groups, and half of the time the first is the longer.
    if (groups < 3) return width % BLOCK === 0 && (groups < 2 || width <= MIME_WIDTH);
    return width % BLOCK === 0 || width >= PEM_WIDTH || (width + this.spacesInFirstGap) % BLOCK > 0;
  }

  private scan(text: string, start: number, unfinished: number): void {
    const blockStart = this.symbols - unfinished;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === SPACE) this.addSpace(start + at, (this.symbols - blockStart) % BLOCK > 0);
      else if (code === LINE_FEED || code === RETURN) this.isInLine = this.isInGroup = false;
      else if (code >= TAB && code < RETURN) this.isInGroup = false;
      else this.addSymbol();
    }
  }

  private addSpace(position: number, isInBlock: boolean): void {
    this.spaces++;
    this.isInGroup = false;
    if (this.groups === 1) this.spacesInFirstGap++;
    if (isInBlock && this.isInLine && this.trailingSpace < 0) this.trailingSpace = position;
  }

  private addSymbol(): void {
    if (!this.isInGroup) {
      if (this.isInLine && this.spaceInBlock < 0) this.spaceInBlock = this.trailingSpace;
      this.trailingSpace = -1;
      this.isUneven ||= this.lastWidth !== this.firstWidth;
      this.isInLine = this.isInGroup = true;
      this.lastWidth = 0;
      this.groups++;
    }
    this.symbols++;
    this.lastWidth++;
    if (this.groups === 1) this.firstWidth++;
  }
}

function inspect(body: string): LostPlusDetector {
  const detector = new LostPlusDetector();
  detector.push(body);
  return detector;
}

/** The position of a space that was likely a "+", or -1. */
export const findLostPlus = (body: string): number =>
  body.includes(' ') ? inspect(body).findUnevenSpace() : -1;

/** What `body` decodes to, as `outcome` says, unless it has lost a "+". */
export function checkSpaces(body: string, outcome: Bytes | Fault): Bytes | Fault {
  if (!body.includes(' ') || (outcome instanceof Fault && outcome.kind === 'symbol'))
    return outcome;
  const hint = `${LOST_PLUS}; put each "+" back, or take the spaces out`;
  const detector = inspect(body);
  const space = detector.findUnevenSpace();
  if (!(outcome instanceof Fault)) return space < 0 ? outcome : new Fault('symbol', space, hint);
  const { kind, position, read, written } = outcome;
  const isCause = space >= 0 || detector.fillsLastBlock;
  return isCause ? new Fault(kind, position, hint, read, written) : outcome;
}
