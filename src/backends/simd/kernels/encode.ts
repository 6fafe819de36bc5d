import {
  FIRST_SHIFT,
  GATHER,
  INPUT,
  OUTPUT,
  SECOND_SHIFT,
  SEPARATOR,
  STAGE,
  SYMBOLS,
} from '../../layout';

/** Writes at least `count` symbols at `at`, from the bytes at `INPUT`. */
export function encode(at: i32, count: i32, bits: i32, lsb: bool): void {
  const end = at + count;
  const symbols = v128.load(SYMBOLS);
  let from = INPUT;

  if (bits == 4 && !lsb) {
    // Nibbles need no regrouping, so 16 bytes go at once.
    const nibble = i8x16.splat(<i8>(count >> 31) + 15);
    do {
      const bytes = v128.load(from);
      const first = i8x16.swizzle(symbols, v128.and(i16x8.shr_u(bytes, 4), nibble));
      const second = i8x16.swizzle(symbols, v128.and(bytes, nibble));
      // prettier-ignore
      v128.store(at, i8x16.shuffle(first, second, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23));
      // prettier-ignore
      v128.store(at, i8x16.shuffle(first, second, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31), 16);
      from += 16;
      at += 32;
    } while (at < end);
    return;
  }

  const gather = v128.load(GATHER);
  const firstShift = v128.load(FIRST_SHIFT);
  const secondShift = v128.load(SECOND_SHIFT);
  const symbols16 = v128.load(SYMBOLS + 16);
  const symbols32 = v128.load(SYMBOLS + 32);
  const symbols48 = v128.load(SYMBOLS + 48);
  const sixteen = i8x16.splat(<i8>(bits >> 8) + 16);
  do {
    // Each lane gets the two bytes that hold a pair of symbols. Multiplying is a shift per lane:
    // it lifts one symbol to the top, from where all lanes come down alike.
    const pairs = i8x16.swizzle(v128.load(from), gather);
    const first = i16x8.shr_u(i16x8.mul(pairs, firstShift), 16 - bits);
    const second = i16x8.shr_u(i16x8.mul(pairs, secondShift), 16 - bits);
    let values = v128.or(first, i16x8.shl(second, 8));
    // A swizzle gives zero for an index past 15, so the quarters of the alphabet can be ORed.
    let text = i8x16.swizzle(symbols, values);
    values = i8x16.sub(values, sixteen);
    text = v128.or(text, i8x16.swizzle(symbols16, values));
    if (bits == 6) {
      values = i8x16.sub(values, sixteen);
      text = v128.or(text, i8x16.swizzle(symbols32, values));
      text = v128.or(text, i8x16.swizzle(symbols48, i8x16.sub(values, sixteen)));
    }
    v128.store(at, text);
    from += bits * 2;
    at += 16;
  } while (at < end);
}

/** Copies `length` characters from `STAGE` to `OUTPUT` as lines, the first with `room` left. */
export function wrap(length: i32, room: i32, width: i32, separatorLength: i32): i32 {
  let from = STAGE;
  let at = OUTPUT;
  while (true) {
    for (let i = 0; i < min(room, length); i += 16) v128.store(at + i, v128.load(from + i));
    if (length < room) return at + length;
    at += room;
    for (let i = 0; i < separatorLength; i += 16) v128.store(at + i, v128.load(i, SEPARATOR));
    at += separatorLength;
    from += room;
    length -= room;
    room = width;
  }
}
