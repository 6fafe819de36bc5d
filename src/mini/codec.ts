import type { SpecificationData } from '../core/alphabet/data.js';
import { MINI_DATA } from '../core/alphabet/introspect.js';
import type { Bytes, BytesLike, Text, TextLike } from '../core/arguments.js';
import type { DecodeResult, StrictCodec } from '../core/codec/types.js';
import { DecodeError } from '../core/errors.js';
import { matches } from '../platform/patterns.js';
import { viewBytes } from '../platform/views.js';

/** What each codec of `mini` offers. It is frozen, and its methods work detached. */
export interface MiniCodec extends StrictCodec {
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
}

function toView(value: BytesLike): Uint8Array {
  const bytes = viewBytes(value);
  if (bytes) return bytes;
  throw new TypeError('expected a buffer or a view');
}

export const checkText = (text: TextLike): Text => (typeof text === 'string' ? text : toView(text));

function toUtf8(text: string): Uint8Array {
  if (typeof text === 'string' && !matches(text, /[\ud800-\udfff]/u)) {
    return new TextEncoder().encode(text);
  }
  throw new TypeError('expected a string with no lone surrogate');
}

/** Adds the methods of every codec to `members`, and freezes it. `read` throws for a bad text. */
export function createMiniCodec<Members extends object>(
  members: Members,
  data: SpecificationData,
  write: (bytes: Uint8Array) => string,
  read: (text: Text) => Bytes,
): Members & MiniCodec {
  const decode = (text: TextLike): Bytes => read(checkText(text));
  function tryDecode(text: TextLike): DecodeResult {
    try {
      return { ok: true, value: decode(text) };
    } catch (error) {
      if (error instanceof DecodeError) return { ok: false, error };
      throw error;
    }
  }
  const derived: MiniCodec = {
    encode: (bytes) => write(toView(bytes)),
    decode,
    tryDecode,
    isValid: (text) => tryDecode(text).ok,
    encodeText: (text) => write(toUtf8(text)),
    decodeText: (text) =>
      new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(decode(text)),
  };
  Object.defineProperty(members, MINI_DATA, { value: data });
  return Object.freeze(Object.assign(members, derived));
}
