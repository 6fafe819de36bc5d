import { DecodeError, type DecodeErrorKind } from './errors.js';

/** A hint, or the way to work one out. `origin` is to be added to any position that it names. */
export type Explanation = string | ((origin: number) => string);

/**
 * Why a text is refused. Decoders return this, since an `Error` and its hint cost microseconds that
 * `isValid` has no use for.
 */
export class Fault {
  constructor(
    readonly kind: DecodeErrorKind,
    readonly position: number,
    readonly explanation: Explanation = '',
    readonly read = 0,
    readonly written = 0,
  ) {}

  hint(origin: number): string {
    return typeof this.explanation === 'string' ? this.explanation : this.explanation(origin);
  }

  /** The same fault, in a text that has `offset` more characters before it. */
  after(offset: number): Fault {
    const explanation = (origin: number): string => this.hint(origin + offset);
    const read = this.read > 0 ? this.read + offset : 0;
    return new Fault(this.kind, this.position + offset, explanation, read, this.written);
  }

  toError(): DecodeError {
    return new DecodeError(this.kind, this.position, this.hint(0), this.read, this.written);
  }
}

export function orThrow<Value>(outcome: Value | Fault): Value {
  if (outcome instanceof Fault) throw outcome.toError();
  return outcome;
}
