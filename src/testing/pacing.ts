// The clock only decides which long inputs are left out. It never changes an input or a verdict.

import type { Law, Series } from './laws.js';

/**
 * A check is slow past both of these, in milliseconds. A plain codec needs a tenth of the time for each
 * byte, so a busy machine still reaches the longest input, and a quadratic one soon passes it.
 */
const USUAL_LIMITS = { least: 2, perByte: 0.002 };
const MAIN_LIMITS = { least: 50, perByte: 0.004 };

/** A slow check is repeated, since it may have met a pause, unless it is late by more than one. */
const ATTEMPTS = 3;
const LONGEST_PAUSE = 500;

// Taken at import, so that a test's fake timers do not stop it.
const clock: { now(): number } = globalThis.performance ?? Date;

/** One long input of one law. */
export interface Step {
  law: Law;
  series: Series<unknown>;
  length: number;
}

/** The long inputs of all `laws`, from short to long. The list is the same on every machine. */
export const stepsOf = (laws: Law[], seed: number): Step[] =>
  laws
    .flatMap((law) => (law.series?.(seed) ?? []).map((series) => ({ law, series })))
    .flatMap(({ law, series }) => series.lengths.map((length) => ({ law, series, length })))
    .sort((a, b) => a.length - b.length);

/** Runs `check`, which is that of `step`, and tells whether its series should stop growing. */
export function runsSlowly({ series, length }: Step, check: () => void): boolean {
  const { least, perByte } = series.isMain ? MAIN_LIMITS : USUAL_LIMITS;
  const allowed = Math.max(least, length * perByte);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const start = clock.now();
    check();
    const excess = clock.now() - start - allowed;
    if (excess <= 0) return false;
    if (excess > LONGEST_PAUSE) break;
  }
  return true;
}

// Random inputs depend on the low 32 bits of a seed. The seed of a long input's failure also holds
// the index of its step, so that a slower machine tries that input instead of stopping short of it.

const STEP_UNIT = 2 ** 32;
const MARK = 2 ** 48;

export const seedForStep = (seed: number, index: number): number =>
  MARK + index * STEP_UNIT + (seed >>> 0);

/** The index of the step that `seed` names. For an ordinary seed, no step has that index. */
export const stepOfSeed = (seed: number): number => Math.floor((seed - MARK) / STEP_UNIT);
