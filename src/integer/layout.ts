import type { Bytes } from '../arguments/types.js';
import { Fault } from '../errors/fault.js';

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
}
