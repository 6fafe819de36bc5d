import { hasOwn } from '../platform/self-test.js';

/**
 * A program may load several builds of the package. `instanceof` a class that declares its own
 * `brand` holds whichever copy threw; a user's subclass keeps the usual test.
 */
export class BrandedError extends Error {
  declare protected static readonly brand?: string;

  override name = (this.constructor as typeof BrandedError).brand!;

  /** The fields and the message, which `JSON.stringify` would leave out. */
  toJSON(): Record<string, unknown> {
    return { ...(this as object), message: this.message };
  }
}

type Branded = { brand?: string; prototype: object };

// Defined, not declared: some compilers turn a static method into an assignment, which fails here.
Object.defineProperty(BrandedError, Symbol.hasInstance, {
  value(this: Branded, value: unknown): boolean {
    if (!hasOwn(this, 'brand')) return Function.prototype[Symbol.hasInstance].call(this, value);
    return (value as { constructor?: Branded } | null)?.constructor?.brand === this.brand;
  },
});

/**
 * Which rule a text breaks. `range` comes only from formats that read a number, such as integers,
 * IDs and base85, and `checksum` only from those that have one. New formats may bring new kinds.
 */
export type DecodeErrorKind = 'length' | 'symbol' | 'trailing' | 'padding' | 'range' | 'checksum';

const HEADLINES: Record<DecodeErrorKind, string> = {
  length: 'invalid length',
  symbol: 'invalid symbol',
  trailing: 'non-zero trailing bits',
  padding: 'invalid padding length',
  range: 'value out of range',
  checksum: 'invalid checksum',
};

/**
 * Thrown for text that cannot be decoded. The message quotes at most one character of its data.
 *
 * @example
 * const { error } = HEX.tryDecode('110x81');
 * [error?.kind, error?.position, error?.read, error?.written]; // => ['symbol', 3, 2, 1]
 */
export class DecodeError extends BrandedError {
  protected static override readonly brand = 'DecodeError';
  /** Which rule is broken. */
  declare readonly kind: DecodeErrorKind;
  /** Where, in UTF-16 code units of a string or in bytes. */
  declare readonly position: number;
  /** The position just after the last good block. */
  declare readonly read: number;
  /** How many bytes the good blocks gave. */
  declare readonly written: number;
  /** The cause, which ends the message; empty if none is known. Its wording may change. */
  declare readonly hint: string;
  /**
   * Only for the kind `checksum`: the positions of up to two mistyped characters, in order, or none
   * where the format cannot tell.
   */
  declare readonly suspects?: readonly number[];

  /** For a codec of your own, so that what is built on it reports its errors as it does ours. */
  constructor(kind: DecodeErrorKind, position: number, hint = '', read = 0, written = 0) {
    const headline = `${HEADLINES[kind]} at ${position}`;
    super(hint ? `${headline}: ${hint}` : headline);
    Object.assign(this, { kind, position, read, written, hint });
    if (kind === 'checksum') this.suspects = [];
  }
}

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

export function requireRule(
  holds: boolean,
  kind: SpecificationErrorKind,
  message: string,
): asserts holds {
  if (!holds) throw new SpecificationError(kind, message);
}
