// Only compiled, never run: by this project's TypeScript, by 5.0 and by the newest.

import {
  BASE58,
  BASE64,
  DecodeError,
  defineCode,
  defineEncoding,
  defineId,
  HEX,
  Id64,
  IntegerCodec,
  createDecodeStream,
  Radix,
  withCipher,
  Z85,
} from 'data-encoding';
import type { Codec, CodeType, Encoding, FullCodec, IdOf, IdType } from 'data-encoding';

declare const unknownSymbols: string;
export const encodings: Encoding[] = [
  defineEncoding({ symbols: '01234567', padding: '=' }),
  defineEncoding({ symbols: 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/' }),
  defineEncoding({ symbols: unknownSymbols }),
  defineEncoding(BASE64.specification().toJSON()),
  // @ts-expect-error three symbols
  defineEncoding({ symbols: '012' }),
  // @ts-expect-error a repeated symbol
  defineEncoding({ symbols: '0120' }),
  // @ts-expect-error sixty-five symbols
  defineEncoding({ symbols: 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/=' }),
  // @ts-expect-error a misspelt field
  defineEncoding({ symbols: '01', pading: '=' }),
];

export const accepted = [
  crypto.subtle.digest('SHA-256', HEX.decode('00')),
  new Blob([BASE58.decode('2'), Z85.decode('00')]).stream().pipeThrough(createDecodeStream(HEX)),
  [Uint8Array.of(1)].map(BASE64.encode),
  BASE64.encode(new DataView(new SharedArrayBuffer(1))),
];
// @ts-expect-error a string is not bytes
BASE64.encode('text');

export const codecs: Codec[] = [BASE64, BASE58, Z85];
export const integer: bigint = new IntegerCodec(BASE58).decode('2');

export function describe(text: string): number {
  const result = HEX.tryDecode(text);
  // @ts-expect-error the result must be checked first
  void result.value.length;
  return result.ok ? result.value.length : (result.error satisfies DecodeError).position;
}

export const UserId = defineId({ name: 'UserId', bits: 64 });
export const PostId = defineId({ name: 'PostId', bits: 64 });
export const user: IdOf<typeof UserId> = UserId.random();
export const plain: string = user;
export const ready: Id64 = Id64.from(1);
export const narrowed = (value: unknown): bigint =>
  UserId.is(value) ? UserId.toSigned(value) : 0n;
// @ts-expect-error two kinds of ID don't mix
export const post: IdOf<typeof PostId> = user;
// @ts-expect-error nor do their methods
PostId.toSigned(user);
// @ts-expect-error a string must be parsed first
UserId.toSigned(plain);

export const Pin = defineCode({ name: 'Pin', alphabet: '0123456789', length: 6 });
export const pin: IdOf<typeof Pin> = Pin.random();
export const codeTypes: CodeType[] = [
  Pin,
  defineCode({ name: 'A', alphabet: BASE58, length: 6, check: 'crc32' }),
  defineCode({ name: 'B', alphabet: HEX, length: 6, group: { size: 2, separator: ' ' } }),
  // @ts-expect-error an unknown check
  defineCode({ name: 'C', alphabet: HEX, length: 6, check: 'luhn' }),
];
// @ts-expect-error a code is not an ID
UserId.toSigned(pin);
// @ts-expect-error a string must be parsed first
Pin.toUnsigned('123456');

const key = new Uint8Array(16);
export const cipher: FullCodec = withCipher(Radix.from(BASE58, { fixedWidth: true }), { key });
// @ts-expect-error a key is bytes
withCipher(HEX, { key: 'secret' });

// An `IdType` of the user's own needs no JSON Schema.
const { validate } = UserId['~standard'];
export const own: IdType<'UserId'> = {
  ...UserId,
  '~standard': { version: 1, vendor: 'mine', validate },
};
