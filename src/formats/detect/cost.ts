// A value of n random bytes is one of 256^n, so a reading that needs a byte less explains its text
// 256 times better. That one count weighs the size of the alphabet, padding, trailing bits and a
// prefix. Costs are in bits: each halves a reading's odds.

import { isMixedCase } from '../../core/text/text.js';

/** For a text that is what the format writes, but all in the other case. */
const OTHER_CASE = 2;

/** For a text that the format reads but would not write. */
const NOT_AS_WRITTEN = 10;

/** For each character that was skipped, which would else be explained for nothing. */
const SKIPPED = 8;

function countLetters(text: string): number {
  let count = 0;
  for (let i = 0; i < text.length; i++) {
    const lowered = text.charCodeAt(i) | 0x20;
    if (lowered >= 0x61 && lowered <= 0x7a) count++;
  }
  return count;
}

/** What it takes to get from `written`, which encoding gives back, to the text at hand. */
function deviationCost(text: string, written: string): number {
  if (text === written) return 0;
  const isOneCase = !isMixedCase(written);
  if (isOneCase && [written.toLowerCase(), written.toUpperCase()].includes(text)) return OTHER_CASE;
  const cases = isOneCase && isMixedCase(text) ? countLetters(text) : 0;
  return NOT_AS_WRITTEN + cases + SKIPPED * Math.max(text.length - written.length, 0);
}

export const costOf = (text: string, written: string, bytes: Uint8Array, rarity: number): number =>
  bytes.length * 8 + rarity + deviationCost(text, written);
