import type { BytesLike, StrictCodec, TextLike } from './codec.js';
import type { Specification } from './specification.js';

/** What a character means to a decoder. */
export type Interpretation =
  { kind: 'symbol'; value: number } | { kind: 'padding' | 'ignored' | 'invalid' };

/**
 * A compiled specification. It is frozen, and its methods work detached.
 *
 * @example
 * [Uint8Array.of(102), Uint8Array.of(102, 111)].map(BASE64.encode); // => ['Zg==', 'Zm8=']
 */
export interface Encoding extends StrictCodec {
  /** Bits per symbol, from 1 to 6. */
  readonly bitWidth: number;
  /** Whether each byte string has just one accepted text. */
  readonly isCanonical: boolean;
  /** The byte count at whose multiples input can be cut and encoded in pieces. */
  readonly encodeAlign: number;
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
   * @throws {TypeError} for invalid UTF-8.
   */
  decodeText(text: TextLike): string;
  /** The exact length of the text for this many bytes. */
  encodeLength(byteCount: number): number;
  /**
   * The most bytes that a text of this length can hold.
   * @throws {DecodeError} of kind `length`, if no text of this length is valid.
   */
  decodeLength(textLength: number): number;
  /** What one character means when decoding. */
  interpret(character: string): Interpretation;
  /** A specification that compiles to an equal encoding. */
  specification(): Specification;
  /** Whether `other` writes the same texts and accepts the same texts, however it was specified. */
  equals(other: Encoding): boolean;
}
