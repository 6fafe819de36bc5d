// From characters to their values. Constants come as arguments, so that they stay in registers.

import {
  BY_ROWS_FROM_2,
  BY_ROWS_FROM_3,
  CASE_BIT,
  FIRST_LETTER,
  ODD_OFFSET,
  ODD_SYMBOL,
  ROLES,
} from '../../layout';
import { pick } from './lanes';

/** The row of ASCII, 16 characters long, that each character is in. */
export function rowsOf(text: v128, lowNibble: v128): v128 {
  return v128.and(i16x8.shr_u(text, 4), lowNibble);
}

/** Not zero in each lane that holds no symbol: a mask of rows for each column, and the row's bit. */
export function findInvalid(text: v128, lowNibble: v128, nonSymbols: v128, rowBits: v128): v128 {
  const rows = inline.always(rowsOf(text, lowNibble));
  return v128.and(pick(nonSymbols, v128.and(text, lowNibble)), pick(rowBits, rows));
}

/** For an alphabet where the symbols of a row, but for at most one, have one offset to their values. */
export function addOffsets(text: v128, lowNibble: v128, rowOffsets: v128, hasOdd: bool): v128 {
  const values = i8x16.add(text, pick(rowOffsets, inline.always(rowsOf(text, lowNibble))));
  if (!hasOdd) return values;
  const isOdd = i8x16.eq(text, v128.load(ODD_SYMBOL));
  return i8x16.add(values, v128.and(isOdd, v128.load(ODD_OFFSET)));
}

/** A swizzle gives zero for an index past 15, so the lookups of several rows can be ORed. */
function orRow(found: v128, row: i32, indices: v128): v128 {
  return v128.or(found, i8x16.swizzle(v128.load(row * 16, ROLES), indices));
}

/**
 * For digits, and letters of one case or of either alike. As in `lookUpRoles`, a lane that holds no
 * symbol comes out negative.
 */
export function lookUpThreeRows(text: v128, sixteen: v128, firstLetter: i32): v128 {
  const inDigits = i8x16.sub(text, i8x16.add(sixteen, i8x16.add(sixteen, sixteen)));
  const inLetters = i8x16.sub(v128.or(text, v128.load(CASE_BIT)), v128.load(FIRST_LETTER));
  const digits = i8x16.swizzle(v128.load(ROLES + 3 * 16), inDigits);
  const early = i8x16.swizzle(v128.load(firstLetter, ROLES), inLetters);
  const late = i8x16.swizzle(v128.load(firstLetter, ROLES + 16), i8x16.sub(inLetters, sixteen));
  return v128.not(v128.or(digits, v128.or(early, late)));
}

/** For any alphabet. A lane that holds no symbol comes out negative. */
export function lookUpRoles(text: v128, lookup: i32, sixteen: v128): v128 {
  const inRow1 = i8x16.sub(text, sixteen);
  const inRow2 = i8x16.sub(inRow1, sixteen);
  const inRow3 = i8x16.sub(inRow2, sixteen);
  const inRow4 = i8x16.sub(inRow3, sixteen);
  const inRow5 = i8x16.sub(inRow4, sixteen);
  const inRow6 = i8x16.sub(inRow5, sixteen);
  let found = i8x16.swizzle(v128.load(ROLES + 7 * 16), i8x16.sub(inRow6, sixteen));
  found = inline.always(orRow(found, 6, inRow6));
  found = inline.always(orRow(found, 5, inRow5));
  found = inline.always(orRow(found, 4, inRow4));
  found = inline.always(orRow(found, 3, inRow3));
  if (lookup <= BY_ROWS_FROM_3) return v128.not(found);
  found = inline.always(orRow(found, 2, inRow2));
  if (lookup == BY_ROWS_FROM_2) return v128.not(found);
  found = inline.always(orRow(found, 1, inRow1));
  return v128.not(inline.always(orRow(found, 0, text)));
}
