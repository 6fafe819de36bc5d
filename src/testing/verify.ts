import * as fc from 'fast-check';
import { describeValue } from '../arguments/describe.js';
import type { Codec, Encoding } from '../index.js';
import { byteCodecLaws, isByteCodec } from './byte-codec-laws.js';
import { awkwardBytes, byteStrings, shortestFailing } from './bytes.js';
import { encodingLaws } from './encoding-laws.js';
import { codecLaws, show, type Law } from './laws.js';
import { search } from './search.js';
import { encodedTexts } from './texts.js';

/** What `verifyCodec` takes. */
export interface VerifyOptions {
  /** Replays a run. Default: fast-check's global seed, or else a fresh one. */
  seed?: number;
  /** Random inputs for each law. Default: 100. */
  numRuns?: number;
  /** The longest input, in bytes. Default: 20,000, or the codec's own `maxLength` if that is less. */
  maxLength?: number;
}

/** Thrown by `verifyCodec`. Its `cause` is what the codec or the check threw. */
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
  // Random inputs shrink further than a long example does, so they get their turn too.
  if (!failure || (example as ArrayLike<unknown>).length > 4) {
    search(law.inputs, fails, seed, numRuns);
  }
  if (!failure) return;
  if (failure.input instanceof Uint8Array) shortestFailing(failure.input, fails);
  throw new VerificationError(law.name, failure.input, seed, failure.cause);
}

const isEncoding = (codec: Codec): codec is Encoding =>
  'specification' in codec && 'encodeInto' in codec;

/**
 * Checks the laws that apply to `codec`: for any, the round trip, views at an offset and that calls
 * leave inputs and earlier results alone; for a `ByteCodec` also the `Into` forms, the text methods
 * and, where it has them, streams; for an `Encoding` also lengths, valid and invalid texts,
 * canonicity, and agreement between the back ends that are switched on.
 *
 * @throws {VerificationError} with a shrunk counterexample and its seed.
 * @example
 * verifyCodec(defineEncoding({ symbols: 'acgt' }), { numRuns: 20 });
 */
export function verifyCodec(
  codec: Codec,
  ...rest: [options?: VerifyOptions] | [index: number, list: unknown]
): void {
  if (typeof codec?.encode !== 'function' || typeof codec.decode !== 'function') {
    throw new TypeError(
      `a codec must have encode and decode methods, which ${describeValue(codec)} lacks`,
    );
  }
  const [given = {}] = rest;
  const options = typeof given === 'number' ? {} : given;
  const {
    seed = fc.readConfigureGlobal().seed ?? Math.floor(Math.random() * 2 ** 31),
    numRuns = 100,
    maxLength = Math.min(20_000, (codec as { maxLength?: number }).maxLength ?? Infinity),
    ...others
  } = options;
  const [other] = Object.keys(others);
  if (other) throw new TypeError(`unknown option "${other}"`);
  if (![seed, numRuns, maxLength].every(Number.isSafeInteger) || numRuns < 1 || maxLength < 0) {
    const given = [seed, numRuns, maxLength].map(show).join(', ');
    throw new RangeError(
      `seed, numRuns and maxLength must be whole numbers, and numRuns at least 1, not ${given}`,
    );
  }
  const [bytes, examples] = [byteStrings(maxLength), awkwardBytes(maxLength)];
  const laws = codecLaws(codec, bytes, examples);
  if (isEncoding(codec)) {
    laws.push(...encodingLaws(codec, bytes, examples));
    laws.push(...byteCodecLaws(codec, bytes, examples, maxLength, encodedTexts(codec)));
  } else if (isByteCodec(codec)) {
    laws.push(...byteCodecLaws(codec, bytes, examples, maxLength));
  }
  for (const law of laws) verifyLaw(law, seed, numRuns);
}
