/** So many words can be added up before a sum of one byte could overflow into the next. */
const WORDS_PER_SUM = 127;

const NO_WORDS = new Int32Array(0);

/**
 * How many of `bytes` are from `least` to `most`, which are ASCII. It goes four bytes at a time, as
 * all of a large input passes here.
 */
export function countBytes(bytes: Uint8Array, least: number, most = least): number {
  const start = Math.min(-bytes.byteOffset & 3, bytes.length);
  const length = (bytes.length - start) >>> 2;
  const words =
    length > 0 ? new Int32Array(bytes.buffer, bytes.byteOffset + start, length) : NO_WORDS;
  // Added to a byte's low seven bits, these set its top bit from `least` on, and after `most`.
  const toLeast = Math.imul(0x80 - least, 0x01010101);
  const pastMost = Math.imul(0x7f - most, 0x01010101);
  let count = 0;
  for (let at = 0; at < length;) {
    let sums = 0;
    for (const end = Math.min(at + WORDS_PER_SUM, length); at < end; at++) {
      const word = words[at]!;
      const low = word & 0x7f7f7f7f;
      sums = (sums + ((((low + toLeast) & ~((low + pastMost) | word)) >>> 7) & 0x01010101)) | 0;
    }
    count += (sums & 0xff) + ((sums >>> 8) & 0xff) + ((sums >>> 16) & 0xff) + (sums >>> 24);
  }
  for (const byte of [...bytes.subarray(0, start), ...bytes.subarray(start + length * 4)]) {
    if (byte >= least && byte <= most) count++;
  }
  return count;
}
