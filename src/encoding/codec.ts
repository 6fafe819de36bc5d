import type { DecodeError } from './error.js';

/** Binary input: any view or buffer, from any realm, at any offset, shared or resizable. */
export type BytesLike = ArrayBufferView | ArrayBufferLike;

/** Text to decode: a string, or its ASCII bytes. */
export type TextLike = string | BytesLike;

/**
 * A plain `Uint8Array` that owns a buffer of exactly its length. This spelling means
 * `Uint8Array<ArrayBuffer>` from TypeScript 5.7, and still compiles before it.
 */
export type Bytes = ReturnType<typeof Uint8Array.of>;

/** What the `try` methods return in place of throwing a `DecodeError`. */
export type DecodeResult<Value = Bytes> =
  { ok: true; value: Value } | { ok: false; error: DecodeError };

/** Anything that turns bytes into text and back. */
export interface Codec {
  encode(bytes: Uint8Array): string;
  decode(text: string): Uint8Array;
}

/** What each of this package's byte codecs offers. Its methods work detached. */
export interface StrictCodec extends Codec {
  /**
   * Writes `bytes` as text.
   * @throws {TypeError} if `bytes` is no view or buffer, or is detached.
   * @throws {RangeError} if the text would be longer than the engine's longest string.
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
