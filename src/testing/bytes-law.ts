import type * as fc from 'fast-check';
import type { Codec } from '../index.js';
import { textOf, Violation } from './assertions.js';
import { fit, SHORT, type Bounds } from './bounds.js';
import { run } from './bytes.js';
import { law, type Law } from './laws.js';
import { designedSeries, sampleSeries } from './long-inputs.js';
import { designedBytes, edgeCases, sampleBytes } from './short-inputs.js';
import { shrinkBytes } from './shrink.js';

/** The codec under test, and the inputs that it takes. */
export interface Subject<Tested extends Codec = Codec> {
  codec: Tested;
  bounds: Bounds;
  bytes: fc.Arbitrary<Uint8Array>;
}

/** A law about bytes. It gets a sample of the designed inputs, or all of them. */
export function bytesLaw(
  { codec, bounds, bytes }: Subject,
  name: string,
  inputs: 'sample' | 'all',
  check: (input: Uint8Array) => void,
): Law {
  const all = inputs === 'all';
  return law({
    name,
    examples: edgeCases(bounds),
    random: bytes,
    designed: () => (all ? designedBytes(codec, bounds) : sampleBytes(bounds)),
    series: (seed) => (all ? designedSeries(bounds, seed) : sampleSeries(bounds)),
    check,
    shrink: (input, fails) =>
      shrinkBytes(input, (part) => part.length >= bounds.min && fails(part)),
    textOf: (input) => textOf(codec, input),
  });
}

/** What V8, JavaScriptCore, SpiderMonkey and Hermes say of deep recursion or a large spread. */
const OVERFLOW =
  /call stack size|stack overflow|too much recursion|too many (function )?arguments/i;

/** Whether `error`, from `mustEncode`, may come from a limit that the codec does not state. */
export const isLimit = ({ required }: Bounds, input: Uint8Array, error: unknown): boolean =>
  input.length > required &&
  error instanceof Violation &&
  'cause' in error &&
  !OVERFLOW.test(error.message);

/** Whether a run has a short text, whose count a damaged character could turn into gigabytes. */
export function compresses({ codec, bounds }: Subject): boolean {
  const input = fit(bounds, run(0, SHORT));
  return (textOf(codec, input) ?? '').length < input.length / 4;
}
