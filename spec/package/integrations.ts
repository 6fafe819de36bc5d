// Only compiled, never run. These need other packages' types, which ask for a recent TypeScript.

import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import {
  defineCode,
  defineEncoding,
  defineId,
  defineTypeId,
  Id64,
  Ksuid,
  ShortUuid,
  Ulid,
  Uuid,
  UuidV7,
  type IdOf,
} from 'data-encoding';
import * as mini from 'data-encoding/mini';
import { encodedTexts, specifications, verifyCodec } from 'data-encoding/testing';
import type { Arbitrary } from 'fast-check';

export const schema: StandardSchemaV1<string, Id64> = Id64;
export const inferred: StandardSchemaV1.InferOutput<typeof Id64> = Id64.MIN;
// @ts-expect-error the output is branded
export const unbranded: StandardSchemaV1.InferOutput<typeof Id64> = 'AAAAAAAAAAE';

const Key = defineCode({ name: 'Key', alphabet: mini.BASE62, length: 22 });
export const code: StandardSchemaV1<string, IdOf<typeof Key>> = Key;
export const described: StandardJSONSchemaV1<string, Id64> = Id64;
export const allDescribed: StandardJSONSchemaV1<string, string>[] = [
  Key,
  defineId({ name: 'Row', bits: 32 }),
  defineTypeId('user'),
  Ksuid,
  ShortUuid,
  Ulid,
  Uuid,
  UuidV7,
];
// @ts-expect-error only the main entry has this option
new mini.Radix('01', { fixedWidth: true });

export const texts: Arbitrary<string> = specifications().map(defineEncoding).chain(encodedTexts);
verifyCodec({ encode: (bytes) => bytes.join(), decode: () => new Uint8Array(0) });
