import { DecodeError, type DecodeErrorKind } from './errors.js';
import { translateHint, withHint, type Hint } from './hints/hint.js';

/** A hint, or a function that works one out once it is wanted. */
export type Explanation = Hint | (() => Hint);

/**
 * Why a text is refused. Decoders return this, since an `Error` and its hint cost microseconds that
 * `isValid` has no use for.
 */
export class Fault {
  constructor(
    readonly kind: DecodeErrorKind,
    readonly position: number,
    public explanation: Explanation = '',
    readonly read = 0,
    readonly written = 0,
  ) {}

  hint(): Hint {
    // An error's stack trace keeps its fault alive, and the function would keep the whole text.
    if (typeof this.explanation === 'function') this.explanation = this.explanation();
    return this.explanation;
  }

  /** For a subclass that has more to keep than `shiftFault` does. */
  shifted?(offset: number): Fault;

  toError(): DecodeError {
    const { kind, position, read, written } = this;
    return withHint(this.hint(), (words) => new DecodeError(kind, position, words, read, written));
  }
}

/** The same fault, in a text that has `offset` more characters before it. */
export function shiftFault(fault: Fault, offset: number): Fault {
  const { kind, position, read, written } = fault;
  const explain = (): Hint => translateHint(fault.hint(), { position: (at) => at + offset });
  return (
    fault.shifted?.(offset) ??
    new Fault(kind, position + offset, explain, read && read + offset, written)
  );
}

export function orThrow<Value>(outcome: Value | Fault): Value {
  if (outcome instanceof Fault) throw outcome.toError();
  return outcome;
}
