// Runs on any engine.

import { randomSource, sameBytes } from '../spec/support/values.js';

/** Long enough that a batch pays for collecting its own garbage. */
const BATCH_MS = 12;
const ROUNDS = 24;
/** A slow contestant drops out after this many rounds, once it has had `PATIENCE_MS`. */
const MIN_ROUNDS = 4;
const PATIENCE_MS = 800;

/** Keeps results alive, so that no call can be optimised away. */
export let sink;

function time(action, calls) {
  const start = performance.now();
  for (let i = 0; i < calls; i++) {
    sink = action();
    // Reading a character makes the engine flatten a string that was left in pieces.
    if (typeof sink === 'string') sink.charCodeAt(0);
  }
  return performance.now() - start;
}

function warmUp(action) {
  let calls = 1;
  // Twice in a row, as the first long batch may have been spent compiling.
  while (time(action, calls) < BATCH_MS || time(action, calls) < BATCH_MS) calls *= 2;
  return calls;
}

const isSame = (actual, expected) =>
  expected instanceof Uint8Array ? sameBytes(actual, expected) : actual === expected;

/**
 * Checks each contestant, then times them in turns, so that a change in the machine's speed meets
 * them all. Returns each one's best nanoseconds a call. A contestant is a function, or has `run`
 * and a `result` that turns what `run` returned into the output to check.
 */
export function race(title, expected, contestants, rounds = ROUNDS) {
  const entries = Object.entries(contestants)
    .filter(([, contestant]) => contestant)
    .map(([name, contestant]) => {
      const { run = contestant, result = (output) => output } = contestant;
      if (!isSame(result(run()), expected)) throw new Error(`${title}: ${name} is wrong`);
      return { name, run, calls: warmUp(run), best: Infinity, spent: 0 };
    });
  const below = randomSource(1);
  const turns = [...entries];
  for (let round = 0; round < rounds; round++) {
    // What one leaves to the allocator helps or slows the next, so the order changes.
    for (let i = entries.length; i; i--) turns.push(...turns.splice(below(i), 1));
    for (const entry of turns.filter(({ spent }) => round < MIN_ROUNDS || spent < PATIENCE_MS)) {
      const elapsed = time(entry.run, entry.calls);
      entry.spent += elapsed;
      // A batch that has become too quick for a browser's coarse clock is lengthened, not counted.
      if (elapsed < 1) entry.calls *= 4;
      else entry.best = Math.min(entry.best, (elapsed * 1e6) / entry.calls);
    }
  }
  return Object.fromEntries(entries.map(({ name, best }) => [name, best]));
}

/** One row of the report. The ratio is that of `ours` to the fastest of `rivals`. */
export function contest(title, { expected, ours, rivals, others, ...details }) {
  const times = race(title, expected, { ours, ...rivals, ...others });
  const ratio = Math.min(...Object.keys(rivals).map((name) => times[name])) / times.ours;
  return { title, times, ratio, ...details };
}

export const KiB = 1024;
export const MiB = 1024 * KiB;

export const sizeName = (size) =>
  size >= MiB ? `${size / MiB} MiB` : size % KiB === 0 ? `${size / KiB} KiB` : `${size} B`;

/** A flat string, as one from a file or the network is. */
export const flat = (text) => new TextDecoder().decode(new TextEncoder().encode(text));
