import { hasOwn } from '../host/trust.js';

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
