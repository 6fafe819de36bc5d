import { toCodes } from '../../specification/alphabet.js';
import type { Tables } from '../../specification/tables.js';
import {
  FIRST_SHIFT,
  GATHER,
  PAIR_WEIGHT,
  ROLES,
  SCATTER,
  SECOND_SHIFT,
  SEPARATOR,
} from '../layout.js';

/** All that makes the one set of kernels serve this encoding; the kernels say how each is used. */
export function kernelTables({ symbolBits, lsb, symbols, roles, lineEnd }: Tables): Uint8Array {
  // The filler is an index that a swizzle turns into zero.
  const table = toCodes(symbols.padEnd(SEPARATOR) + lineEnd);
  table.set(
    roles.map((role) => ~role),
    ROLES,
  );

  // Each 16-bit lane holds a pair of symbols, and each 32-bit lane a quad.
  for (let pair = 0; pair < 8; pair++) {
    const setLane = (vector: number, value: number): void =>
      table.set([value, value >> 8], vector + pair * 2);
    const skip = (pair * symbolBits * 2) & 7;
    const quad = pair >> 1;
    // At an odd width, two quads share a byte; the one that holds its high nibble is raised.
    const raise = symbolBits & ~(quad ^ +lsb) & 1;
    setLane(GATHER, ((pair * symbolBits) >> 2) * 257 + (lsb ? 256 : 1));
    setLane(FIRST_SHIFT, 1 << (lsb ? 16 - skip - symbolBits : skip));
    setLane(SECOND_SHIFT, 1 << (lsb ? 16 - skip - symbolBits * 2 : skip + symbolBits));
    setLane(PAIR_WEIGHT, 1 << (raise * 4 + (~(pair ^ +lsb) & 1) * symbolBits * 2));
    const target = SCATTER + (quad & symbolBits & 1) * 16 + ((quad * symbolBits) >> 1);
    for (let i = 0; i * 2 < symbolBits; i++) {
      table[target + i] = quad * 4 + (lsb ? i : ((symbolBits - 1) >> 1) - i);
    }
  }
  return table;
}
