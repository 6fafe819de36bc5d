import * as fc from 'fast-check';
import { describeValue } from '../core/arguments.js';
import type { Id, IdType, IntegerLike } from '../index.js';
import { around, boundariesOf, powersOf, USUAL_BASES, USUAL_BITS, type Limits } from './edges.js';
import { takeOptions } from './options.js';

/** The limits of a range of integers, both included. */
export interface IntegerConstraints {
  /** Default: 0. */
  min?: IntegerLike;
  /** Default: no limit, and values then go up to about `2 ** 1024`. */
  max?: IntegerLike;
}

function toLimit(name: string, value: IntegerLike): bigint {
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return BigInt(value);
  if (typeof value === 'number') {
    throw new RangeError(`${name} must be a bigint or a safe integer, not ${value}`);
  }
  throw new TypeError(`${name} must be a bigint or a number, not ${describeValue(value)}`);
}

export function toRange({ min = 0n, max }: IntegerConstraints): Limits {
  const range = { min: toLimit('min', min), max: max === undefined ? max : toLimit('max', max) };
  if (range.max === undefined || range.min <= range.max) return range;
  throw new RangeError(`max is below min, which is ${range.min}; give a lower min`);
}

/** One of `values`. It shrinks toward the first. */
const oneOf = (values: bigint[]): fc.Arbitrary<bigint> =>
  fc.nat(values.length - 1).map((index) => values[index]!);

/** Any value of `range`, with each size as likely as the next. */
function anySize({ min, max }: Limits): fc.Arbitrary<bigint> {
  const top = max ?? (min > 0n ? min : 0n) + (1n << USUAL_BITS);
  const nearest = min > 0n ? min : top < 0n ? top : 0n;
  const shifts = fc.bigInt({ min: 0n, max: BigInt((top - min).toString(2).length) });
  return fc
    .tuple(fc.bigInt({ min, max: top }), shifts)
    .map(([value, shift]) => nearest + (value - nearest) / (1n << shift));
}

export function integersIn(range: Limits): fc.Arbitrary<bigint> {
  const edges = [
    boundariesOf(range),
    around(powersOf([2], 128n), range),
    around(powersOf(USUAL_BASES, 128n), range),
    around(powersOf(USUAL_BASES, USUAL_BITS), range),
  ];
  return fc.oneof(
    { withCrossShrink: true },
    { arbitrary: anySize(range), weight: 3 },
    ...edges.filter(({ length }) => length > 0).map(oneOf),
  );
}

/**
 * Bigints, weighted to where codecs break: 0, both limits, 2^53, and each side of the powers of 2
 * and of the usual bases.
 *
 * @throws {TypeError | RangeError} for an unknown option, or limits that are not a range of integers.
 * @example
 * await fc.assert(
 *   fc.property(integers(), (n) => BASE62.decodeInteger(BASE62.encodeInteger(n)) === n),
 * );
 */
export const integers = (constraints?: IntegerConstraints): fc.Arbitrary<bigint> =>
  integersIn(toRange(takeOptions(constraints, ['min', 'max'])));

/**
 * IDs of any value, weighted to the edges: `MIN`, `MAX`, the sign bit, and powers of the usual bases.
 * A UUID may be of any version.
 *
 * @throws {TypeError} if `type` is not an `IdType` or a `CodeType`.
 * @example
 * await fc.assert(fc.property(ids(Ulid), (id) => Ulid.fromBytes(Ulid.toBytes(id)) === id));
 */
export function ids<Name extends string>(type: IdType<Name>): fc.Arbitrary<Id<Name>>;
/** Codes of any value, weighted to the same edges. It takes a `CodeType`. */
export function ids<Code extends string>(type: {
  readonly MAX: Code;
  from(value: bigint): Code;
  toUnsigned(code: Code): bigint;
}): fc.Arbitrary<Code>;
export function ids(type: Pick<IdType, 'MAX' | 'from' | 'toUnsigned'>): fc.Arbitrary<string> {
  if (typeof type?.from !== 'function' || typeof type.toUnsigned !== 'function') {
    throw new TypeError(`the type must be an IdType or a CodeType, not ${describeValue(type)}`);
  }
  const range = { min: 0n, max: type.toUnsigned(type.MAX) };
  const edges = oneOf(around([range.min, (range.max + 1n) / 2n, range.max], range));
  return fc
    .oneof({ withCrossShrink: true }, { arbitrary: integersIn(range), weight: 5 }, edges)
    .map((value) => type.from(value));
}
