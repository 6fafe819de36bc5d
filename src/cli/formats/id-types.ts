import { defineTypeId, Ksuid, ShortUuid, Ulid, Uuid, type IdType } from '../../index.js';

/** What `id --type` takes. Only a TypeID has a use for the prefix. */
export const ID_TYPES = new Map<string, (prefix: string) => IdType>([
  ['uuid', () => Uuid],
  ['short-uuid', () => ShortUuid],
  ['ulid', () => Ulid],
  ['ksuid', () => Ksuid],
  ['typeid', defineTypeId],
]);
