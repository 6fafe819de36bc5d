// Long inputs find counts that overflow, faults at the edge of a chunk, and spreads.

import { SHORT, type Bounds } from './bounds.js';
import { concat, cycle, noise, range, run, utf8 } from './bytes.js';
import { fragments } from './fragments.js';
import type { Series } from './laws.js';

/** The powers of two from 512. They end at 2^16, unless the codec must take more. */
function powersOfTwo({ required }: Bounds): number[] {
  return range(9, Math.max(16, Math.floor(Math.log2(required)))).map((exponent) => 2 ** exponent);
}

const eachSide = (lengths: number[]): number[] => lengths.flatMap((n) => [n - 1, n, n + 1]);

const justPast = (lengths: number[]): number[] => lengths.map((length) => length + 1);

function series(
  { min, max }: Bounds,
  lengths: number[],
  make: (length: number) => Uint8Array,
): Series<Uint8Array> {
  const allowed = lengths.filter((length) => length >= min && length <= max && length > SHORT);
  return { lengths: [...new Set(allowed)], make, isMain: false };
}

/** A de Bruijn sequence, whose first 65,537 bytes hold each pair of bytes once. */
function everyPair(length: number): Uint8Array {
  const bytes: number[] = [];
  for (let first = 0; first < 256 && bytes.length < length; first++) {
    bytes.push(first);
    for (let second = first + 1; second < 256; second++) bytes.push(first, second);
  }
  return cycle(Uint8Array.from(bytes), length);
}

/** Runs, text, noise and copies of earlier parts, in an order that `seed` chooses. */
function mixture(length: number, seed: number): Uint8Array {
  const [bytes, choices, pieces] = [noise(length, seed), noise(length + 4, ~seed), fragments()];
  for (let at = 0; at < length;) {
    const [kind = 0, size = 0, value = 0] = choices.subarray(at, at + 3);
    const end = Math.min(at + 3 + (size >> (kind >> 5)), length);
    if (kind % 4 === 0) bytes.fill(value, at, end);
    if (kind % 4 === 1) bytes.set(cycle(pieces[value % pieces.length]!, end - at), at);
    if (kind % 4 === 2) bytes.copyWithin(at, (at * value) >> 8, ((at * value) >> 8) + end - at);
    at = end;
  }
  return bytes;
}

/** Valid UTF-8. It starts with one letter, so that the edge of a chunk falls inside `pattern`. */
function text(pattern: string, length: number): Uint8Array {
  const [bytes, unit] = [run(0x61, length), utf8(pattern)];
  bytes.set(cycle(unit, length - 1 - ((length - 1) % unit.length)), 1);
  return bytes;
}

/** The length of the match in `repeatAt`. */
const MATCH = 24;

/** Noise that ends with its own start, so that a match lies `length - MATCH` bytes back. */
const repeatAt = (length: number): Uint8Array => cycle(noise(length - MATCH), length);

/** Noise up to the length that the codec must take. */
export function sampleSeries(bounds: Bounds): Series<Uint8Array>[] {
  const lengths = [...justPast(powersOfTwo(bounds)), bounds.required];
  return [series({ ...bounds, max: bounds.required }, lengths, noise)];
}

/** Every long input, for the laws about what is written. */
export function designedSeries(bounds: Bounds, seed: number): Series<Uint8Array>[] {
  const powers = powersOfTwo(bounds);
  const [past, sides] = [justPast(powers), eachSide(powers)];
  // Most of the time goes into the last two powers, so only some shapes reach them.
  const lower = powers.slice(0, -2);
  const chunks = [1000, 10_000, ...lower.map((power) => power * 3)];
  const distances = [...eachSide(lower), ...powers].map((distance) => distance + MATCH);
  const between = lower.map((power, i) => power + ((noise(9, seed)[i % 9]! * power) >> 8));
  return [
    { ...series(bounds, [...past, bounds.required, bounds.max], noise), isMain: true },
    series(bounds, [...sides.filter((n) => !past.includes(n)), ...chunks], noise),
    series(bounds, [...sides, bounds.max], (length) => run(0x61, length)),
    series(bounds, sides, (length) => run(0, length)),
    series(bounds, [...sides, bounds.required], (length) => run(255, length)),
    series(bounds, justPast(past), (length) => concat(run(0, length - 1), [1])),
    series(bounds, justPast(past), (length) => concat([1], run(0, length - 1))),
    series(bounds, past, (length) => text('😀', length)),
    series(bounds, past, (length) => text('é€ \r\n.', length)),
    series(bounds, past, everyPair),
    series(bounds, distances, repeatAt),
    series(bounds, justPast(lower), (length) => noise(length).map((byte) => 0x61 + (byte >> 6))),
    series(bounds, between, (length) => mixture(length, seed)),
  ];
}
