import { fromCodes } from '../backends/text.js';
import { toCodes } from '../specification/alphabet.js';

// Where TextEncoder and TextDecoder are missing, the URI functions are the language's own strict
// UTF-8 codec.

export function toUtf8(text: string): Uint8Array {
  if (typeof text !== 'string') throw new TypeError('text must be a string');
  const lone = text.search(/[\ud800-\udfff]/u);
  if (lone >= 0) throw new TypeError(`lone surrogate at ${lone}`);
  return typeof TextEncoder === 'function'
    ? new TextEncoder().encode(text)
    : toCodes(unescape(encodeURIComponent(text)));
}

export function fromUtf8(bytes: Uint8Array): string {
  try {
    return typeof TextDecoder === 'function'
      ? new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes)
      : decodeURIComponent(escape(fromCodes(bytes)));
  } catch {
    throw new TypeError('invalid UTF-8');
  }
}
