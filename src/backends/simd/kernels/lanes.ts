// The two operations that relaxed SIMD makes cheaper. It defines them alike on all processors only
// for the operands that are stated here.

/** The lanes of `table` at `indices`, each below 16, or from 128 for a zero. */
export function pick(table: v128, indices: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return i8x16.relaxed_swizzle(table, indices);
  return i8x16.swizzle(table, indices);
}

/** Each pair of bytes, times its two weights and summed. The weights are below 128. */
export function joinPairs(values: v128, weights: v128, first: v128, second: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return i16x8.relaxed_dot_i8x16_i7x16_s(values, weights);
  return i16x8.add(i16x8.mul(values, first), i16x8.mul(i16x8.shr_u(values, 8), second));
}
