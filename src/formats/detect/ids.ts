// The readings of a text as an ID.

import { match } from '../../platform/patterns.js';
import { attempt } from '../../platform/self-test.js';
import type { Id, TimedIdType } from '../id/id-type.js';
import { defineTypeId, Ksuid, Ulid } from '../id/standard.js';
import { UuidV7 } from '../id/uuid.js';
import { costOf } from './cost.js';
import type { RankedReading } from './reading.js';

const ULID_RARITY = 2;

/**
 * Most 20-byte values in base62 are valid KSUIDs too. Only the time tells them apart, so a KSUID
 * comes first if that is in the first quarter of its range, which ends in 2048.
 */
const ksuidRarity = (bytes: Uint8Array): number => (bytes[0]! < 0x40 ? 0 : 4);

/** Without a prefix, a TypeID is a ULID in lower case, which gives the same bytes and time. */
const TYPE_ID = /^([a-z](?:[a-z_]{0,61}[a-z])?)_[\da-z]{26}$/;

function asId<Name extends string>(
  type: TimedIdType<Name>,
  text: string,
  rarityOf: (bytes: Uint8Array) => number,
): RankedReading[] {
  const id: Id<Name> | undefined = type.tryParse(text).value;
  if (id === undefined) return [];
  const bytes = type.toBytes(id);
  // A UUID or a TypeID holds a time only if it is of version 7.
  const time = attempt(() => type.timeOf(id));
  return [{ name: type.name, bytes, time, cost: costOf(text, id, bytes, rarityOf(bytes)) }];
}

function asTypeId(text: string): RankedReading[] {
  const label = match(text, TYPE_ID)?.[1];
  if (label === undefined) return [];
  const readings = asId(defineTypeId(label), text, () => 0);
  return readings.map((reading) => ({ ...reading, name: 'defineTypeId', label }));
}

export const asIds = (text: string): RankedReading[] => [
  ...asId(UuidV7, text, () => 0),
  ...asId(Ulid, text, () => ULID_RARITY),
  ...asId(Ksuid, text, ksuidRarity),
  ...asTypeId(text),
];
