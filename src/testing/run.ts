import * as fc from 'fast-check';
import { describeValue } from '../core/arguments.js';
import { checkOptions } from '../core/options.js';
import { shortestFailing } from './bytes.js';
import { show, type Law } from './laws.js';
import { search } from './search.js';

/** What every check of the kit takes. */
export interface RunOptions {
  /** Replays a run. Default: fast-check's global seed, or else a fresh one. */
  seed?: number;
  /** Random inputs for each law. Default: 100. */
  numRuns?: number;
}

/** Thrown for a broken law. Its `cause` is what the codec or the check threw. */
export class VerificationError extends Error {
  /** Tells this error from others where `instanceof` cannot. */
  override readonly name = 'VerificationError';
  /** The name of the broken law. */
  readonly law: string;
  /** The shrunk input that breaks it. */
  readonly counterexample: unknown;
  /** Pass this as the `seed` option to replay the run. */
  readonly seed: number;

  /** `counterexample` breaks `law` under `seed`, and `cause` says how. */
  constructor(law: string, counterexample: unknown, seed: number, cause: unknown) {
    const input = Array.isArray(counterexample)
      ? counterexample.map(show).join(', ')
      : show(counterexample);
    const reason = cause instanceof Error ? cause.message : String(cause);
    super(
      `the law "${law}" fails: ${reason}\ncounterexample: ${input}\nreplay with { seed: ${seed} }`,
      { cause },
    );
    this.law = law;
    this.counterexample = counterexample;
    this.seed = seed;
  }
}

function failureOf(law: Law<unknown>, input: unknown): { cause: unknown } | undefined {
  try {
    law.check(input);
    return undefined;
  } catch (cause) {
    return { cause };
  }
}

function verifyLaw(law: Law<unknown>, seed: number, numRuns: number): void {
  // The last failure that is seen is the smallest.
  let failure: { input: unknown; cause: unknown } | undefined;
  function fails(input: unknown): boolean {
    const found = failureOf(law, input);
    if (found) failure = { input, ...found };
    return !!found;
  }
  const example = law.examples.find(fails);
  // Random inputs shrink further than a long example does, so they are tried even after it fails.
  if (!failure || (example as ArrayLike<unknown>).length > 4) {
    search(law.inputs, fails, seed, numRuns);
  }
  if (!failure) return;
  if (failure.input instanceof Uint8Array) shortestFailing(failure.input, fails);
  throw new VerificationError(law.name, failure.input, seed, failure.cause);
}

export function checkMethods(codec: { encode: unknown; decode: unknown }): void {
  if (typeof codec?.encode === 'function' && typeof codec.decode === 'function') return;
  throw new TypeError(
    `a codec must have encode and decode methods, which ${describeValue(codec)} lacks`,
  );
}

/** Refuses any option but `names`. A number is the index that `forEach` passes, and means no options. */
export function takeOptions<Options extends object>(
  given: Options | number | undefined,
  names: (keyof Options)[],
): Partial<Options> {
  if (given === undefined || typeof given === 'number') return {};
  return checkOptions(given, Object.fromEntries(names.map((name) => [name, 'any'])));
}

/** @throws {VerificationError} for the first of `laws` that is broken. */
export function verifyLaws(laws: Law<unknown>[], options: RunOptions): void {
  const {
    seed = fc.readConfigureGlobal().seed ?? Math.floor(Math.random() * 2 ** 31),
    numRuns = 100,
  } = options;
  if (![seed, numRuns].every(Number.isSafeInteger) || numRuns < 1) {
    const given = [seed, numRuns].map(show).join(' and ');
    throw new RangeError(
      `seed and numRuns must be whole numbers, and numRuns at least 1, not ${given}`,
    );
  }
  for (const law of laws) verifyLaw(law, seed, numRuns);
}
