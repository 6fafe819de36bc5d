// A form or a query string turns each `+` into a space, and to skip those gives other bytes. So a
// text is refused if it has a space inside a block, and is also valid with `+` for its spaces.

import { attempt, blockDecoder, type BlockDecoder, type Sink } from '../../for-command.js';
import { DecodeError, defineEncoding, type Encoding } from '../../index.js';
import { isLineBreak, isWhiteSpace, SPACE, WHITE_SPACE, type Coder } from '../coders/coder.js';

const BLOCK_LENGTH = 4;

const FINDING = 'found a space that may have been a "+", as in a form or a URL';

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

  /** `start` is the position of the first character that it will see. */
  constructor(encoding: Encoding, start = 0) {
    this.#encoding = encoding;
    this.#offset = start;
  }

  get isInDoubt(): boolean {
    return !this.#isRuledOut && this.#suspect >= 0;
  }

  pending(): number[] {
    return [this.#suspect, this.#lastSpace].filter((position) => position >= 0);
  }

  /** `count` is how many symbols of an unfinished block come before `chunk`. */
  see(chunk: Buffer, count: number): void {
    if (this.#isRuledOut || chunk.length === 0) return;
    if (this.#rival || chunk.includes(SPACE)) {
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
    const position = this.#suspect >= 0 ? this.#suspect : this.#lastSpace;
    if (this.#isRuledOut || position < 0 || !succeeds(() => this.#rival!.finish())) return;
    throw new DecodeError('symbol', position, `${FINDING}; ${advice}`);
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
    if (watch.isInDoubt && withheldLength < MAX_WITHHELD) {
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
