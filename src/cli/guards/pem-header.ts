// Many alphabets can read a PEM file's dashes and words as data.

import { explainFrame, FRAME_START } from '../../for-command.js';
import type { Guard, Refusal } from './guard.js';

/** A header comes after little or no prose, and to search all of a large text would slow it. */
const SEARCHED_LENGTH = 2 ** 20;

const LONGEST_START = 16;

export function pemHeaderGuard(): Guard {
  let offset = 0;
  /** The end of the earlier chunks, where a header may have begun. */
  let tail = '';
  let refusal: Refusal | undefined;
  return {
    see(chunk) {
      if (offset >= SEARCHED_LENGTH) return;
      const text = tail + chunk.toString('latin1');
      const found = text.includes('BEGIN ') ? FRAME_START.exec(text) : null;
      if (found) {
        const position = offset - tail.length + found.index;
        refusal = { kind: 'symbol', position, hint: explainFrame(found[0]) };
      }
      offset += chunk.length;
      tail = offset < SEARCHED_LENGTH ? text.slice(1 - LONGEST_START) : '';
    },
    isInDoubt: () => !!refusal,
    judge: () => refusal,
    pending: () => Array.from(tail, (_, i) => offset - tail.length + i),
  };
}
