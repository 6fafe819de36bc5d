import { tablesOf } from '../../core/alphabet/introspect.js';
import { BASE64URL_NOPAD } from '../../presets/base64.js';
import { bitStreamFormat } from './bytewise.js';
import { createIdType } from './create-id-type.js';
import { defineIdWith } from './define-id.js';
import type { HasJsonSchema, Id, IdOptions, IdType } from './id-type.js';
import { patternsOf } from './text-patterns.js';

/**
 * Defines a kind of ID: a branded string that holds an integer of a fixed size.
 *
 * @throws {TypeError | RangeError} for an option that is missing, unknown or out of range, or for
 * `bits` that break the encoding's `minLength` or `maxLength`.
 * @example
 * const UserId = defineId({ name: 'UserId', bits: 32, prefix: 'user_' });
 * UserId.from(1); // => 'user_AAAAAQ'
 */
export function defineId<Name extends string>(
  options: IdOptions<Name>,
): IdType<Name> & HasJsonSchema {
  return defineIdWith(BASE64URL_NOPAD, options);
}

/** What `defineId` gives for these options, without importing what other options need. */
function defineIdPreset<Name extends string>(
  name: Name,
  bits: number,
): IdType<Name> & HasJsonSchema {
  const encoding = BASE64URL_NOPAD;
  return createIdType({
    name,
    bits,
    prefix: '',
    encoding,
    createFormat: () => bitStreamFormat(encoding, tablesOf(encoding), bits),
    patterns: () => patternsOf('', tablesOf(encoding), `${encoding.encodeLength(bits / 8)}`),
  });
}

/**
 * 16-bit IDs of 3 URL-safe characters.
 *
 * @example
 * Id16.from(1000); // => 'A-g'
 */
export const Id16 = /* @__PURE__ */ defineIdPreset('Id16', 16);
/** The type of the IDs that `Id16` makes and checks. */
export type Id16 = Id<'Id16'>;

/**
 * 32-bit IDs of 6 URL-safe characters.
 *
 * @example
 * Id32.from(1000); // => 'AAAD6A'
 */
export const Id32 = /* @__PURE__ */ defineIdPreset('Id32', 32);
/** The type of the IDs that `Id32` makes and checks. */
export type Id32 = Id<'Id32'>;

/**
 * 64-bit IDs of 11 URL-safe characters.
 *
 * @example
 * Id64.from(1000); // => 'AAAAAAAAA-g'
 */
export const Id64 = /* @__PURE__ */ defineIdPreset('Id64', 64);
/** The type of the IDs that `Id64` makes and checks. */
export type Id64 = Id<'Id64'>;

/**
 * 128-bit IDs of 22 URL-safe characters.
 *
 * @example
 * Id128.from(1000); // => 'AAAAAAAAAAAAAAAAAAAD6A'
 */
export const Id128 = /* @__PURE__ */ defineIdPreset('Id128', 128);
/** The type of the IDs that `Id128` makes and checks. */
export type Id128 = Id<'Id128'>;
