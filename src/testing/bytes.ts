import * as fc from 'fast-check';
import type { Bytes } from '../index.js';

/** Bytes that look random but come from two numbers, so that a long input shrinks in a few steps. */
function pseudorandomBytes(length: number, seed: number): Bytes {
  let state = seed;
  return new Uint8Array(length).map(
    () => (state = Math.imul(state, 0x2c9277b5) + (seed && 1)) >>> 24,
  );
}

/** Mostly short inputs, some with leading zeros or runs of 0 and 255, and some of many KiB. */
export function byteStrings(maxLength: number): fc.Arbitrary<Uint8Array> {
  const short = Math.min(maxLength, 70);
  const long = fc.tuple(fc.nat(maxLength), fc.nat());
  return fc.oneof(
    { withCrossShrink: true },
    { arbitrary: fc.uint8Array({ maxLength: short, size: 'max' }), weight: 5 },
    {
      arbitrary: fc
        .array(fc.constantFrom(0, 0, 255, 1), { maxLength: short })
        .map((bytes) => Uint8Array.from(bytes)),
      weight: 2,
    },
    long.map(([length, seed]) => pseudorandomBytes(length, seed)),
  );
}

/** Inputs that break many codecs, shortest first. */
export function edgeCaseBytes(maxLength: number): Uint8Array[] {
  const short = [[], [0], [255], [0, 0], [0, 1], [1, 0], [0, 0, 0, 0], [255, 255, 255, 255]];
  const everyByte = Array.from({ length: 256 }, (_, byte) => byte);
  return [...short, everyByte]
    .map((bytes) => Uint8Array.from(bytes))
    .filter(({ length }) => length <= maxLength)
    .concat([pseudorandomBytes(maxLength, 1)]);
}

/**
 * The shortest part of `bytes` that halving finds still to fail. fast-check shrinks a long input
 * byte by byte, which takes too long.
 */
export function shortestFailing(
  bytes: Uint8Array,
  fails: (bytes: Uint8Array) => boolean,
): Uint8Array {
  for (let step = bytes.length; step; step >>= 1) {
    for (let shrunk = true; shrunk && step <= bytes.length;) {
      const shorter = [bytes.slice(0, bytes.length - step), bytes.slice(step)].find(fails);
      shrunk = !!shorter;
      bytes = shorter ?? bytes;
    }
  }
  return bytes;
}
