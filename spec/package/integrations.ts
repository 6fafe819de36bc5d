// Only compiled, never run. These need other packages' types, which ask for a recent TypeScript.

import type { StandardSchemaV1 } from '@standard-schema/spec';
import { defineEncoding, Id64 } from 'data-encoding';
import { encodedTexts, specifications, verifyCodec } from 'data-encoding/testing';
import type { Arbitrary } from 'fast-check';

export const schema: StandardSchemaV1<string, Id64> = Id64;
export const inferred: StandardSchemaV1.InferOutput<typeof Id64> = Id64.MIN;
// @ts-expect-error the output is branded
export const unbranded: StandardSchemaV1.InferOutput<typeof Id64> = 'AAAAAAAAAAE';

export const texts: Arbitrary<string> = specifications().map(defineEncoding).chain(encodedTexts);
verifyCodec({ encode: (bytes) => bytes.join(), decode: () => new Uint8Array(0) });
