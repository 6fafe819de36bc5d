// Codecs that write their input as one number, in quadratic time.

import { refuse } from './parts.js';

const toBigInt = (bytes) => BigInt(`0x0${Buffer.from(bytes).toString('hex')}`);

function toBytes(value) {
  const hex = value ? value.toString(16) : '';
  return Buffer.from(hex.length % 2 ? `0${hex}` : hex, 'hex');
}

const SYMBOLS = '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz';

/** Five digits of base 58 fit a small integer, so each division gives five. */
const LIMB = 58 ** 5;

export const base58 = {
  options: { canonical: true },
  bugs: {
    allZeros: 'writes a digit too many for nothing but zeros',
    emptyLimb: 'drops a group of five zero digits',
    unknownSymbol: ['reads a character outside its alphabet as -1', 'canonicity'],
  },
  make: (bug) => ({
    encode(bytes) {
      let text = '';
      for (let value = toBigInt(bytes); value > 0n; value /= BigInt(LIMB)) {
        let limb = Number(value % BigInt(LIMB));
        if (limb === 0 && bug === 'emptyLimb') continue;
        for (let i = 0; i < 5; i++, limb = Math.floor(limb / 58)) text = SYMBOLS[limb % 58] + text;
      }
      const zeros = bytes.findIndex((byte) => byte > 0);
      const count = zeros < 0 ? bytes.length + (bug === 'allZeros' && bytes.length > 0) : zeros;
      return '1'.repeat(count) + text.replace(/^1+/, '');
    },
    decode(text) {
      let value = 0n;
      for (const symbol of text) {
        const digit = SYMBOLS.indexOf(symbol);
        if (digit < 0 && bug !== 'unknownSymbol') refuse('bad symbol');
        value = value * 58n + BigInt(digit);
      }
      return Buffer.concat([Buffer.alloc(text.match(/^1*/)[0].length), toBytes(value)]);
    },
  }),
};

export const decimal = {
  options: { minLength: 8, maxLength: 8, canonical: true },
  bugs: {
    rounds: 'goes through a number',
    radixPrefix: ['lets BigInt read 0x and white space', 'canonicity'],
  },
  make: (bug) => ({
    encode(bytes) {
      const value = Buffer.from(bytes).readBigUInt64BE();
      return String(bug === 'rounds' ? BigInt(Number(value)) : value).padStart(20, '0');
    },
    decode(text) {
      if (text.length !== 20 || (bug !== 'radixPrefix' && /\D/.test(text))) refuse('not 20 digits');
      const bytes = Buffer.alloc(8);
      bytes.writeBigUInt64BE(BigInt(text));
      return bytes;
    },
  }),
};
