// A form or a query string turns each `+` into a space, and to skip those gives other bytes. So a
// text is refused if it is also valid with `+` for its spaces, and has one inside a block or falls
// into uneven groups.

import {
  attempt,
  blockDecoder,
  LOST_PLUS,
  LostPlusDetector,
  type BlockDecoder,
} from '../../for-command.js';
import { defineEncoding, type Encoding } from '../../index.js';
import { WHITE_SPACE } from '../coders/coder.js';
import type { Guard, Refusal } from './guard.js';

/** A longer text has so many `+` that one of them is inside a block, so only this much is kept. */
const MAX_KEPT = 2 ** 18;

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

  /** Whether the text may yet be refused. */
  get isInDoubt(): boolean {
    const { spaceInBlock, firstSpace, judgesGroups } = this.#detector;
    return !this.#isRuledOut && (spaceInBlock >= 0 || (firstSpace >= 0 && judgesGroups));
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

  /** Why the text, which has now ended, must be refused, if it must. */
  finish(advice: string): Refusal | undefined {
    if (this.#isRuledOut) return;
    const detector = this.#detector;
    const isInBlock = detector.spaceInBlock >= 0 || detector.trailingSpace >= 0;
    if (!isInBlock && detector.findUnevenSpace() < 0) return;
    if (!succeeds(() => this.#plusDecoder!.finish())) return;
    return { kind: 'symbol', position: this.pending()[0]!, hint: `${LOST_PLUS}; ${advice}` };
  }
}

const ADVICE = `put each "+" back, or if the spaces mean nothing, use --ignore ' '`;

/** `unfinished` tells how many symbols of an unfinished block the decoder holds. */
export function lostPlusGuard(encoding: Encoding, unfinished: () => number): Guard {
  const watch = new PlusWatch(encoding);
  return {
    see: (chunk) => watch.see(chunk, unfinished()),
    isInDoubt: () => watch.isInDoubt,
    judge: ({ isEnd }) => (isEnd ? watch.finish(ADVICE) : undefined),
    pending: () => watch.pending(),
  };
}
