import { FF1 } from '@noble/ciphers/ff1.js';
import { toBytes, type BytesLike } from '../core/arguments.js';
import { createCodec, type Core } from '../core/codec/create.js';
import { withIntoForms } from '../core/codec/into-forms.js';
import type { Limits } from '../core/codec/limits.js';
import type { Codec, FullCodec } from '../core/codec/types.js';
import { checkCodec, coreOf, saysCanonical, sizeFault } from '../core/codec/user-codec.js';
import { Fault } from '../core/fault.js';
import { checkOptions } from '../core/options.js';
import { byteLimit } from '../core/streams/limits.js';
import { once } from '../platform/self-test.js';
import { viewUtf8 } from '../platform/utf8.js';

/** What `withCipher` takes. */
export interface CipherOptions {
  /** A secret of 16, 24 or 32 random bytes. It is copied. */
  key: BytesLike;
  /**
   * Bytes, or a string as UTF-8, which need not be secret. Each tweak gives unrelated texts, so one
   * key can serve several tables. Default: empty.
   */
  tweak?: BytesLike | string;
}

/** What `withCipher` gives. */
export interface CipherCodec extends FullCodec {
  /** The shortest value, in bytes: 3, unless the inner codec needs more. */
  readonly minLength: number;
  /** The longest value, in bytes: 1,024, unless the inner codec takes fewer. */
  readonly maxLength: number;
}

const KEY_SIZES = [16, 24, 32];

/** FF1 is unsafe on fewer than a million values. */
const MIN_LENGTH = 3;
const MAX_LENGTH = 1024;

function limitsAround(codec: Codec): Limits {
  const { minLength = 0 } = codec as Partial<Limits>;
  const limits = {
    minLength: minLength > MIN_LENGTH ? minLength : MIN_LENGTH,
    maxLength: Math.min(byteLimit(codec), MAX_LENGTH),
  };
  if (limits.minLength <= limits.maxLength) return limits;
  throw new RangeError(
    `the codec must take some count of bytes from ${MIN_LENGTH} to ${MAX_LENGTH}`,
  );
}

function enciphered(codec: Codec, cipher: ReturnType<typeof FF1>, limits: Limits): Core {
  const { minLength, maxLength } = limits;
  const inner = coreOf(codec);
  const fits = (size: number): boolean => size >= minLength && size <= maxLength;
  const explain = (size: number, advice: string): string =>
    `the cipher takes ${minLength} to ${maxLength} bytes, not ${size}; ${advice}`;
  return {
    layer: { codec },
    encode(bytes) {
      const size = bytes.length;
      if (fits(size)) return inner.encode(new Uint8Array(cipher.encrypt(Array.from(bytes))));
      const advice =
        size < minLength ? `pad the value to ${minLength * 8} bits` : 'split the value';
      throw new RangeError(explain(size, advice));
    },
    decode(text) {
      const bytes = inner.decode(text, false);
      if (bytes instanceof Fault) return bytes;
      const size = bytes.length;
      if (fits(size)) return new Uint8Array(cipher.decrypt(Array.from(bytes)));
      const { position } = sizeFault(inner, text, bytes, size < minLength ? minLength : maxLength)!;
      return new Fault('length', position, explain(size, 'pass one whole text that encode wrote'));
    },
  };
}

/**
 * A codec that enciphers the bytes, keeping their count, before `codec` writes them. The cipher is
 * FF1 of NIST SP 800-38G, with AES and radix 256. It hides the order and the count of IDs, but signs
 * nothing: any text of the right shape reads as some value, and a new key changes every text.
 *
 * A value of fewer than 3 or more than 1,024 bytes is a `RangeError`, and its text a `length` error.
 *
 * @throws {TypeError | RangeError} for an option that is missing, unknown or of a wrong size.
 * @example
 * const key = HEX.decode('000102030405060708090a0b0c0d0e0f');
 * const encoding = withCipher(Radix.from(BASE62, { fixedWidth: true }), { key });
 * const OrderId = defineId({ name: 'OrderId', bits: 32, encoding });
 * [OrderId.from(1), OrderId.from(2)]; // => ['1Ho3lF', '3s7nyP']
 */
export function withCipher(codec: Codec, options: CipherOptions): CipherCodec {
  checkCodec(codec);
  const { key, tweak = '' } = checkOptions(options, { key: 'any', tweak: 'any' });
  if (typeof key === 'string') {
    throw new TypeError('key must be bytes, not a string; use HEX.decode or BASE64.decode');
  }
  const ownKey = new Uint8Array(toBytes(key, 'key'));
  if (!KEY_SIZES.includes(ownKey.length)) {
    throw new RangeError(`key must have 16, 24 or 32 bytes, not ${ownKey.length}`);
  }
  const tweakBytes = typeof tweak === 'string' ? viewUtf8(tweak) : toBytes(tweak, 'tweak');
  const cipher = FF1(256, ownKey, new Uint8Array(tweakBytes));
  const limits = limitsAround(codec);
  return createCodec(
    { isCanonical: saysCanonical(codec), ...limits },
    once(() => withIntoForms(enciphered(codec, cipher, limits))),
  );
}
