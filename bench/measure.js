// Runs on any runtime.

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
    sink = action(i);
    // Reading a character makes the runtime flatten a string that was left in pieces.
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
 * them all. Returns each one's best nanoseconds a call. A contestant is a function of the call's
 * number, or has such a `run` and a `result` that turns what it returned into the output to check.
 */
export function race(title, expected, contestants, rounds = ROUNDS) {
  const entries = Object.entries(contestants)
    .filter(([, contestant]) => contestant)
    .map(([name, contestant]) => {
      const { run = contestant, result = (output) => output } = contestant;
      if (!isSame(result(run(0)), expected)) throw new Error(`${title}: ${name} is wrong`);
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

/** A case: `ours` is to be raced against `rivals`, and `others` are only shown. */
export const contest = (title, details) => ({ title, ...details });

/**
 * Races each case, with the same case of an earlier release as one more contestant, and yields its
 * row. The ratio is that of `ours` to the fastest of `rivals`, or with none, to that release.
 */
export function* raceTopic(cases, releaseCases) {
  for (const { title, expected, ours, rivals = {}, others, ...details } of cases) {
    const earlier = releaseCases?.next().value;
    const release = earlier?.title === title ? earlier.ours : undefined;
    const times = race(title, expected, { ours, ...rivals, ...others, release });
    const rivalTimes = Object.keys(rivals).map((name) => times[name] ?? Infinity);
    const ratio = (rivalTimes.length > 0 ? Math.min(...rivalTimes) : times.release) / times.ours;
    if (Number.isFinite(ratio)) yield { title, times, ratio, ...details };
    else yield { title, finding: 'SKIPPED: its peer is not here', isSkipped: true };
  }
}

/** Enough inputs that the processor cannot learn their branches. */
const VARIETY = 512;

/** Gives each call one of many inputs, which `make` makes from a seed. */
export function varied(make, count = VARIETY) {
  const inputs = Array.from({ length: count }, (_, i) => make(i + 1));
  return (call) => inputs[call & (count - 1)];
}

export const KiB = 1024;
export const MiB = 1024 * KiB;

export const sizeName = (size) =>
  size >= MiB ? `${size / MiB} MiB` : size % KiB === 0 ? `${size / KiB} KiB` : `${size} B`;

/** A flat string, as one from a file or the network is. */
export const flat = (text) => new TextDecoder().decode(new TextEncoder().encode(text));
