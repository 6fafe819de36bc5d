import * as fc from 'fast-check';
import { Violation } from './assertions.js';
import type { Law } from './laws.js';
import { runsSlowly, seedForStep, stepOfSeed, stepsOf } from './pacing.js';
import { search } from './search.js';
import { show, showThrown } from './show.js';
import { VerificationError } from './verify-error.js';

/** What every check of the kit takes. */
export interface RunOptions {
  /** Replays a run. Default: fast-check's global seed, or else a fresh one. */
  seed?: number;
  /** Random inputs for each law, on top of those that every run tries. Default: 100. */
  numRuns?: number;
}

/** Checks inputs against one law, and keeps the last that failed, which is the most shrunk. */
class Trial {
  failure?: { input: unknown; thrown: unknown };

  constructor(readonly law: Law) {}

  readonly fails = (input: unknown): boolean => {
    try {
      this.law.check(input);
      return false;
    } catch (thrown) {
      this.failure = { input, thrown };
      return true;
    }
  };

  /** Shrinks and throws the failure, if there is one. */
  report(seed: number, portableSeed = seed): void {
    if (!this.failure) return;
    this.law.shrink?.(this.failure.input, this.fails);
    const { input, thrown } = this.failure;
    const isOwn = thrown instanceof Violation;
    const cause = isOwn && 'cause' in thrown ? thrown.cause : thrown;
    throw new VerificationError(this.law.name, input, seed, cause, {
      reason: isOwn ? thrown.message : `the codec threw ${showThrown(thrown)}`,
      text: this.law.textOf?.(input),
      portableSeed,
    });
  }
}

/** A decoder throws for most near misses, and their stack traces would take most of a run's time. */
function withoutStackTraces(action: () => void): void {
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit');
  const isChanged = typeof limit === 'number' && Reflect.set(Error, 'stackTraceLimit', 0);
  try {
    action();
  } finally {
    if (isChanged) Reflect.set(Error, 'stackTraceLimit', limit);
  }
}

function verifyShortInputs(law: Law, seed: number, numRuns: number): void {
  const trial = new Trial(law);
  law.examples?.some(trial.fails);
  if (!trial.failure && law.random) search(law.random, trial.fails, seed | 0, numRuns);
  trial.report(seed);
  withoutStackTraces(() => {
    for (const input of law.designed?.() ?? []) if (trial.fails(input)) break;
  });
  // The failure is repeated, so that its cause has a stack trace.
  if (trial.failure) trial.fails(trial.failure.input);
  trial.report(seed);
}

/** A seed that the caller chose is reported as it is; any other gives way to the portable one. */
function verifyLongInputs(laws: Law[], seed: number, isChosen: boolean): void {
  const steps = [...stepsOf(laws, seed | 0).entries()];
  const replayed = steps.filter(([index]) => index === stepOfSeed(seed));
  const stopped = new Set<unknown>();
  for (const [index, step] of [...replayed, ...steps]) {
    if (stopped.has(step.series)) continue;
    const trial = new Trial(step.law);
    const portableSeed = seedForStep(seed, index);
    const check = (): void => {
      // Making an input is timed too, since it may call the codec.
      trial.fails(step.series.make(step.length));
      trial.report(isChosen ? seed : portableSeed, portableSeed);
    };
    if (runsSlowly(step, check)) stopped.add(step.series);
  }
}

/** @throws {VerificationError} for the first of `laws` that is broken. */
export function verifyLaws(laws: Law[], options: RunOptions): void {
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
  for (const law of laws) verifyShortInputs(law, seed, numRuns);
  verifyLongInputs(laws, seed, options.seed !== undefined);
}
