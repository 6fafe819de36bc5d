import { attempt } from './self-test.js';

// Engines that have the same functions differ tenfold in what those cost, and their names say little
// about their next release. So where two ways give the same result, a busy program times them.

/** A race takes 3 ms, so it waits until about as long has been spent on this many characters. */
const FIRST_RACE = 500_000;

/** A clock may stand still, as a worker's and a test's do, so no wait is without a limit. */
const MOST_STEPS = 60_000;

/** How often `action` runs until the clock has moved a millisecond; 0 if it is too coarse to say. */
function countRuns(action: () => unknown): number {
  const start = performance.now();
  for (let runs = 1; runs < MOST_STEPS; runs++) {
    action();
    const elapsed = performance.now() - start;
    if (elapsed >= 1) return elapsed < 3 ? runs : 0;
  }
  return 0;
}

/**
 * Gives a function that is told of each job's length, and says whether `other` is quicker than
 * `usual`. The race is run again at ever longer intervals, as code may not have been compiled yet.
 */
export function race(usual: () => unknown, other: () => unknown): (length: number) => boolean {
  let work = 0;
  let due = FIRST_RACE;
  let usualRuns = 0;
  let otherRuns = 0;
  function run(): void {
    due = work * 4;
    // This also waits for the start of a tick.
    if (countRuns(() => 0) === 0) return;
    usualRuns = Math.max(usualRuns, countRuns(usual));
    otherRuns = Math.max(otherRuns, countRuns(other));
  }
  return (length) => {
    work += length;
    if (work > due) attempt(run);
    return otherRuns > usualRuns;
  };
}
