import {
  BY_ALL_ROWS,
  BY_COMMON_ROWS,
  BY_OFFSET_BUT_ONE,
  INPUT,
  LEADING_LANES,
  LOW_NIBBLE,
  NON_SYMBOLS,
  ODD_OFFSET,
  ODD_SYMBOL,
  OUTPUT,
  PAIR_WEIGHTS,
  ROLES,
  ROW_BITS,
  ROW_OFFSETS,
  SCATTER,
  SCATTER_ODD,
  SYMBOL_WEIGHTS,
  WRITTEN,
} from '../../layout';
import { joinPairs, pick } from './lanes';

// `ROLES` holds each role's complement: 0 for an invalid character, 1 for an ignored one, and for a
// symbol a byte with its top bit set.
function isIgnored(address: i32): bool {
  return load<u8>(load<u8>(address), ROLES) == 1;
}

/** A swizzle gives zero for an index past 15, so the lookups of several rows can be ORed. */
function lookUpRows(indices: v128, firstRow: i32, sixteen: v128): v128 {
  const first = i8x16.swizzle(v128.load(firstRow * 16, ROLES), indices);
  const second = i8x16.swizzle(v128.load(firstRow * 16, ROLES + 16), i8x16.sub(indices, sixteen));
  return v128.or(first, second);
}

/** The complement of the role of each character, in any alphabet. */
function lookUpRoles(text: v128, lookup: i32, sixteen: v128): v128 {
  const twoRows = i8x16.add(sixteen, sixteen);
  const fromRow1 = i8x16.sub(text, sixteen);
  const fromRow3 = i8x16.sub(fromRow1, twoRows);
  const fromRow5 = i8x16.sub(fromRow3, twoRows);
  const common = v128.or(
    inline.always(lookUpRows(fromRow3, 3, sixteen)),
    inline.always(lookUpRows(fromRow5, 5, sixteen)),
  );
  if (lookup != BY_ALL_ROWS) return common;
  const row0 = i8x16.swizzle(v128.load(ROLES), text);
  const row7 = i8x16.swizzle(v128.load(ROLES + 0x70), i8x16.sub(fromRow5, twoRows));
  return v128.or(
    v128.or(common, inline.always(lookUpRows(fromRow1, 1, sixteen))),
    v128.or(row0, row7),
  );
}

/** Steps back from `end` over `spare` symbols, and all ignored characters among and before them. */
function stepBack(end: i32, spare: i32): i32 {
  for (; end > INPUT; end--) {
    if (isIgnored(end - 1)) continue;
    if (spare == 0) break;
    spare--;
  }
  return end;
}

/** Looks up, checks and packs 16 symbols a step. `isHex` is a constant wherever this is inlined. */
function decodeVectors(bitWidth: i32, blockLength: i32, lookup: i32, isHex: bool): i32 {
  const lowNibble = v128.load(LOW_NIBBLE);
  const sixteen = i8x16.sub(lowNibble, v128.load(LEADING_LANES));
  const nonSymbols = v128.load(NON_SYMBOLS);
  const rowBits = v128.load(ROW_BITS);
  const rowOffsets = v128.load(ROW_OFFSETS);
  const symbolWeights = v128.load(SYMBOL_WEIGHTS);
  const firstWeight = <i16>load<u8>(SYMBOL_WEIGHTS);
  const secondWeight = <i16>load<u8>(SYMBOL_WEIGHTS + 1);
  // A lane is first + 256 * second, so the second's weight must take that part back out.
  const laneWeights = i16x8.splat(firstWeight);
  const secondWeights = i16x8.splat(secondWeight - firstWeight * 256);
  // For nibbles, one product puts both in the lane's high byte.
  const nibbleWeights = i16x8.splat(secondWeight + firstWeight * 256);
  const pairWeights = v128.load(PAIR_WEIGHTS);
  const scatter = v128.load(SCATTER);

  let from = INPUT;
  let at = OUTPUT;
  let text = v128.load(from);
  while (true) {
    let values: v128;
    // Not zero in each lane that holds no symbol.
    let strangers: v128;
    if (lookup < BY_COMMON_ROWS) {
      const rows = v128.and(i16x8.shr_u(text, 4), lowNibble);
      strangers = v128.and(pick(nonSymbols, v128.and(text, lowNibble)), pick(rowBits, rows));
      values = i8x16.add(text, pick(rowOffsets, rows));
      if (lookup == BY_OFFSET_BUT_ONE) {
        const isOdd = i8x16.eq(text, v128.load(ODD_SYMBOL));
        values = i8x16.add(values, v128.and(isOdd, v128.load(ODD_OFFSET)));
      }
    } else {
      values = v128.not(inline.always(lookUpRoles(text, lookup, sixteen)));
      strangers = i8x16.lt_s(values, i8x16.splat(0));
    }

    if (isHex) {
      const bytes = i16x8.shr_u(i16x8.mul(values, nibbleWeights), 8);
      v128.store(at, i8x16.narrow_i16x8_u(bytes, bytes));
    } else {
      const pairs = inline.always(joinPairs(values, symbolWeights, laneWeights, secondWeights));
      const quads = i32x4.dot_i16x8_s(pairs, pairWeights);
      let bytes = pick(quads, scatter);
      if (bitWidth & 1) bytes = v128.or(bytes, pick(quads, v128.load(SCATTER_ODD)));
      v128.store(at, bytes);
    }

    if (!v128.any_true(strangers)) {
      from += 16;
      at += bitWidth * 2;
      text = v128.load(from);
      continue;
    }

    const lane = ctz(~i8x16.bitmask(i8x16.eq(strangers, i8x16.splat(0))));
    if (!inline.always(isIgnored(from + lane))) {
      const spare = lane & (blockLength - 1);
      store<i32>(WRITTEN, at - OUTPUT + (((lane - spare) * bitWidth) >> 3));
      return stepBack(from + lane, spare);
    }
    // The vector keeps its good lanes, and takes the rest from after the ignored characters.
    do from++;
    while (inline.always(isIgnored(from + lane)));
    text = v128.bitselect(text, v128.load(from), v128.load(16 - lane, LEADING_LANES));
  }
}

/**
 * Decodes the good blocks at `INPUT` to `OUTPUT`, past any ignored characters. Returns the address
 * after their last symbol, and leaves the count of bytes at `WRITTEN`.
 */
export function decode(bitWidth: i32, blockLength: i32, lookup: i32): i32 {
  if (bitWidth == 4) return inline.always(decodeVectors(4, 2, lookup, true));
  return inline.always(decodeVectors(bitWidth, blockLength, lookup, false));
}
