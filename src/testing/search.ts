// fast-check 5 runs properties only asynchronously, and `verifyCodec` returns at once. So the kit
// drives the arbitraries itself, through members that every version has.

import * as fc from 'fast-check';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

type Generator = ReturnType<typeof xoroshiro128plus>;

/** Early versions of fast-check 4 call `unsafeNext`, and later ones `next`. */
function forAnyVersion(generator: Generator): Generator & { unsafeNext(): number } {
  return {
    clone: () => forAnyVersion(generator.clone()),
    next: () => generator.next(),
    unsafeNext: () => generator.next(),
    jump: () => generator.jump(),
    getState: () => generator.getState(),
  };
}

function firstFailing<Input>(
  candidates: Iterable<fc.Value<Input>>,
  fails: (input: Input) => boolean,
): fc.Value<Input> | undefined {
  for (const candidate of candidates) if (fails(candidate.value)) return candidate;
  return undefined;
}

function* generate<Input>(
  inputs: fc.Arbitrary<Input>,
  seed: number,
  count: number,
): Iterable<fc.Value<Input>> {
  const random = new fc.Random(forAnyVersion(xoroshiro128plus(seed)));
  for (let run = 0; run < count; run++) {
    // One input in this many leans toward the extremes, as in fast-check's own runs.
    const bias = 2 + Math.floor(Math.log10(run + 1));
    yield inputs.generate(random, bias);
  }
}

/** Calls `fails` on random inputs until one fails, and then shrinks that one as far as it can. */
export function search<Input>(
  inputs: fc.Arbitrary<Input>,
  fails: (input: Input) => boolean,
  seed: number,
  count: number,
): void {
  let failing = firstFailing(generate(inputs, seed, count), fails);
  while (failing) failing = firstFailing(inputs.shrink(failing.value_, failing.context), fails);
}
