import { BrandedError } from './branded-error.js';

/** Which rule a specification breaks. */
export type SpecificationErrorKind =
  'size' | 'ascii' | 'duplicate' | 'padding' | 'wrap' | 'translate' | 'field';

/** Thrown when a specification or an alphabet cannot be compiled. */
export class SpecificationError extends BrandedError {
  protected static override readonly brand = 'SpecificationError';
  /** Which rule is broken. */
  declare readonly kind: SpecificationErrorKind;

  /** For a codec of your own, whose alphabet is refused as ours are. */
  constructor(kind: SpecificationErrorKind, message: string) {
    super(message);
    this.kind = kind;
  }
}

export function demand(
  holds: boolean,
  kind: SpecificationErrorKind,
  message: string,
): asserts holds {
  if (!holds) throw new SpecificationError(kind, message);
}
