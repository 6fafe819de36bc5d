// The two operations that relaxed SIMD makes cheaper. It defines them alike on all processors only
// for the operands that are stated here.

import { SYMBOL_WEIGHTS } from '../../layout';

/** The lanes of `table` at `indices`, each below 16, or from 128 for a zero. */
export function pick(table: v128, indices: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return i8x16.relaxed_swizzle(table, indices);
  return i8x16.swizzle(table, indices);
}

/** Each pair of bytes, times its two weights and summed. The weights are below 128. */
export function joinPairs(values: v128, firstWeights: v128, secondWeights: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return i16x8.relaxed_dot_i8x16_i7x16_s(values, firstWeights);
  const seconds = i16x8.shr_u(values, 8);
  return i16x8.add(i16x8.mul(values, firstWeights), i16x8.mul(seconds, secondWeights));
}

/** The weights as `joinPairs` needs them. */
export function weighFirst(): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return v128.load(SYMBOL_WEIGHTS);
  return i16x8.splat(load<u8>(SYMBOL_WEIGHTS));
}

/** A lane is first + 256 * second, so the second's weight must take that part back out. */
export function weighSecond(): v128 {
  return i16x8.splat(<i16>load<u8>(SYMBOL_WEIGHTS + 1) - <i16>load<u8>(SYMBOL_WEIGHTS) * 256);
}
