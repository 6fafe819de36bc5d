import { randomPool, takeRandom } from '../../platform/random.js';

/**
 * The ASCII of the symbol that each random byte picks. The bytes past the last whole round of the
 * alphabet would favour its first symbols, so they have -1 and are drawn again.
 */
export function tabulatePicks(symbols: string): Int8Array {
  const base = symbols.length;
  const limit = 256 - (256 % base);
  return new Int8Array(256).map((_, byte) => (byte < limit ? symbols.charCodeAt(byte % base) : -1));
}

/** Fills the first `length` of `codes` with symbols that are all equally likely. */
export function drawSymbols(picks: Int8Array, codes: Uint8Array, length: number): void {
  const pool = randomPool();
  for (let count = 0; count < length;) {
    const wanted = length - count;
    const start = takeRandom(wanted);
    for (let at = start; at < start + wanted; at++) {
      const code = picks[pool[at]!]!;
      if (code >= 0) codes[count++] = code;
    }
  }
}
