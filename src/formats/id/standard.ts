// Well-known IDs that are numbers of a fixed width.

import { refuseType } from '../../core/arguments.js';
import { defineRadixPreset, type Radix } from '../../numbers/radix/radix.js';
import { matches } from '../../platform/patterns.js';
import { once } from '../../platform/self-test.js';
import * as data from '../../presets/alphabets.js';
import { BASE58_FLICKR, BASE62 } from '../../presets/base36-58-62.js';
import { createIdType, type Extension, type IdKind } from './create-id-type.js';
import type { IdFormat } from './format.js';
import type { HasJsonSchema, Id, IdType, TimedIdType } from './id-type.js';
import { ownRadixFormat, ownRadixPatterns } from './positional.js';
import type { TextPatterns } from './standard-schema.js';
import { timedMembers } from './timed.js';
import { KSUID_TIME, stampVersion4, ULID_TIME, UUID_TIME, type Timestamp } from './timestamp.js';

type NumberKind<Name extends string> = Omit<IdKind<Name>, 'createFormat' | 'patterns'> & {
  encoding: Radix;
};

function defineNumberId<Name extends string, Extras = unknown>(
  kind: NumberKind<Name>,
  extend?: Extension<Name, Extras>,
): IdType<Name> & HasJsonSchema & Extras {
  const { prefix, encoding, bits } = kind;
  const createFormat = (): IdFormat => ownRadixFormat(encoding, bits);
  const patterns = (): TextPatterns => ownRadixPatterns(prefix, encoding, bits);
  return createIdType({ ...kind, createFormat, patterns }, extend);
}

const defineTimedId = <Name extends string>(
  timestamp: Timestamp,
  kind: NumberKind<Name>,
): TimedIdType<Name> & HasJsonSchema =>
  defineNumberId(kind, (type, write) => timedMembers(timestamp, type, write));

/**
 * A UUID as 22 symbols of `BASE58_FLICKR`, as the `short-uuid` package writes it. `random` gives
 * version 4.
 *
 * @example
 * ShortUuid.fromBytes(Uuid.toBytes(Uuid.MAX)); // => 'xBuEXKpA6iqZQK5Kf2TnkV'
 */
export const ShortUuid = /* @__PURE__ */ defineNumberId({
  name: 'ShortUuid',
  bits: 128,
  prefix: '',
  encoding: BASE58_FLICKR,
  stamp: stampVersion4,
});
/** The type of the IDs that `ShortUuid` makes and checks. */
export type ShortUuid = Id<'ShortUuid'>;

/**
 * ULIDs: 26 symbols of Crockford's base32, read as `BASE32_CROCKFORD` reads them. `random` gives
 * 48 bits of milliseconds, then 80 random bits.
 *
 * @example
 * Ulid.MAX; // => '7ZZZZZZZZZZZZZZZZZZZZZZZZZ'
 */
export const Ulid = /* @__PURE__ */ defineTimedId(ULID_TIME, {
  name: 'Ulid',
  bits: 128,
  prefix: '',
  encoding: /* @__PURE__ */ defineRadixPreset(data.BASE32_CROCKFORD),
});
/** The type of the IDs that `Ulid` makes and checks. */
export type Ulid = Id<'Ulid'>;

/**
 * KSUIDs: 27 symbols of `BASE62`. `random` gives 32 bits of seconds since May 2014, then 128 random
 * bits.
 *
 * @example
 * Ksuid.MAX; // => 'aWgEPTl1tmebfsQzFP4bxwgy80V'
 */
export const Ksuid = /* @__PURE__ */ defineTimedId(KSUID_TIME, {
  name: 'Ksuid',
  bits: 160,
  prefix: '',
  encoding: BASE62,
});
/** The type of the IDs that `Ksuid` makes and checks. */
export type Ksuid = Id<'Ksuid'>;

const typeIdRadix = /* @__PURE__ */ once(() =>
  defineRadixPreset({ symbols: '0123456789abcdefghjkmnpqrstvwxyz' }),
);

/**
 * Defines the TypeIDs (version 0.3) of one type: the prefix, `_` unless the prefix is empty, and 26
 * symbols in lower case. A new one is a UUID of version 7, and `next` shares `UuidV7`'s sequence.
 *
 * @throws {RangeError} unless the prefix is up to 63 of `a` to `z`, with `_` only inside.
 * @example
 * defineTypeId('user').from(1); // => 'user_00000000000000000000000001'
 */
export function defineTypeId<Prefix extends string>(
  prefix: Prefix,
): TimedIdType<`TypeId<${Prefix}>`> & HasJsonSchema {
  if (typeof prefix !== 'string') refuseType('the prefix', 'a string', prefix);
  if (!matches(prefix, /^([a-z]([a-z_]{0,61}[a-z])?)?$/)) {
    throw new RangeError('a TypeID prefix is up to 63 letters from a to z, with "_" only inside');
  }
  return defineTimedId(UUID_TIME, {
    name: `TypeId<${prefix}>` as const,
    bits: 128,
    prefix: prefix === '' ? '' : `${prefix}_`,
    encoding: typeIdRadix(),
  });
}
