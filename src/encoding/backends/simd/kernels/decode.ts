import {
  BY_ALL_ROWS,
  BY_OFFSET,
  BY_OFFSET_BUT_ONE,
  BY_THREE_ROWS,
  INPUT,
  LEADING_LANES,
  LOW_NIBBLE,
  NON_SYMBOLS,
  OUTPUT,
  PAIR_WEIGHTS,
  ROLES,
  ROW_BITS,
  ROW_OFFSETS,
  SCATTER,
  SCATTER_ODD,
  WRITTEN,
} from '../../layout';
import { joinPairs, pick, weighFirst, weighSecond } from './lanes';
import { addOffsets, findInvalid, lookUpRoles } from './lookup';
import { decodeHexStretches, decodeStretches } from './stretches';

/** The stretch that holds a text's end is always decoded twice, which a shorter text does not repay. */
const MIN_STRETCHED = 768;

// `ROLES` holds each role's complement: 0 for an invalid character, 1 for an ignored one, and for a
// symbol a byte with its top bit set.
function isIgnored(address: i32): bool {
  return load<u8>(load<u8>(address), ROLES) == 1;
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

/** 16 symbols a step from `from`, each step checked, for any alphabet and past ignored characters. */
function decodeCarefully(from: i32, bitWidth: i32, blockLength: i32, lookup: i32): i32 {
  const lowNibble = v128.load(LOW_NIBBLE);
  const sixteen = i8x16.sub(lowNibble, v128.load(LEADING_LANES));
  const nonSymbols = v128.load(NON_SYMBOLS);
  const rowBits = v128.load(ROW_BITS);
  const rowOffsets = v128.load(ROW_OFFSETS);
  const firstWeights = weighFirst();
  const secondWeights = weighSecond();
  const pairWeights = v128.load(PAIR_WEIGHTS);
  const scatter = v128.load(SCATTER);

  let at = OUTPUT + (((from - INPUT) * bitWidth) >> 3);
  let text = v128.load(from);
  while (true) {
    let values: v128;
    let invalid: v128;
    if (lookup < BY_THREE_ROWS) {
      invalid = inline.always(findInvalid(text, lowNibble, nonSymbols, rowBits));
      values = inline.always(addOffsets(text, lowNibble, rowOffsets, lookup == BY_OFFSET_BUT_ONE));
    } else {
      values = inline.always(lookUpRoles(text, lookup, sixteen));
      invalid = i8x16.lt_s(values, i8x16.splat(0));
    }

    // Only in hex can a valid block share its quad with an invalid character, which must be masked.
    if (bitWidth == 4) values = v128.and(values, lowNibble);
    const pairs = inline.always(joinPairs(values, firstWeights, secondWeights));
    const quads = i32x4.dot_i16x8_s(pairs, pairWeights);
    let bytes = pick(quads, scatter);
    if (bitWidth & 1) bytes = v128.or(bytes, pick(quads, v128.load(SCATTER_ODD)));
    v128.store(at, bytes);

    if (!v128.any_true(invalid)) {
      from += 16;
      at += bitWidth * 2;
      text = v128.load(from);
      continue;
    }

    const lane = ctz(~i8x16.bitmask(i8x16.eq(invalid, i8x16.splat(0))));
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

function skipStretches(bitWidth: i32, lookup: i32): i32 {
  const isOddWidth = (bitWidth & 1) == 1;
  if (lookup == BY_THREE_ROWS) {
    // At an even width, the second scatter adds only zeros.
    return inline.always(decodeStretches(bitWidth, true, BY_THREE_ROWS, lookup));
  }
  if (lookup > BY_THREE_ROWS) {
    return inline.always(decodeStretches(bitWidth, isOddWidth, BY_ALL_ROWS, lookup));
  }
  if (lookup == BY_OFFSET && bitWidth == 4) return decodeHexStretches();
  if (lookup == BY_OFFSET && !isOddWidth) {
    return inline.always(decodeStretches(bitWidth, false, BY_OFFSET, BY_OFFSET));
  }
  return inline.always(decodeStretches(bitWidth, isOddWidth, BY_OFFSET, lookup));
}

/**
 * Decodes the good blocks among the `length` characters at `INPUT` to `OUTPUT`. Returns the address
 * after their last symbol, and leaves the count of bytes at `WRITTEN`.
 */
export function decode(length: i32, bitWidth: i32, blockLength: i32, lookup: i32): i32 {
  const from = length < MIN_STRETCHED ? INPUT : skipStretches(bitWidth, lookup);
  return decodeCarefully(from, bitWidth, blockLength, lookup);
}
