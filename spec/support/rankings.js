import { noise, sameBytes } from './values.js';

// prettier-ignore
const COMMON = [
  'HEX', 'HEX_0X', 'BASE32', 'BASE32_CROCKFORD', 'BASE45', 'BASE58', 'BASE58CHECK', 'BASE62',
  'BASE64', 'BASE64URL_NOPAD', 'BECH32', 'Z85',
];

/** How often `detect` lists the true reading of random values of 20 to 44 bytes, and puts it first. */
export function rankings(library, each, names = COMMON) {
  const counts = { listed: 0, first: 0, total: 0 };
  for (const name of names) {
    const { encode, encodeWords } = library[name];
    for (let i = 0; i < each; i++) {
      const bytes = noise(20 + (i % 25), ++counts.total);
      const readings = library.detect(encodeWords ? encode('key', bytes) : encode(bytes));
      if (readings.some((reading) => sameBytes(reading.bytes, bytes))) counts.listed++;
      if (sameBytes(readings[0].bytes, bytes)) counts.first++;
    }
  }
  return counts;
}
