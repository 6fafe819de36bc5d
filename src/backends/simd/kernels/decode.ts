import { PAIR_WEIGHT, ROLES, SCATTER, STAGE, STOP } from '../../layout';

// The table holds each role's complement: an invalid character is 0, an ignored one is 1, and a
// symbol has its top bit set.
const IGNORED = 1;

/**
 * Writes the roles of the symbols from `from` to `STAGE`, and drops ignored characters, up to the
 * first other character. Returns the count in whole blocks, and leaves their end at `STOP`.
 */
function translate(from: i32, block: i32): i32 {
  // A row is 16 characters of ASCII. A swizzle gives zero for an index past 15, so the rows'
  // lookups can be ORed.
  const row2 = v128.load(ROLES + 0x20);
  const row3 = v128.load(ROLES + 0x30);
  const row4 = v128.load(ROLES + 0x40);
  const row5 = v128.load(ROLES + 0x50);
  const row6 = v128.load(ROLES + 0x60);
  const row7 = v128.load(ROLES + 0x70);
  const wide = v128.any_true(v128.or(row2, row7));
  // Splats of a variable stay in registers, where V8 would rebuild a constant at each use.
  const sixteen = i8x16.splat(<i8>(block >> 8) + 16);
  const thirtyTwo = i8x16.add(sixteen, sixteen);
  let end = from;
  let at = STAGE;
  while (true) {
    const text = v128.load(end);
    const from2 = i8x16.sub(text, thirtyTwo);
    const from4 = i8x16.sub(from2, thirtyTwo);
    const from6 = i8x16.sub(from4, thirtyTwo);
    let roles = v128.or(
      v128.or(i8x16.swizzle(row3, i8x16.sub(from2, sixteen)), i8x16.swizzle(row4, from4)),
      v128.or(i8x16.swizzle(row5, i8x16.sub(from4, sixteen)), i8x16.swizzle(row6, from6)),
    );
    if (wide) {
      roles = v128.or(
        roles,
        v128.or(i8x16.swizzle(row2, from2), i8x16.swizzle(row7, i8x16.sub(from6, sixteen))),
      );
    }
    if (i8x16.bitmask(roles) == 0xffff) {
      v128.store(at, roles);
      at += 16;
      end += 16;
      continue;
    }
    // Control characters are mostly line breaks, so only such a vector pays for their rows.
    roles = v128.or(roles, i8x16.swizzle(v128.load(ROLES), text));
    roles = v128.or(roles, i8x16.swizzle(v128.load(ROLES + 0x10), i8x16.sub(text, sixteen)));
    const symbols = i8x16.bitmask(roles);
    const clean = ctz(~(symbols | i8x16.bitmask(i16x8.shl(roles, 7))));
    // Each ignored lane moves the lanes from it onward along by one.
    let lanes = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
    let kept = clean;
    for (let ignored = ~symbols & ((1 << clean) - 1); ignored; ignored &= ignored - 1, kept--) {
      lanes = i8x16.sub(lanes, i8x16.ge_s(lanes, i8x16.splat(ctz(ignored) as i8)));
    }
    v128.store(at, i8x16.swizzle(roles, lanes));
    at += kept;
    end += clean;
    if (clean < 16) break;
  }

  // Only whole quads are joined, as what lies past the end could carry into a half one.
  const count = (at - STAGE) & -block & -4;
  // Steps back over the symbols that are left over, and ignored characters.
  for (let spare = at - STAGE - count; end > from; end--) {
    if (load<u8>(load<u8>(end - 1), ROLES) != IGNORED && !spare--) break;
  }
  store<i32>(STOP, end);
  return count;
}

/** Decodes the clean blocks from `from` to `at`, and returns the count of their symbols. */
export function decode(from: i32, at: i32, bits: i32, block: i32, lsb: bool): i32 {
  const count = translate(from, block);
  // A lane is first + 256 * second, so the second's weight must take that part back out.
  const first = lsb ? 1 : 1 << bits;
  const laneWeight = i16x8.splat(<i16>first);
  const second = lsb ? 1 << bits : 1;
  const secondWeight = i16x8.splat(<i16>(second - first * 256));
  const pairWeight = v128.load(PAIR_WEIGHT);
  const scatter = v128.load(SCATTER);
  const scatterOdd = v128.load(SCATTER + 16);
  for (let i = 0; i < count; i += 16) {
    const values = v128.not(v128.load(i, STAGE));
    const pairs = i16x8.add(
      i16x8.mul(values, laneWeight),
      i16x8.mul(i16x8.shr_u(values, 8), secondWeight),
    );
    const quads = i32x4.dot_i16x8_s(pairs, pairWeight);
    let bytes = i8x16.swizzle(quads, scatter);
    if (bits & 1) bytes = v128.or(bytes, i8x16.swizzle(quads, scatterOdd));
    v128.store(at, bytes);
    at += bits * 2;
  }
  return count;
}
