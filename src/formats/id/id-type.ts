import type { Bytes, BytesLike, IntegerLike, TextLike } from '../../core/arguments.js';
import type { Codec, DecodeResult } from '../../core/codec/types.js';

/** A string that TypeScript keeps apart from other kinds of ID. The brand exists only in types. */
export type Id<Name extends string = string> = string & { readonly __id: Name };

/** The ID that an `IdType` makes: `type UserId = IdOf<typeof UserId>`. */
export type IdOf<Type extends { readonly MIN: string }> = Type['MIN'];

/** What `defineId` takes. */
export interface IdOptions<Name extends string> {
  /** The brand, and the name in messages. */
  name: Name;
  /** The size of the value, up to 65,536. */
  bits: number;
  /** How the value's big-endian bytes are written. Default: `BASE64URL_NOPAD`. */
  encoding?: Codec;
  /** A text that starts every ID, such as `'user_'`. */
  prefix?: string;
  /**
   * With a `Radix` as the encoding, writes the value as a number that is padded on the left to the
   * width of `MAX`. Without it, the IDs of a radix vary in length, unless that has `fixedWidth`.
   */
  positional?: boolean;
}

/**
 * One kind of ID. It is frozen, and its methods work detached. Each method that takes an ID checks
 * it as `parse` does.
 */
export interface IdType<Name extends string = string> {
  /** The brand, and the name in messages. */
  readonly name: Name;
  /** The size of the value. */
  readonly bits: number;
  /** The text that starts every ID; empty for none. */
  readonly prefix: string;
  /** The codec that writes the rest. */
  readonly encoding: Codec;
  /** The ID of 0. */
  readonly MIN: Id<Name>;
  /** The ID of `2 ** bits - 1`. */
  readonly MAX: Id<Name>;
  /**
   * The ID of a value in the signed or the unsigned range.
   * @throws {RangeError} for a fraction, an unsafe number or a value out of both ranges.
   */
  from(value: IntegerLike): Id<Name>;
  /** The value in two's complement, as an SQL `BIGINT` holds it. */
  toSigned(id: Id<Name>): bigint;
  /** The value, from 0 to `2 ** bits - 1`. */
  toUnsigned(id: Id<Name>): bigint;
  /**
   * The ID of `ceil(bits / 8)` big-endian bytes.
   * @throws {RangeError} for another count, or a value past `bits`.
   */
  fromBytes(bytes: BytesLike): Id<Name>;
  /** The value as `ceil(bits / 8)` big-endian bytes, in an array of their own. */
  toBytes(id: Id<Name>): Bytes;
  /**
   * Checks a text, and returns its canonical form.
   * @throws {DecodeError} with the position counted from the start of the prefix.
   */
  parse(text: TextLike): Id<Name>;
  /** As `parse`, but returns the `DecodeError`. */
  tryParse(text: TextLike): DecodeResult<Id<Name>>;
  /** Whether `value` is an ID in its canonical form, so that `===` works on it. Never throws. */
  is(value: unknown): value is Id<Name>;
  /** A new ID from `crypto.getRandomValues`, with the time or the version if its kind has one. */
  random(): Id<Name>;
  /** -1, 0 or 1, by unsigned value; fit for `sort`. */
  compare(a: Id<Name>, b: Id<Name>): number;
  /** Standard Schema, version 1: validators and frameworks take an `IdType` as a schema. */
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      value: unknown,
    ) =>
      | { readonly value: Id<Name>; readonly issues?: undefined }
      | { readonly issues: readonly { readonly message: string }[] };
    readonly types?: { readonly input: string; readonly output: Id<Name> };
  };
}

/**
 * Standard JSON Schema, version 1, which every ID and code type of this package has. Each function
 * gives a string with a `pattern`, which is the same for every `target`.
 *
 * @example
 * Id32['~standard'].jsonSchema.output({ target: 'openapi-3.0' }); // => { type: 'string', pattern: '^[\\-0-9A-Z_a-z]{6}$' }
 */
export interface HasJsonSchema {
  /** What it adds to Standard Schema. */
  readonly '~standard': {
    readonly jsonSchema: {
      /** Its pattern matches every text that `parse` takes. */
      readonly input: (options: { readonly target: string }) => Record<string, unknown>;
      /** Its pattern matches every canonical text, and fixes the prefix, the symbols and the length. */
      readonly output: (options: { readonly target: string }) => Record<string, unknown>;
    };
  };
}

/**
 * A kind of ID that starts with a time, and so sorts by it. A `time` is a `Date`, or whole
 * milliseconds since 1970. A KSUID keeps only its seconds.
 */
export interface TimedIdType<Name extends string = string> extends IdType<Name> {
  /**
   * A new ID, greater than every one that `next` gave before, unless the clock has gone back by more
   * than 10 seconds. Each has at least 32 fresh random bits.
   */
  next(): Id<Name>;
  /**
   * The time that an ID holds.
   * @throws {RangeError} for a UUID, or a TypeID, that is not of version 7.
   */
  timeOf(id: Id<Name>): Date;
  /**
   * A random ID of that time, for filling in old rows.
   * @throws {RangeError} for an invalid `Date`, or a time that the format cannot hold.
   */
  randomAt(time: Date | number): Id<Name>;
  /**
   * The least ID of that time, for range queries.
   * @throws {RangeError} as `randomAt` does.
   */
  minAt(time: Date | number): Id<Name>;
  /**
   * The greatest ID of that time, for range queries.
   * @throws {RangeError} as `randomAt` does.
   */
  maxAt(time: Date | number): Id<Name>;
}

/** The type of `Uuid`, which also knows the other forms and byte order of a UUID. */
export interface UuidType extends IdType<'Uuid'> {
  /**
   * As `parse`, and also reads `{…}`, `urn:uuid:…` and 32 bare digits.
   * @throws {DecodeError} with the position counted from the start of the whole text.
   */
  parseAny(text: TextLike): Id<'Uuid'>;
  /**
   * The UUID of 16 bytes in the order of Windows, .NET and SQL Server.
   * @throws {RangeError} for another count.
   */
  fromGuidBytes(bytes: BytesLike): Id<'Uuid'>;
  /** The 16 bytes in that order, in an array of their own. */
  toGuidBytes(id: Id<'Uuid'>): Bytes;
}
