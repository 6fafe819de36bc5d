import type { Plan } from '../backend.js';

// A plain loop from a short string to its bytes. For a key, a hash or a token, the trip through the
// workspace takes longer than all of this. Encoding has no such loop, as none beat the kernels.

/**
 * For each of eight places in a row and each ASCII character: the symbol's bits where they belong in
 * the bytes of its four places, lowest byte first; or -1. So the loop is the same for every width
 * and bit order.
 */
function tabulatePlaces({ roles, bitWidth, lsbFirst }: Plan): Int32Array {
  const places = new Int32Array(8 * 128).fill(-1);
  for (let code = 0; code < 128; code++) {
    for (let place = 0; place < 8 && roles[code]! >= 0; place++) {
      const start = place * bitWidth - (place < 4 ? 0 : (bitWidth >> 1) * 8);
      const bits = roles[code]! << (lsbFirst ? start : 24 - bitWidth - start);
      const reversed = (bits >> 16) | (bits & 0xff00) | ((bits & 0xff) << 16);
      places[place * 128 + code] = lsbFirst ? bits : reversed;
    }
  }
  return places;
}

/**
 * Fills `bytes` from the first `symbols` characters, and tells whether those were all symbols. It
 * leans on a typed array's dropping of writes past its end.
 */
export function decodeByLoop(
  plan: Plan,
  text: string,
  symbols: number,
  bytes: Uint8Array,
): boolean {
  plan.places ??= tabulatePlaces(plan);
  const { bitWidth, places } = plan;
  // What a step leaves of a byte stays here, and so does the sign of a character that is no symbol.
  let bits = 0;
  let row = 0;
  let step = bitWidth >> 1;
  let from = 0;
  let at = 0;
  // `| 0` spares V8 its checks for overflow.
  for (const end = symbols & ~3; from < end; from = (from + 4) | 0) {
    const a = text.charCodeAt(from);
    const b = text.charCodeAt(from | 1);
    const c = text.charCodeAt(from | 2);
    const d = text.charCodeAt(from | 3);
    if ((a | b | c | d) > 127) return false;
    bits |= places[row | a]! | places[row | 128 | b]!;
    bits |= places[row | 256 | c]! | places[row | 384 | d]!;
    bytes[at] = bits;
    bytes[(at + 1) | 0] = bits >> 8;
    bytes[(at + 2) | 0] = bits >> 16;
    at = (at + step) | 0;
    bits >>= step << 3;
    step = (bitWidth - step) | 0;
    row ^= 512;
  }
  for (; from < symbols; from++, row += 128) {
    const code = text.charCodeAt(from);
    bits |= code > 127 ? -1 : places[row + code]!;
  }
  bytes[at] = bits;
  bytes[at + 1] = bits >> 8;
  return bits >= 0;
}
