import type { Bytes, Text } from '../core/arguments.js';
import { openOutput, type Output } from '../core/codec/output.js';
import type { DecodeErrorKind } from '../core/errors.js';
import { Fault, type Explanation } from '../core/fault.js';
import { HEAD_LENGTH } from '../core/hints/diagnose.js';
import type { ChunkReader } from '../core/streams/format.js';
import { asString, part } from '../core/text/text.js';
import { scratch, SCRATCH_SIZE } from '../platform/scratch.js';

/** What a hint is worked out from: the whole text or one block, and the range that has the fault. */
export interface HintContext {
  head: Text;
  text: Text;
  start: number;
  end: number;
  /** The fault's position, where that may be far from the character that the hint names. */
  position?: number;
}

/** The back ends are always offered at least this many characters. */
const MIN_REACH = 64;

/**
 * Decodes a text that comes in any number of chunks, and holds at most one unfinished block. The
 * back ends take runs of good blocks. All that they leave goes through the format's own rules, so
 * tails and errors are the same on each.
 */
export abstract class BlockReader implements ChunkReader {
  /** How many characters the unfinished block has. Their codes and positions start the two lists. */
  protected count = 0;
  protected readonly codes: number[] = [];
  protected readonly positions: number[] = [];
  /** The position of the current chunk's first character. */
  protected offset = 0;
  /** The position just after the last good block. */
  protected goodEnd = 0;
  /** Added to the output's length, this gives the bytes of all good blocks. */
  private earlierBytes = 0;
  /** The start of a text that comes in chunks or is overwritten, which is kept for hints. */
  private head = '';

  /** `whole` is the entire text, if it will not be overwritten. It allows better hints. */
  constructor(private readonly whole: Text | undefined) {}

  abstract mostBytes(text: Text, isLast: boolean): number;

  /** Whether a text may have ignored characters, which make `mostBytes` too high. */
  protected abstract isSpaced(): boolean;

  /** Lets the back ends decode what they can from `start`, and returns where they stopped. */
  protected abstract readRun(text: Text, start: number, reach: number, output: Output): number;

  /** Takes characters from `start` up to the end of a block, and returns where it stopped. */
  protected abstract readBlock(text: Text, start: number, output: Output): number | Fault;

  /** Decodes the unfinished block as the text's last. */
  protected abstract closeBlock(output: Output): Fault | undefined;

  pending(): number[] {
    return this.positions.slice(0, this.count);
  }

  held(): string {
    return String.fromCharCode(...this.codes.slice(0, this.count));
  }

  /** Sizes a result, decodes into it, and trims it. With `asView`, it may be scratch memory. */
  decode(text: Text, isLast: boolean, asView = false): Bytes | Fault {
    const size = this.mostBytes(text, isLast);
    const inScratch = size <= SCRATCH_SIZE && (asView || this.isSpaced());
    const bytes = inScratch ? scratch() : new Uint8Array(size);
    const output = openOutput(bytes);
    const fault = this.read(text, isLast, output);
    if (fault) return fault;
    if (asView) return bytes.subarray(0, output.length);
    return inScratch || output.length < size ? bytes.slice(0, output.length) : bytes;
  }

  /** Gives `output` the bytes of the blocks that `text` completes, up to the first fault. */
  read(text: Text, isLast: boolean, output: Output): Fault | undefined {
    if (this.whole === undefined && this.head.length < HEAD_LENGTH) {
      // A slice would keep its whole chunk alive, so the characters are joined anew.
      this.head += [...asString(part(text, 0, HEAD_LENGTH - this.head.length))].join('');
    }
    this.earlierBytes -= output.length;
    let reach = text.length;
    for (let at = 0; at < text.length;) {
      if (this.count === 0) {
        const end = this.readRun(text, at, reach, output);
        if (end > at) this.goodEnd = this.offset + end;
        // A back end copies all that it is offered, so a limit keeps a text of many short runs linear.
        reach = (end - at) * 2 + MIN_REACH;
        at = end;
      }
      const next = this.readBlock(text, at, output);
      if (typeof next !== 'number') return next;
      at = next;
    }
    const fault = isLast && this.count > 0 ? this.closeBlock(output) : undefined;
    this.offset += text.length;
    this.earlierBytes += output.length;
    return fault;
  }

  protected hold(code: number, position: number): void {
    this.codes[this.count] = code;
    this.positions[this.count] = position;
    this.count++;
  }

  /** Lets go of the unfinished block, which has been decoded. */
  protected release(): void {
    this.goodEnd = this.positions[this.count - 1]! + 1;
    this.count = 0;
  }

  /** For a fault among the first `suspects` characters of the unfinished block. */
  protected hintContext(suspects: number): HintContext {
    const { whole, positions } = this;
    if (whole !== undefined) {
      return { head: whole, text: whole, start: positions[0]!, end: positions[suspects - 1]! + 1 };
    }
    return { head: this.head, text: this.held(), start: 0, end: suspects };
  }

  protected fault(
    kind: DecodeErrorKind,
    position: number,
    why: Explanation,
    output: Output,
  ): Fault {
    return new Fault(kind, position, why, this.goodEnd, this.earlierBytes + output.length);
  }
}
