import { FIRST_SHIFT, GATHER, INPUT, LOW_NIBBLE, SECOND_SHIFT, SYMBOLS } from '../../layout';
import { pick } from './lanes';

/** Nibbles need no regrouping, so 16 bytes go at once. */
function encodeHex(at: i32, end: i32): void {
  const symbols = v128.load(SYMBOLS);
  const lowNibble = v128.load(LOW_NIBBLE);
  for (let from = INPUT; at < end; from += 16, at += 32) {
    const bytes = v128.load(from);
    const first = pick(symbols, v128.and(i16x8.shr_u(bytes, 4), lowNibble));
    const second = pick(symbols, v128.and(bytes, lowNibble));
    // prettier-ignore
    v128.store(at, i8x16.shuffle(first, second, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23));
    // prettier-ignore
    v128.store(at, i8x16.shuffle(first, second, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31), 16);
  }
}

/** 16 symbols a step. Where this is inlined with a constant width, the shifts are constants too. */
function encodeVectors(at: i32, end: i32, bitWidth: i32): void {
  const gather = v128.load(GATHER);
  const firstShift = v128.load(FIRST_SHIFT);
  const secondShift = v128.load(SECOND_SHIFT);
  const symbols = v128.load(SYMBOLS);
  const symbols16 = v128.load(SYMBOLS + 16);
  const symbols32 = v128.load(SYMBOLS + 32);
  const symbols48 = v128.load(SYMBOLS + 48);
  const sixteen = i8x16.add(v128.load(LOW_NIBBLE), i8x16.splat(1));
  for (let from = INPUT; at < end; from += bitWidth * 2, at += 16) {
    // Each lane gets the two bytes that hold a pair of symbols. Multiplying is a shift per lane:
    // it lifts one symbol to the top, from where all lanes come down alike.
    const pairs = pick(v128.load(from), gather);
    const first = i16x8.shr_u(i16x8.mul(pairs, firstShift), 16 - bitWidth);
    const second = i16x8.shr_u(i16x8.mul(pairs, secondShift), 16 - bitWidth);
    const values = v128.or(first, i16x8.shl(second, 8));
    // A swizzle gives zero for an index past 15, so the quarters of the alphabet can be ORed. The
    // last quarter's indices are below 16 or negative, as `pick` needs them.
    const from16 = i8x16.sub(values, sixteen);
    let text = i8x16.swizzle(symbols, values);
    if (bitWidth == 5) text = v128.or(text, pick(symbols16, from16));
    if (bitWidth == 6) {
      const from32 = i8x16.sub(from16, sixteen);
      text = v128.or(text, i8x16.swizzle(symbols16, from16));
      text = v128.or(text, i8x16.swizzle(symbols32, from32));
      text = v128.or(text, pick(symbols48, i8x16.sub(from32, sixteen)));
    }
    v128.store(at, text);
  }
}

/** Writes at least `count` symbols at `at`, from the bytes at `INPUT`. */
export function encode(at: i32, count: i32, bitWidth: i32, lsbFirst: bool): void {
  const end = at + count;
  if (bitWidth == 4 && !lsbFirst) encodeHex(at, end);
  else if (bitWidth == 5) inline.always(encodeVectors(at, end, 5));
  else if (bitWidth == 6) inline.always(encodeVectors(at, end, 6));
  else encodeVectors(at, end, bitWidth);
}
