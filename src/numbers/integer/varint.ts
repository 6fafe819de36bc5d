import { NEEDS_SIGNED, type Bytes } from '../../core/arguments.js';
import type { Hint } from '../../core/hints/hint.js';
import { bitsOf, fromBigEndian, fromZigzag, toBigEndian, toZigzag } from '../bigint.js';
import type { IntegerLayout } from './layout.js';

// LEB128: seven bits in each byte, lowest first. The top bit says that another byte follows.

const MORE = 0x80;

/** The low `from` bits of each of `values` as `count` values of `to` bits, all lowest first. */
function regroup(values: Uint8Array, from: number, to: number, count: number): Bytes {
  const groups = new Uint8Array(count);
  let bits = 0;
  let bitCount = 0;
  for (let at = 0, next = 0; at < count; at++) {
    for (; bitCount < to && next < values.length; bitCount += from) {
      bits |= (values[next++]! & ((1 << from) - 1)) << bitCount;
    }
    groups[at] = bits & ((1 << to) - 1);
    bits >>= to;
    bitCount -= to;
  }
  return groups;
}

/** Protocol Buffers write a negative value in two ways, and read one as the other without a word. */
const NEGATIVE_HINT: Hint = [
  [NEEDS_SIGNED, ' for a sint64 or sint32; for an int64 or int32, encode '],
  { term: 'BigInt.asUintN(64, n)' },
];

export function varintLayout(signed: boolean): IntegerLayout {
  const sizeOf = (value: bigint): number => Math.ceil(bitsOf(value, signed) / 7);
  return {
    sizeOf,
    negativeHint: NEGATIVE_HINT,
    write(value) {
      const lowestFirst = toBigEndian(signed ? toZigzag(value) : value).reverse();
      const bytes = regroup(lowestFirst, 8, 7, sizeOf(value));
      for (let i = 0; i < bytes.length - 1; i++) bytes[i]! |= MORE;
      return bytes;
    },
    findEnd(bytes, start) {
      let last = start;
      while (last < bytes.length && bytes[last]! >= MORE) last++;
      return last < bytes.length ? last + 1 : Infinity;
    },
    read(bytes) {
      const lowestFirst = regroup(bytes, 7, 8, Math.ceil((bytes.length * 7) / 8));
      const value = fromBigEndian(lowestFirst.reverse());
      return signed ? fromZigzag(value) : value;
    },
  };
}
