import type { Bytes } from '../arguments/types.js';
import { bitsOf, complement, fromBigEndian, toBigEndian } from '../bigint/big-endian.js';
import type { IntegerLayout } from './layout.js';

/** The value's own bytes, in two's complement if `signed`: those of `bits`, or else the fewest. */
export function plainLayout(
  bits: number | undefined,
  signed: boolean,
  isLittle: boolean,
): IntegerLayout {
  const sizeOf = (value: bigint): number => Math.ceil((bits ?? bitsOf(value, signed)) / 8);
  const inOrder = (bytes: Bytes): Bytes => (isLittle ? bytes.reverse() : bytes);
  return {
    sizeOf,
    write(value) {
      const size = sizeOf(value);
      // The complement of a negative value is small however wide the field is.
      return inOrder(value < 0n ? complement(toBigEndian(~value, size)) : toBigEndian(value, size));
    },
    findEnd: bits === undefined ? undefined : (_, start) => start + Math.ceil(bits / 8),
    read(laidOut) {
      const bytes = inOrder(laidOut);
      return signed && bytes[0]! >= 128 ? ~fromBigEndian(complement(bytes)) : fromBigEndian(bytes);
    },
  };
}
