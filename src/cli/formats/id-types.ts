import { defineTypeId, Ksuid, ShortUuid, Ulid, Uuid, UuidV7, type IdType } from '../../index.js';

/** What `id --type` takes. Only a TypeID has a use for the prefix. */
export const ID_TYPES = new Map<string, (prefix: string) => IdType>([
  ['uuid', () => Uuid],
  ['uuidv7', () => UuidV7],
  ['short-uuid', () => ShortUuid],
  ['ulid', () => Ulid],
  ['ksuid', () => Ksuid],
  ['typeid', defineTypeId],
]);
