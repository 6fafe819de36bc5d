/**
 * A program may load both the ESM and the CommonJS build. `instanceof` a class that declares its
 * own `brand` holds whichever copy threw; a user's subclass keeps the usual test.
 */
export class BrandedError extends Error {
  declare protected static readonly brand?: string;

  override name = (this.constructor as typeof BrandedError).brand!;

  static override [Symbol.hasInstance](value: unknown): boolean {
    return Object.hasOwn(this, 'brand')
      ? ((value as object | null)?.constructor as typeof this | undefined)?.brand === this.brand
      : super[Symbol.hasInstance](value);
  }
}
