// A form or a query string turns each `+` into a space, and to skip those gives other bytes. So a
// text is refused if it is also valid with `+` for its spaces, and has one inside a block or falls
// into uneven groups.

import {
  attempt,
  blockDecoder,
  findLostPlus,
  LOST_PLUS,
  type BlockDecoder,
  type Sink,
} from '../../for-command.js';
import { DecodeError, defineEncoding, type Encoding } from '../../index.js';
import { isLineBreak, isWhiteSpace, SPACE, WHITE_SPACE, type Coder } from '../coders/coder.js';

const BLOCK_LENGTH = 4;

/** A longer text has so many `+` that one of them is inside a block, so only this much is kept. */
const MAX_KEPT = 2 ** 18;

/** Output waits while its text is in doubt, up to this much. */
const MAX_WITHHELD = 2 ** 20;

function succeeds(step: () => void): boolean {
  return attempt(() => (step(), true)) ?? false;
}

/** A decoder that takes a space for `+`, and has already had `count` symbols. */
function openRival(encoding: Encoding, count: number): BlockDecoder {
  const data = encoding.specification().toJSON();
  const ignore = `${data.ignore ?? ''}${WHITE_SPACE}`.replaceAll(' ', '');
  const translate = { from: `${data.translate?.from ?? ''} `, to: `${data.translate?.to ?? ''}+` };
  const rules = { ...data, ignore, translate, wrap: undefined, checkTrailingBits: true };
  const rival = blockDecoder(defineEncoding(rules), () => {});
  rival.push(Buffer.from(data.symbols[0]!.repeat(count)));
  return rival;
}

export class PlusWatch {
  readonly #encoding: Encoding;
  #offset: number;
  #rival: BlockDecoder | undefined;
  #isRuledOut = false;
  #isInLine = false;
  /** A space inside a block with no symbol after it yet, or -1. */
  #lastSpace = -1;
  /** Such a space between two symbols of one line, which indentation never is; or -1. */
  #suspect = -1;
  #firstSpace = -1;
  /** The text so far, while it is short. */
  #kept: string | undefined = '';

  /** `start` is the position of the first character that it will see. */
  constructor(encoding: Encoding, start = 0) {
    this.#encoding = encoding;
    this.#offset = start;
  }

  get isInDoubt(): boolean {
    return !this.#isRuledOut && this.#suspect >= 0;
  }

  /** Whether the text may yet be refused, so that its bytes should wait. */
  get isUnsettled(): boolean {
    return this.isInDoubt || (!this.#isRuledOut && this.#firstSpace >= 0 && !!this.#kept);
  }

  pending(): number[] {
    return [this.#suspect, this.#lastSpace, this.#firstSpace].filter((position) => position >= 0);
  }

  /** `count` is how many symbols of an unfinished block come before `chunk`. */
  see(chunk: Buffer, count: number): void {
    if (this.#isRuledOut || chunk.length === 0) return;
    const isShort = this.#kept !== undefined && this.#kept.length + chunk.length <= MAX_KEPT;
    this.#kept = isShort ? this.#kept + chunk.toString('latin1') : undefined;
    if (this.#rival || chunk.includes(SPACE)) {
      if (!this.#rival) this.#firstSpace = this.#offset + chunk.indexOf(SPACE);
      this.#rival ??= openRival(this.#encoding, count);
      this.#isRuledOut = !succeeds(() => this.#rival!.push(chunk));
      if (this.#suspect < 0) this.#findSuspect(chunk, count);
    } else {
      this.#isInLine = !isLineBreak(chunk.at(-1)!);
    }
    this.#offset += chunk.length;
  }

  /** Throws if the text, which has now ended, must be refused. */
  finish(advice: string): void {
    if (this.#isRuledOut) return;
    const inBlock = this.#suspect >= 0 ? this.#suspect : this.#lastSpace;
    const position =
      inBlock < 0 && findLostPlus(this.#kept ?? '') >= 0 ? this.#firstSpace : inBlock;
    if (position < 0 || !succeeds(() => this.#rival!.finish())) return;
    throw new DecodeError('symbol', position, `${LOST_PLUS}; ${advice}`);
  }

  #findSuspect(chunk: Buffer, count: number): void {
    let symbols = count;
    for (let at = 0; at < chunk.length; at++) {
      const code = chunk[at]!;
      if (isLineBreak(code)) {
        this.#isInLine = false;
      } else if (!isWhiteSpace(code)) {
        if (this.#isInLine && this.#lastSpace >= 0) {
          this.#suspect = this.#lastSpace;
          return;
        }
        this.#lastSpace = -1;
        this.#isInLine = true;
        symbols++;
      } else if (code === SPACE && this.#isInLine && symbols % BLOCK_LENGTH > 0) {
        if (this.#lastSpace < 0) this.#lastSpace = this.#offset + at;
      }
    }
  }
}

export function refuseLostPlus(
  encoding: Encoding,
  open: (write: Sink) => BlockDecoder,
  write: Sink,
): Coder {
  const watch = new PlusWatch(encoding);
  let withheld: Buffer[] = [];
  let withheldLength = 0;
  /** The decoder's own error, which waits too, as a lost `+` may prove to be its cause. */
  let failure: DecodeError | undefined;

  function release(): void {
    for (const piece of withheld) write(piece);
    withheld = [];
  }

  const inner = open((piece) => {
    if (watch.isUnsettled && withheldLength < MAX_WITHHELD) {
      withheld.push(Buffer.from(piece));
      withheldLength += piece.length;
      return;
    }
    release();
    write(piece);
  });

  return {
    ...inner,
    push(chunk) {
      watch.see(chunk, inner.pending().length);
      try {
        if (!failure) inner.push(chunk);
      } catch (error) {
        if (!(error instanceof DecodeError)) throw error;
        failure = error;
      }
      if (failure && !watch.isInDoubt) throw failure;
    },
    finish() {
      watch.finish(`put each "+" back, or use --ignore ' ' to skip the spaces`);
      if (failure) throw failure;
      inner.finish();
      release();
    },
    pending: () => [...inner.pending(), ...watch.pending()],
  };
}
