import { once } from '../../platform/self-test.js';
import { checkCount, refuseType, toBytes, type Bytes, type BytesLike } from '../arguments.js';
import { Fault } from '../fault.js';
import { checkOptions } from '../options.js';
import { createCodec, type Core } from './create.js';
import { withIntoForms } from './into-forms.js';
import type { Codec, FullCodec } from './types.js';
import { checkCodec, coreOf, saysCanonical } from './user-codec.js';

/** What `withChecksum` takes. */
export interface ChecksumOptions {
  /** How many bytes of the digest are kept, from 1 to 1,024. */
  size: number;
  /** A synchronous hash of at least `size` bytes. It is given a copy of the data. */
  digest: (bytes: Bytes) => BytesLike;
}

const MAX_SIZE = 1024;

const MISMATCH = 'the checksum does not match the data, and cannot tell where the text is wrong';

function checksummed(codec: Codec, { size, digest }: ChecksumOptions): Core {
  const inner = coreOf(codec);

  function checksumOf(data: Bytes, length: number): Uint8Array {
    const hash = toBytes(digest(data.slice(0, length)), "digest's result");
    if (hash.length >= size) return hash;
    throw new RangeError(`the digest gave ${hash.length} bytes, and size is ${size}`);
  }

  return {
    layer: { codec, addedBytes: size },
    encode(bytes) {
      // Copied before the digest runs, since `bytes` may be scratch memory.
      const { length } = bytes;
      const joined = new Uint8Array(length + size);
      joined.set(bytes);
      const checksum = checksumOf(joined, length);
      for (let i = 0; i < size; i++) joined[length + i] = checksum[i]!;
      return inner.encode(joined);
    },
    decode(text) {
      const joined = inner.decode(text, false);
      if (joined instanceof Fault) return joined;
      const length = joined.length - size;
      if (length < 0) {
        return new Fault('length', text.length, `too short for a checksum of ${size} bytes`);
      }
      const checksum = checksumOf(joined, length);
      let difference = 0;
      for (let i = 0; i < size; i++) difference |= joined[length + i]! ^ checksum[i]!;
      return difference === 0 ? joined.slice(0, length) : new Fault('checksum', 0, MISMATCH);
    },
  };
}

/**
 * A codec that appends the first `size` bytes of `digest(bytes)`. Decoding verifies and removes
 * them; a mismatch is a `checksum` error at 0, and gives no bytes.
 *
 * @throws {TypeError | RangeError} for an option that is missing, unknown or out of range.
 * @example
 * const digest = (bytes: Uint8Array) => Uint8Array.of(bytes.reduce((sum, byte) => sum + byte, 0));
 * withChecksum(HEX, { size: 1, digest }).encode(Uint8Array.of(1, 2)); // => '010203'
 */
export function withChecksum(codec: Codec, options: ChecksumOptions): FullCodec {
  checkCodec(codec);
  checkOptions(options, { size: 'number', digest: 'function' });
  const size = checkCount('size', options.size, MAX_SIZE);
  const { digest } = options;
  if (typeof digest !== 'function') refuseType('digest', 'a function', digest);
  return createCodec(
    { isCanonical: saysCanonical(codec) },
    once(() => withIntoForms(checksummed(codec, { size, digest }))),
  );
}
