import type { Bytes } from '../../core/arguments.js';
import { Fault } from '../../core/fault.js';
import type { Hint } from '../../core/hints/hint.js';
import { bitsOf, complement, fromBigEndian, toBigEndian } from '../bigint.js';

/** One way to lay an integer out as bytes. */
export interface IntegerLayout {
  /** The shortest form of `value`. */
  write(value: bigint): Bytes;
  /** The length of that form. */
  sizeOf(value: bigint): number;
  /**
   * Where the value at `start` ends, which may be past the last byte: `Infinity` if it is cut before
   * it shows where. A layout without this has one value in all of its bytes.
   */
  findEnd?: (bytes: Uint8Array, start: number) => number | Fault;
  /** The value of one whole form, of any length. It may change `bytes`. */
  read(bytes: Bytes): bigint;
  /** What to say of a negative value without `signed`, if that is not the only remedy. */
  negativeHint?: Hint;
}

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
