// Only compiled, never run: by this project's TypeScript, by 5.0 and by the newest.

import {
  BASE58,
  BASE64,
  DecodeError,
  defineEncoding,
  defineId,
  HEX,
  Id64,
  IntegerCodec,
  createDecodeStream,
  Z85,
} from 'data-encoding';
import type { Codec, Encoding, IdOf } from 'data-encoding';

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
