// The constants that make one set of kernels serve any encoding. The kernels say how each is used.

import type { Tables } from '../../../core/alphabet/rules.js';
import type { Plan } from '../backend.js';
import * as layout from '../layout.js';

/** An index that a swizzle turns into zero. */
const NO_LANE = 0x80;

const fillVector = (bytes: Uint8Array, vector: number, value: number): Uint8Array =>
  bytes.fill(value, vector, vector + 16);

/** Each 16-bit lane holds a pair of symbols, and each 32-bit lane a quad. */
function writeBitMoves(bytes: Uint8Array, { bitWidth, lsbFirst }: Tables): void {
  const lanes = new DataView(bytes.buffer);
  fillVector(bytes, layout.SCATTER, NO_LANE);
  fillVector(bytes, layout.SCATTER_ODD, NO_LANE);
  const isOddWidth = bitWidth % 2 === 1;
  const quadBytes = Math.ceil(bitWidth / 2);

  for (let pair = 0; pair < 8; pair++) {
    const setLane = (vector: number, value: number): void =>
      lanes.setUint16(vector + pair * 2, value, true);
    const firstBit = pair * bitWidth * 2;
    const byte = firstBit >> 3;
    const skip = firstBit & 7;
    bytes.set(lsbFirst ? [byte, byte + 1] : [byte + 1, byte], layout.GATHER + pair * 2);
    setLane(layout.FIRST_SHIFT, 1 << (lsbFirst ? 16 - skip - bitWidth : skip));
    setLane(layout.SECOND_SHIFT, 1 << (lsbFirst ? 16 - skip - bitWidth * 2 : skip + bitWidth));

    const quad = pair >> 1;
    const isHigh = (index: number): boolean => index % 2 === (lsbFirst ? 1 : 0);
    // At an odd width, two quads share a byte; the one that holds its high nibble is raised.
    const raise = isOddWidth && isHigh(quad) ? 4 : 0;
    bytes.set(lsbFirst ? [1, 1 << bitWidth] : [1 << bitWidth, 1], layout.SYMBOL_WEIGHTS + pair * 2);
    setLane(layout.PAIR_WEIGHTS, 1 << (raise + (isHigh(pair) ? bitWidth * 2 : 0)));

    const scatter = isOddWidth && quad % 2 === 1 ? layout.SCATTER_ODD : layout.SCATTER;
    const target = scatter + ((quad * bitWidth) >> 1);
    for (let i = 0; i < quadBytes; i++) {
      bytes[target + i] = quad * 4 + (lsbFirst ? i : quadBytes - 1 - i);
    }
  }
}

/** Tells whether two rows hold all the letters: those of one case, or of either alike. */
function writeLetterRows(bytes: Uint8Array, roles: Tables['roles']): boolean {
  const upper = roles.subarray(0x40, 0x60);
  const lower = roles.subarray(0x60, 0x80);
  const hasUpper = upper.some((role) => role >= 0);
  const isAlike = upper.every((role, i) => role === lower[i]);
  fillVector(bytes, layout.CASE_BIT, isAlike ? 0x20 : 0);
  fillVector(bytes, layout.FIRST_LETTER, isAlike || !hasUpper ? 0x60 : 0x40);
  return isAlike || !hasUpper || lower.every((role) => role < 0);
}

/** A row is 16 characters of ASCII. Returns the quickest lookup that is right for the alphabet. */
function writeLookup(bytes: Uint8Array, { roles }: Tables): number {
  const offsets: number[] = [];
  const outliers: number[] = [];
  for (let code = 0; code < 128; code++) {
    const row = code >> 4;
    const role = roles[code]!;
    if (role < 0) {
      bytes[layout.NON_SYMBOLS + (code & 15)]! |= 1 << row;
      continue;
    }
    offsets[row] ??= role - code;
    if (offsets[row] !== role - code) outliers.push(code);
  }
  // A byte past ASCII passes for one of row 0, which then must have no symbols.
  fillVector(bytes, layout.ROW_BITS, 1);
  offsets.forEach((offset, row) => {
    bytes[layout.ROW_BITS + row] = 1 << row;
    bytes[layout.ROW_OFFSETS + row] = offset;
  });

  if (0 in offsets) return layout.BY_ALL_ROWS;
  if (outliers.length > 1) {
    if (1 in offsets) return layout.BY_ALL_ROWS;
    if (2 in offsets) return layout.BY_ROWS_FROM_2;
    return writeLetterRows(bytes, roles) ? layout.BY_THREE_ROWS : layout.BY_ROWS_FROM_3;
  }
  const [outlier] = outliers;
  if (outlier === undefined) return layout.BY_OFFSET;
  fillVector(bytes, layout.ODD_SYMBOL, outlier);
  fillVector(bytes, layout.ODD_OFFSET, roles[outlier]! - outlier - offsets[outlier >> 4]!);
  return layout.BY_OFFSET_BUT_ONE;
}

export function vectorsOf(tables: Tables): NonNullable<Plan['vectors']> {
  const bytes = new Uint8Array(layout.VECTORS_SIZE);
  for (let value = 0; value < tables.symbols.length; value++) {
    bytes[layout.SYMBOLS + value] = tables.symbols.charCodeAt(value);
  }
  tables.roles.forEach((role, code) => {
    bytes[layout.ROLES + code] = ~role;
  });
  fillVector(bytes, layout.LOW_NIBBLE, 0x0f);
  fillVector(bytes, layout.LEADING_LANES, 0xff);
  writeBitMoves(bytes, tables);
  return { bytes, lookup: writeLookup(bytes, tables) };
}
