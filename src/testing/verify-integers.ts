import * as fc from 'fast-check';
import { describeValue } from '../core/arguments.js';
import { Violation } from './assertions.js';
import {
  around,
  ascending,
  boundariesOf,
  magnitudeOf,
  powersOf,
  USUAL_BASES,
  USUAL_BITS,
  type Limits,
} from './edges.js';
import { integersIn, toRange, type IntegerConstraints } from './integers.js';
import { law, type Law } from './laws.js';
import { checkMethods, takeOptions } from './options.js';
import { verifyLaws, type RunOptions } from './run.js';
import { show } from './show.js';

/** Anything that turns an integer into text and back. */
export interface IntegerCodecLike {
  /** Writes `value`, and throws if it is out of range. */
  encode(value: bigint): string;
  /** Gives the value back. */
  decode(text: string): bigint | number;
}

/** What `verifyIntegerCodec` takes. */
export interface VerifyIntegerOptions extends IntegerConstraints, RunOptions {
  /** Whether texts are to sort by character code as their values do. Default: `false`. */
  ordered?: boolean;
}

/** The powers of every base up to 128 are tried up to this size; those of the usual bases go further. */
const ANY_BASE_BITS = 256n;

/** A fault at one value is found only by trying that value, so these are all tried on each run. */
function examplesIn(range: Limits): bigint[] {
  const anyBase = Array.from({ length: 127 }, (_, i) => i + 2);
  const usual = powersOf(USUAL_BASES, USUAL_BITS);
  // A sign is often written by doubling the value, or by counting from `min`.
  const signed = range.min < 0n ? powersOf(USUAL_BASES, ANY_BASE_BITS) : [];
  const shifted = signed.flatMap((power) => [power / 2n, range.min + power]);
  return around(
    [...boundariesOf(range), ...powersOf(anyBase, ANY_BASE_BITS), ...usual, ...shifted],
    range,
  );
}

function roundTripLaw(codec: IntegerCodecLike, range: Limits, examples: bigint[]): Law {
  return law({
    name: 'round trip',
    examples,
    random: integersIn(range),
    check(value) {
      const text = codec.encode(value);
      if (typeof text !== 'string') throw new Violation(`encode gave ${show(text)}, not a string`);
      const decoded = codec.decode(text);
      if (decoded === value || (Number.isSafeInteger(decoded) && BigInt(decoded) === value)) return;
      throw new Violation(`decode(${show(text)}) gave ${show(decoded)}, not ${show(value)}`);
    },
  });
}

/** `limit` is `min` or `max`, and `direction` leads away from the range. */
function refusalLaw(codec: IntegerCodecLike, limit: bigint, direction: bigint): Law {
  const distances = { min: 1n, max: undefined };
  const beyond = (distance: bigint): bigint => limit + distance * direction;
  const examples = around(powersOf([2], 130n), distances).map(beyond);
  return law({
    name: 'a value out of range throws',
    examples,
    random: integersIn(distances).map(beyond),
    check(value) {
      let text: string;
      try {
        text = codec.encode(value);
      } catch {
        return;
      }
      const side = direction > 0n ? 'above max' : 'below min';
      throw new Violation(`encode gave ${show(text)} for a value ${side}, which is ${show(limit)}`);
    },
  });
}

function orderLaw(codec: IntegerCodecLike, range: Limits, examples: bigint[]): Law {
  const sorted = [...examples].sort(ascending);
  const neighbours = sorted
    .slice(1)
    .map((value, i): [bigint, bigint] => [sorted[i]!, value])
    .sort(([a], [b]) => ascending(magnitudeOf(a), magnitudeOf(b)));
  const values = integersIn(range);
  return law({
    name: 'texts sort as values do',
    examples: neighbours,
    random: fc.tuple(values, values),
    check([a, b]) {
      const [low, high] = a < b ? [a, b] : [b, a];
      const [first, second] = [codec.encode(low), codec.encode(high)];
      if (low === high || first < second) return;
      throw new Violation(
        `${show(first)} is the lower value's, and does not sort before ${show(second)}`,
      );
    },
  });
}

/**
 * Checks a codec of integers: each value from `min` to `max` comes back, any other makes `encode`
 * throw, and with `ordered`, texts sort as values do. Beside the random values, each run tries both
 * sides of the limits, of 2^53, and of the powers of every base up to 128.
 *
 * @throws {VerificationError} with a small counterexample and its seed.
 * @example
 * verifyIntegerCodec(new IntegerCodec(HEX, { bits: 64 }), { max: 2n ** 64n - 1n, ordered: true });
 */
export function verifyIntegerCodec(
  codec: IntegerCodecLike,
  ...rest: [options?: VerifyIntegerOptions] | [index: number, list: unknown]
): void {
  checkMethods(codec);
  const options = takeOptions<VerifyIntegerOptions>(rest[0], [
    'min',
    'max',
    'ordered',
    'seed',
    'numRuns',
  ]);
  const { ordered = false } = options;
  if (typeof ordered !== 'boolean') {
    throw new TypeError(`ordered must be a boolean, not ${describeValue(ordered)}`);
  }
  const range = toRange(options);
  const examples = examplesIn(range);
  const laws = [roundTripLaw(codec, range, examples), refusalLaw(codec, range.min, -1n)];
  if (range.max !== undefined) laws.push(refusalLaw(codec, range.max, 1n));
  if (ordered) laws.push(orderLaw(codec, range, examples));
  verifyLaws(laws, options);
}
