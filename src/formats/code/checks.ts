// The checks that can follow a code's symbols. Stored codes depend on every detail of these.

import { digitCount } from '../../core/alphabet/radix-options.js';
import type { Alphabet } from '../../core/hints/diagnose.js';
import { once } from '../../platform/self-test.js';

export interface Check {
  /** How many symbols it takes. */
  width: number;
  /** Its value, for the first `length` of `codes`, which are the ASCII of canonical symbols. */
  compute(codes: Uint8Array, length: number): number;
}

const NO_CHECK: Check = { width: 0, compute: () => 0 };

/** ISO/IEC 7064's pure system MOD N-2, which needs an odd base. */
const pureSystem = ({ symbols: { length: base }, roles }: Alphabet): Check => ({
  width: 1,
  compute(codes, length) {
    let product = 0;
    for (let i = 0; i < length; i++) product = ((product + roles[codes[i]!]!) * 2) % base;
    return (base + 1 - product) % base;
  },
});

/** ISO/IEC 7064's hybrid system MOD N+1,N, which needs an even base. */
const hybridSystem = ({ symbols: { length: base }, roles }: Alphabet): Check => ({
  width: 1,
  compute(codes, length) {
    let product = base;
    for (let i = 0; i < length; i++) {
      const sum = (product + roles[codes[i]!]!) % base || base;
      product = (sum * 2) % (base + 1);
    }
    return (base + 1 - product) % base;
  },
});

/** That of zlib, PNG and Ethernet, with its lowest term in the highest bit. */
const POLYNOMIAL = 0xedb88320;

const crcTable = /* @__PURE__ */ once(() =>
  new Int32Array(256).map((_, byte) => {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 && POLYNOMIAL);
    return remainder;
  }),
);

function crc32(codes: Uint8Array, length: number): number {
  const table = crcTable();
  let crc = -1;
  for (let i = 0; i < length; i++) crc = (crc >>> 8) ^ table[(crc ^ codes[i]!) & 255]!;
  return ~crc >>> 0;
}

export function pickCheck(name: string | undefined, alphabet: Alphabet): Check {
  const base = alphabet.symbols.length;
  if (name === undefined) return NO_CHECK;
  if (name === 'symbol') return base % 2 === 0 ? hybridSystem(alphabet) : pureSystem(alphabet);
  if (name === 'crc32') return { width: digitCount(base, 4), compute: crc32 };
  throw new RangeError('check must be symbol or crc32');
}
