import type { IdType } from '../../id/id-type.js';
import { defineTypeId, Ksuid, ShortUuid, Ulid } from '../../id/standard.js';
import { Uuid } from '../../id/uuid.js';

/** What `id --type` takes. Only a TypeID has a use for the prefix. */
export const ID_TYPES = new Map<string, (prefix: string) => IdType>([
  ['uuid', () => Uuid],
  ['short-uuid', () => ShortUuid],
  ['ulid', () => Ulid],
  ['ksuid', () => Ksuid],
  ['typeid', defineTypeId],
]);
