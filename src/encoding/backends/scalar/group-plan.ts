import type { Roles } from '../../../core/alphabet/roles.js';
import { toCodes } from '../../../platform/codes.js';
import type { Layout } from '../windows.js';

/** A format that writes each group of bytes as a number: base85 or base45. */
export interface GroupTables extends Layout {
  symbols: string;
  roles: Roles;
  /** The character that stands for a whole group of zeros, or -1. */
  zeroGroup: number;
}

/** The tables, with the kernels' own form of them. */
export interface GroupPlan extends GroupTables {
  codes: Uint8Array;
  /** The two characters of each value below the base's square. The higher digit is the low byte. */
  pairs: Uint16Array;
  /** The other way round: the value of two characters, or -1. */
  pairValues: Int16Array;
}

export function createGroupPlan(tables: GroupTables): GroupPlan {
  const codes = toCodes(tables.symbols);
  const base = codes.length;
  const pairs = new Uint16Array(base * base);
  const pairValues = new Int16Array(65536).fill(-1);
  for (let value = 0; value < pairs.length; value++) {
    const pair = codes[Math.floor(value / base)]! | (codes[value % base]! << 8);
    pairs[value] = pair;
    pairValues[pair] = value;
  }
  return { ...tables, codes, pairs, pairValues };
}

/** How far a kernel got: the addresses after its last character and its last byte. */
export interface Progress {
  from: number;
  at: number;
}
