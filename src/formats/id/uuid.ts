import { toBytes, toText, type Bytes } from '../../core/arguments.js';
import { orThrow } from '../../core/fault.js';
import { asString } from '../../core/text/text.js';
import { createIdType, type Extension, type IdKind } from './create-id-type.js';
import type { HasJsonSchema, Id, IdType, TimedIdType, UuidType } from './id-type.js';
import { PLAIN_HEX } from './plain-hex.js';
import { timedMembers } from './timed.js';
import { stampVersion4, UUID_TIME } from './timestamp.js';
import { readAnyUuid, uuidFormat, uuidPatterns } from './uuid-format.js';

const UUID: IdKind<'Uuid'> = {
  name: 'Uuid',
  bits: 128,
  prefix: '',
  encoding: PLAIN_HEX,
  createFormat: uuidFormat,
  patterns: uuidPatterns,
  stamp: stampVersion4,
};

/** A GUID has its first three groups lowest byte first. This turns either order into the other. */
function swapGroups(bytes: Bytes): Bytes {
  bytes.subarray(0, 4).reverse();
  bytes.subarray(4, 6).reverse();
  bytes.subarray(6, 8).reverse();
  return bytes;
}

const uuidMembers: Extension<'Uuid', Omit<UuidType, keyof IdType>> = (type, write) => ({
  parseAny: (text) => write(orThrow(readAnyUuid(asString(toText(text))))),
  fromGuidBytes: (bytes) => type.fromBytes(swapGroups(new Uint8Array(toBytes(bytes)))),
  toGuidBytes: (id) => swapGroups(type.toBytes(id)),
});

/**
 * RFC 9562's UUIDs, written in lower case. `parse` takes either case and any version, and `random`
 * gives version 4.
 *
 * @example
 * Uuid.from(255); // => '00000000-0000-0000-0000-0000000000ff'
 */
export const Uuid: UuidType & HasJsonSchema = /* @__PURE__ */ createIdType(UUID, uuidMembers);
/** The type of the IDs that `Uuid` makes and checks. */
export type Uuid = Id<'Uuid'>;

/**
 * `Uuid`, with the same brand and reading any version, but its new IDs are of version 7: 48 bits of
 * milliseconds first, so that they sort by time.
 *
 * @example
 * UuidV7.minAt(new Date('2026-01-01')); // => '019b76da-a800-7000-8000-000000000000'
 */
export const UuidV7: UuidType & TimedIdType<'Uuid'> & HasJsonSchema = /* @__PURE__ */ createIdType(
  UUID,
  (type, write) => ({ ...uuidMembers(type, write), ...timedMembers(UUID_TIME, type, write) }),
);
/** The type of the IDs that `UuidV7` makes and checks. */
export type UuidV7 = Id<'Uuid'>;
