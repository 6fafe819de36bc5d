// The BCH code of BIP-173. Its state is six words of five bits: a remainder of polynomials.

import { once } from '../../platform/self-test.js';

export const CHECKSUM_LENGTH = 6;

const GENERATOR = [0x3b6a57b2, 0x26508e6d, 0x1ea119fa, 0x3d4233dd, 0x2a1462b3];

/** What each value of the word that leaves the state adds to the rest. */
const FEEDBACK = /* @__PURE__ */ Int32Array.from({ length: 32 }, (_, word) =>
  GENERATOR.reduce((sum, term, bit) => ((word >> bit) & 1 ? sum ^ term : sum), 0),
);

export const addWord = (state: number, word: number): number =>
  ((state & 0x1ffffff) << 5) ^ FEEDBACK[state >> 25]! ^ word;

/** The same for two words at once. */
export const pairFeedback = /* @__PURE__ */ once(() =>
  new Int32Array(1024).map((_, pair) => addWord(addWord(pair << 20, 0), 0)),
);

/** Two words at a step, the first in the high bits of `pair`. */
export const addPair = (feedback: Int32Array, state: number, pair: number): number =>
  ((state & 0xfffff) << 10) ^ pair ^ feedback[state >> 20]!;

/** The state after `words` from `start` to `end`. Each lookup waits for the last, so two go in a step. */
export function addWords(before: number, words: Uint8Array, start: number, end: number): number {
  const feedback = pairFeedback();
  let state = before;
  let at = start;
  for (; at + 1 < end; at += 2) {
    state = addPair(feedback, state, (words[at]! << 5) | words[at + 1]!);
  }
  return at === end ? state : addWord(state, words[at]!);
}

/** The state after a label in lower case: the high bits of each character, then the low bits. */
export function addLabel(label: string): number {
  let state = 1;
  for (let i = 0; i < label.length; i++) state = addWord(state, label.charCodeAt(i) >> 5);
  state = addWord(state, 0);
  for (let i = 0; i < label.length; i++) state = addWord(state, label.charCodeAt(i) & 31);
  return state;
}

/** Past this many words, a wrong word in one place can look just like one in another. */
const MOST_WORDS_FOR_ONE = 1023;

/** Up to here, fewer than 1 in 100 texts that are damaged worse look like two wrong words. */
const MOST_WORDS_FOR_TWO = 128;

/** By how much each wrong word changes the state, with its distance from the end, nearest first. */
const distances = /* @__PURE__ */ once(() => {
  const table = new Map<number, number>();
  let changes = Array.from({ length: 31 }, (_, i) => i + 1);
  for (let distance = 0; distance < MOST_WORDS_FOR_ONE; distance++) {
    for (const change of changes) table.set(change, distance);
    changes = changes.map((change) => addWord(change, 0));
  }
  return table;
});

/**
 * The distances from the end of the one or two words, among the last `count`, that put the state
 * off by `error`; farthest first. There are none unless just one choice explains it, which in 89
 * words is certain.
 */
export function locate(error: number, count: number): number[] {
  if (count > MOST_WORDS_FOR_ONE) return [];
  const table = distances();
  const single = table.get(error) ?? count;
  if (single < count) return [single];
  if (count > MOST_WORDS_FOR_TWO) return [];
  const pairs: number[][] = [];
  for (const [change, near] of table) {
    if (near >= count) break;
    const far = table.get(error ^ change) ?? count;
    if (far > near && far < count) pairs.push([far, near]);
  }
  return pairs.length === 1 ? pairs[0]! : [];
}
