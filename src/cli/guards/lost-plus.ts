// A form or a query string turns each `+` into a space, and to skip those gives other bytes. So a
// text is refused if it is also valid with `+` for its spaces, and has one inside a block or falls
// into uneven groups.

import {
  attempt,
  blockDecoder,
  LOST_PLUS,
  LostPlusDetector,
  type BlockDecoder,
  type Sink,
} from '../../for-command.js';
import { DecodeError, defineEncoding, type Encoding } from '../../index.js';
import { WHITE_SPACE, type Coder } from '../coders/coder.js';

/** A longer text has so many `+` that one of them is inside a block, so only this much is kept. */
const MAX_KEPT = 2 ** 18;

/** Output waits while its text is in doubt, up to this much. */
const MAX_WITHHELD = 2 ** 20;

function succeeds(step: () => void): boolean {
  return attempt(() => (step(), true)) ?? false;
}

/** A decoder that takes a space for `+`, and has already had `count` symbols. */
function openPlusDecoder(encoding: Encoding, count: number): BlockDecoder {
  const data = encoding.specification().toJSON();
  const ignore = `${data.ignore ?? ''}${WHITE_SPACE}`.replaceAll(' ', '');
  const translate = { from: `${data.translate?.from ?? ''} `, to: `${data.translate?.to ?? ''}+` };
  const rules = { ...data, ignore, translate, wrap: undefined, checkTrailingBits: true };
  const decoder = blockDecoder(defineEncoding(rules), () => {});
  decoder.push(Buffer.from(data.symbols[0]!.repeat(count)));
  return decoder;
}

/** Asks the library's detector about the spaces, for as long as the text is valid with `+` for them. */
export class PlusWatch {
  readonly #detector = new LostPlusDetector(MAX_KEPT);
  readonly #encoding: Encoding;
  readonly #start: number;
  /** It is opened at the first space. */
  #plusDecoder: BlockDecoder | undefined;
  #isRuledOut = false;

  /** `start` is the position of the first character that it will see. */
  constructor(encoding: Encoding, start = 0) {
    this.#encoding = encoding;
    this.#start = start;
  }

  get isInDoubt(): boolean {
    return !this.#isRuledOut && this.#detector.spaceInBlock >= 0;
  }

  /** Whether the text may yet be refused, so that its bytes should wait. */
  get isUnsettled(): boolean {
    const { firstSpace, judgesGroups } = this.#detector;
    return this.isInDoubt || (!this.#isRuledOut && firstSpace >= 0 && judgesGroups);
  }

  /** The spaces that a refusal may point to, the likeliest first. */
  pending(): number[] {
    const { spaceInBlock, trailingSpace, firstSpace } = this.#detector;
    const found = [spaceInBlock, trailingSpace, firstSpace].filter((position) => position >= 0);
    return found.map((position) => this.#start + position);
  }

  /** `count` is how many symbols of an unfinished block come before `chunk`. */
  see(chunk: Buffer, count: number): void {
    if (this.#isRuledOut) return;
    this.#detector.push(chunk, count);
    if (this.#detector.firstSpace < 0) return;
    const decoder = (this.#plusDecoder ??= openPlusDecoder(this.#encoding, count));
    this.#isRuledOut = !succeeds(() => decoder.push(chunk));
  }

  /** Throws if the text, which has now ended, must be refused. */
  finish(advice: string): void {
    if (this.#isRuledOut) return;
    const detector = this.#detector;
    const isInBlock = detector.spaceInBlock >= 0 || detector.trailingSpace >= 0;
    if (!isInBlock && detector.findUnevenSpace() < 0) return;
    if (!succeeds(() => this.#plusDecoder!.finish())) return;
    throw new DecodeError('symbol', this.pending()[0]!, `${LOST_PLUS}; ${advice}`);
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
