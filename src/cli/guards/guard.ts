// The rule for white space. `decode` skips it as if the text were one value that was wrapped or
// indented. But some texts have another reading, in which the white space means something, and
// which gives other bytes. Each guard follows one such reading. Where it explains the text better
// than wrapping does, the text is refused; where it may be as good, the text is read with a warning.

import { Fault, type Hint, type Sink } from '../../for-command.js';
import { DecodeError, type DecodeErrorKind } from '../../index.js';
import type { Coder, OpenCoder } from '../coders/coder.js';
import { withAdvice } from '../terms.js';

/** Another reading explains the text better than wrapping does. */
export interface Refusal {
  kind: DecodeErrorKind;
  position: number;
  hint: Hint;
}

/** The text is read as wrapped, though it may have been meant otherwise. */
export interface Warning {
  warning: string;
  /** What to add to the decoder's error, if it fails. */
  advice: string;
}

export interface Progress {
  isEnd: boolean;
  /** Whether the text has ended, or is so long that a guard should judge by what it has seen. */
  isDue: boolean;
  hasFailed: boolean;
}

export interface Guard {
  see(chunk: Buffer): void;
  /** Whether the guard may yet refuse the text so far. Output and errors then wait for it. */
  isInDoubt(): boolean;
  judge(progress: Progress): Refusal | Warning | undefined;
  /** The positions in the chunks so far that a later refusal may point to. */
  pending(): number[];
}

/** How much text is enough to judge by, and how much output may wait. */
const MAX_IN_DOUBT = 2 ** 20;

/** Runs a decoder under `guards`, of which the first has the first say. */
class GuardedDecoder {
  readonly inner: Coder;
  warning: string | undefined;
  readonly #guards: Guard[];
  readonly #write: Sink;
  #length = 0;
  #isWaiting = false;
  #withheld: Buffer[] = [];
  #withheldLength = 0;
  /** The decoder's own error, which waits too, as a guard may know its cause. */
  #failure: DecodeError | undefined;

  constructor(open: OpenCoder, guardsFor: (inner: Coder) => Guard[], write: Sink) {
    this.#write = write;
    this.inner = open((bytes) => this.#take(bytes));
    this.#guards = guardsFor(this.inner);
  }

  push(chunk: Buffer): void {
    this.#length += chunk.length;
    for (const guard of this.#guards) guard.see(chunk);
    this.#isWaiting = this.#guards.some((guard) => guard.isInDoubt());
    this.#step(() => this.inner.push(chunk), false);
  }

  finish(): void {
    this.#isWaiting = true;
    this.#step(() => this.inner.finish(), true);
  }

  pending(): number[] {
    const positions = [this.inner, ...this.#guards].flatMap((part) => part.pending?.() ?? []);
    return this.#failure ? [...positions, this.#failure.position] : positions;
  }

  #step(decode: () => void, isEnd: boolean): void {
    try {
      if (!this.#failure) decode();
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      this.#failure = error;
    }
    const failure = this.#failure;
    const progress = { isEnd, isDue: isEnd || this.#length > MAX_IN_DOUBT, hasFailed: !!failure };
    for (const guard of this.#guards) {
      const verdict = guard.judge(progress);
      if (!verdict) {
        if (!isEnd && guard.isInDoubt()) return;
      } else if ('hint' in verdict) {
        throw new Fault(verdict.kind, verdict.position, verdict.hint).toError();
      } else if (failure) {
        throw withAdvice(failure, verdict.advice);
      } else if (isEnd) {
        this.warning ??= verdict.warning;
      }
    }
    this.#release();
    if (failure) throw failure;
  }

  #take(bytes: Uint8Array): void {
    if (this.#isWaiting && this.#withheldLength < MAX_IN_DOUBT) {
      this.#withheld.push(Buffer.from(bytes));
      this.#withheldLength += bytes.length;
      return;
    }
    this.#release();
    this.#write(bytes);
  }

  #release(): void {
    for (const bytes of this.#withheld.splice(0)) this.#write(bytes);
  }
}

/** `guardsFor` makes fresh guards for each decoder that `open` gives. */
export const guarded =
  (open: OpenCoder, guardsFor: (inner: Coder) => Guard[]): OpenCoder =>
  (write) => {
    const decoder = new GuardedDecoder(open, guardsFor, write);
    return {
      ...decoder.inner,
      push: (chunk) => decoder.push(chunk),
      finish: () => decoder.finish(),
      pending: () => decoder.pending(),
      warning: () => decoder.warning ?? decoder.inner.warning?.(),
    };
  };
