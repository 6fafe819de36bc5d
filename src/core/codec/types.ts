import type { Bytes, BytesLike, TextLike } from '../arguments.js';
import type { DecodeError } from '../errors.js';

/**
 * What the `try` methods return in place of throwing a `DecodeError`.
 *
 * @example
 * const { ok, value, error } = HEX.tryDecode('0g');
 * (ok ? value.length : error.position); // => 1
 */
export type DecodeResult<Value = Bytes> =
  | { ok: true; value: Value; error?: undefined }
  | { ok: false; error: DecodeError; value?: undefined };

/** Anything that turns bytes into text and back. */
export interface Codec {
  /** Writes `bytes` as text, and leaves them as they are. */
  encode(bytes: Uint8Array): string;
  /** Gives back the bytes that `encode` wrote as `text`, and throws for a text that it refuses. */
  decode(text: string): Uint8Array;
}

/** A codec that refuses bad text with a `DecodeError`. Its methods work detached. */
export interface StrictCodec extends Codec {
  /**
   * Writes `bytes` as text.
   * @throws {TypeError} if `bytes` is no view or buffer, or is detached.
   * @throws {RangeError} if the text would be longer than the runtime's longest string.
   */
  encode(bytes: BytesLike): string;
  /**
   * Reads `text` back.
   * @throws {DecodeError} at the first fault.
   */
  decode(text: TextLike): Bytes;
  /** As `decode`, but returns the `DecodeError`. */
  tryDecode(text: TextLike): DecodeResult;
  /** Whether `decode` would succeed. */
  isValid(text: TextLike): boolean;
}

/**
 * What each of this package's codecs of bytes offers, so that any can take another's place. It is
 * frozen.
 *
 * @example
 * [BASE64, BASE58, Z85].map((codec) => codec.encodeText('hi')); // => ['aGk=', '8wr', 'xLv']
 */
export interface ByteCodec extends StrictCodec {
  /**
   * Writes the text as ASCII into `output`, which may overlap `bytes`, and returns its length.
   * @throws {RangeError} before any write, if `output` is too small.
   */
  encodeInto(bytes: BytesLike, output: BytesLike): number;
  /**
   * Writes the bytes into `output` and returns their count. `decodeInto(b, b)` works in place.
   * @throws {DecodeError} after which the first `written` bytes of `output` are right.
   * @throws {RangeError} if `output` is too small, or starts inside `text`.
   */
  decodeInto(text: TextLike, output: BytesLike): number;
  /**
   * Encodes a string's UTF-8 bytes.
   * @throws {TypeError} for a lone surrogate.
   */
  encodeText(text: string): string;
  /**
   * Decodes, and reads the bytes as UTF-8. A leading U+FEFF is kept.
   * @throws {TypeError} for invalid UTF-8, with its index. `bytesToString` reads other charsets.
   * @throws {RangeError} if the result would be longer than the runtime's longest string.
   */
  decodeText(text: TextLike): string;
}

/** A `ByteCodec` that says how strict it is, as each that this package ships or composes does. */
export interface FullCodec extends ByteCodec {
  /**
   * Whether each byte string has just one accepted text, so that texts can be compared in the place
   * of their bytes. Around a codec that does not say, it is false.
   */
  readonly isCanonical: boolean;
}
