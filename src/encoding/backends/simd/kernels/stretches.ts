// The fast loops, for text with nothing but symbols. They check for invalid characters once in each
// stretch of 256, and return the address of the first stretch that has one, which decode.ts redoes.

import {
  BY_OFFSET,
  BY_OFFSET_BUT_ONE,
  BY_THREE_ROWS,
  FIRST_LETTER,
  INPUT,
  LEADING_LANES,
  LOW_NIBBLE,
  NON_SYMBOLS,
  OUTPUT,
  PAIR_WEIGHTS,
  ROW_BITS,
  ROW_OFFSETS,
  SCATTER,
  SCATTER_ODD,
  SYMBOL_WEIGHTS,
} from '../../layout';
import { joinPairs, pick, weighFirst, weighSecond } from './lanes';
import { addOffsets, findInvalid, lookUpRoles, lookUpThreeRows } from './lookup';

const STRETCH = 256;

/** 32 symbols a step. One product puts both nibbles of a lane in its high byte. */
export function decodeHexStretches(): i32 {
  const lowNibble = v128.load(LOW_NIBBLE);
  const nonSymbols = v128.load(NON_SYMBOLS);
  const rowBits = v128.load(ROW_BITS);
  const rowOffsets = v128.load(ROW_OFFSETS);
  const weights = i16x8.splat(bswap<u16>(load<u16>(SYMBOL_WEIGHTS)));
  let at = OUTPUT;
  let start = INPUT;
  for (; ; start += STRETCH) {
    let invalid = i8x16.splat(0);
    for (let from = start; from < start + STRETCH; from += 32, at += 16) {
      const first = v128.load(from);
      const second = v128.load(from, 16);
      invalid = v128.or(
        v128.or(invalid, inline.always(findInvalid(first, lowNibble, nonSymbols, rowBits))),
        inline.always(findInvalid(second, lowNibble, nonSymbols, rowBits)),
      );
      const head = i16x8.mul(
        inline.always(addOffsets(first, lowNibble, rowOffsets, false)),
        weights,
      );
      const tail = i16x8.mul(
        inline.always(addOffsets(second, lowNibble, rowOffsets, false)),
        weights,
      );
      v128.store(at, i8x16.narrow_i16x8_u(i16x8.shr_u(head, 8), i16x8.shr_u(tail, 8)));
    }
    if (v128.any_true(invalid)) break;
  }
  return start;
}

/**
 * 16 symbols a step. `family` is the kind of `lookup`: by offset, by three rows or by more. An
 * argument that is a constant where this is inlined costs nothing.
 */
export function decodeStretches(bitWidth: i32, isOddWidth: bool, family: i32, lookup: i32): i32 {
  const byRows = family != BY_OFFSET;
  const lowNibble = v128.load(LOW_NIBBLE);
  const sixteen = i8x16.sub(lowNibble, v128.load(LEADING_LANES));
  const nonSymbols = v128.load(NON_SYMBOLS);
  const rowBits = v128.load(ROW_BITS);
  const rowOffsets = v128.load(ROW_OFFSETS);
  const firstWeights = weighFirst();
  const secondWeights = weighSecond();
  const pairWeights = v128.load(PAIR_WEIGHTS);
  const scatter = v128.load(SCATTER);
  const scatterOdd = v128.load(SCATTER_ODD);
  const firstLetter = <i32>load<u8>(FIRST_LETTER);
  const step = bitWidth * 2;
  let at = OUTPUT;
  let start = INPUT;
  for (; ; start += STRETCH) {
    let invalid = i8x16.splat(0);
    let from = start;
    do {
      const text = v128.load(from);
      let values: v128;
      if (byRows) {
        if (family == BY_THREE_ROWS)
          values = inline.always(lookUpThreeRows(text, sixteen, firstLetter));
        else values = inline.always(lookUpRoles(text, lookup, sixteen));
        invalid = v128.or(invalid, values);
      } else {
        const found = inline.always(findInvalid(text, lowNibble, nonSymbols, rowBits));
        values = inline.always(
          addOffsets(text, lowNibble, rowOffsets, lookup == BY_OFFSET_BUT_ONE),
        );
        invalid = v128.or(invalid, found);
      }
      const pairs = inline.always(joinPairs(values, firstWeights, secondWeights));
      const quads = i32x4.dot_i16x8_s(pairs, pairWeights);
      const bytes = pick(quads, scatter);
      v128.store(at, isOddWidth ? v128.or(bytes, pick(quads, scatterOdd)) : bytes);
      at += step;
      from += 16;
    } while (from < start + STRETCH);
    if (byRows ? i8x16.bitmask(invalid) != 0 : v128.any_true(invalid)) break;
  }
  return start;
}
