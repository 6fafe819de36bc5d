import { BrandedError } from '../branded-error.js';
import type { DecodeResult } from './codec.js';

/** Which rule a text breaks. `range` comes only from integers and base85. */
export type DecodeErrorKind = 'length' | 'symbol' | 'trailing' | 'padding' | 'range';

const HEADLINES: Record<DecodeErrorKind, string> = {
  length: 'invalid length',
  symbol: 'invalid symbol',
  trailing: 'non-zero trailing bits',
  padding: 'invalid padding length',
  range: 'value out of range',
};

/**
 * Thrown for text that cannot be decoded. The message quotes at most one character of it.
 *
 * @example
 * const { error } = HEX.tryDecode('110x81');
 * [error.kind, error.position, error.read, error.written]; // => ['symbol', 3, 2, 1]
 */
export class DecodeError extends BrandedError {
  protected static override readonly brand = 'DecodeError';
  /** Which rule is broken. */
  declare readonly kind: DecodeErrorKind;
  /** Where, in UTF-16 code units of a string or in bytes. */
  declare readonly position: number;
  /** The position just after the last good block. */
  declare readonly read: number;
  /** How many bytes the good blocks gave. */
  declare readonly written: number;
  /** The likely cause, which ends the message; empty if none is known. Its wording may change. */
  declare readonly hint: string;

  constructor(kind: DecodeErrorKind, position: number, hint = '', read = 0, written = 0) {
    super(`${HEADLINES[kind]} at ${position}${hint && ': '}${hint}`);
    Object.assign(this, { kind, position, read, written, hint });
  }
}

/** Turns a `DecodeError` into a result. Any other error is the caller's bug, and passes. */
export function attempt<Value>(decode: () => Value): DecodeResult<Value> {
  try {
    return { ok: true, value: decode() };
  } catch (error) {
    if (error instanceof DecodeError) return { ok: false, error };
    throw error;
  }
}
