// The integers at which codecs break.

/** A validated range. `max` is `undefined` where there is no upper limit. */
export interface Limits {
  min: bigint;
  max: bigint | undefined;
}

export const USUAL_BASES = [2, 10, 16, 32, 36, 45, 58, 62, 64, 85];

/** The size of the largest value that is tried where no limit says otherwise. */
export const USUAL_BITS = 1024n;

export const magnitudeOf = (value: bigint): bigint => (value < 0n ? -value : value);

export const ascending = (a: bigint, b: bigint): number => Number(a > b) - Number(a < b);

/** `values` and their neighbours, as far as they are in `range`: each once, nearest to 0 first. */
export function around(values: bigint[], { min, max }: Limits): bigint[] {
  // A Set would be slow: runtimes hash a bigint by its lowest bits, which most of these share.
  return values
    .flatMap((value) => [value - 1n, value, value + 1n])
    .filter((value) => value >= min && (max === undefined || value <= max))
    .sort((a, b) => ascending(magnitudeOf(a), magnitudeOf(b)) || ascending(b, a))
    .filter((value, i, sorted) => value !== sorted[i - 1]);
}

/** The powers of each of `bases` up to `2 ** bits`, of both signs. */
export function powersOf(bases: number[], bits: bigint): bigint[] {
  const limit = 1n << bits;
  return bases.flatMap((base) => {
    const powers: bigint[] = [];
    for (let power = 1n; power <= limit; power *= BigInt(base)) powers.push(power, -power);
    return powers;
  });
}

/** 0, both limits, and the limits of a safe `number`. */
export const boundariesOf = (range: Limits): bigint[] =>
  around([0n, range.min, range.max ?? 0n, 1n << 53n, -(1n << 53n)], range);
