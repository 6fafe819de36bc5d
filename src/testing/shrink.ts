// fast-check shrinks only what it generated, and a long input byte by byte, which takes too long.

import { concat, run } from './bytes.js';

type Sequence = Uint8Array | string;

/** Only an input up to this length is worth a check for each of its items. */
const DETAILED = 400;

function without<Whole extends Sequence>(whole: Whole, at: number, count: number): Whole {
  const [head, tail] = [whole.slice(0, at), whole.slice(at + count)];
  return (
    typeof head === 'string' ? head + (tail as string) : concat(head, tail as Uint8Array)
  ) as Whole;
}

/** Cuts ever smaller pieces from the end, and then from the start. */
function trim<Whole extends Sequence>(whole: Whole, fails: (part: Whole) => boolean): Whole {
  for (const fromEnd of [true, false]) {
    for (let count = 2 ** Math.floor(Math.log2(whole.length)); count >= 1; count /= 2) {
      if (count > whole.length) continue;
      const part = without(whole, fromEnd ? whole.length - count : 0, count);
      if (fails(part)) whole = part;
    }
  }
  return whole;
}

/** Removes pieces from anywhere. Their sizes include those of the usual blocks. */
function thin<Whole extends Sequence>(whole: Whole, fails: (part: Whole) => boolean): Whole {
  for (const count of [64, 16, 8, 5, 4, 3, 2, 1]) {
    for (let at = 0; at + count <= whole.length;) {
      const part = without(whole, at, count);
      if (fails(part)) whole = part;
      else at += count > 8 ? count : 1;
    }
  }
  return whole;
}

/** The shortest part of `whole` that is found still to fail. */
export function shorten<Whole extends Sequence>(
  whole: Whole,
  fails: (part: Whole) => boolean,
): Whole {
  for (let before = Infinity; whole.length < before;) {
    before = whole.length;
    whole = trim(whole, fails);
    if (whole.length > DETAILED) break;
    whole = thin(whole, fails);
  }
  return whole;
}

/** Shortens `bytes`, and then sets to zero those that play no part in the failure. */
export function shrinkBytes(bytes: Uint8Array, fails: (bytes: Uint8Array) => boolean): void {
  // The caller gets a copy, as later runs use the designed inputs again.
  let least = bytes.slice();
  if (!fails(least)) return;
  least = shorten(least, fails);
  if (fails(run(0, least.length)) || least.length > DETAILED) return;
  for (let at = 0; at < least.length; at++) {
    const plainer = least.slice().fill(0, at, at + 1);
    if (least[at] !== 0 && fails(plainer)) least = plainer;
  }
}
