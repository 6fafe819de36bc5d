// In the output of `od`, `hexdump` or `xxd`, the first word of each line is an offset and no data.

import { DUMP_HINT, hasOffsets, startsAsDump } from '../../for-command.js';
import type { Guard } from './guard.js';

/** The first two lines of any dump lie within this. */
const HEAD_LENGTH = 2048;

const MAY_BE_DUMP = /^\s*([\da-f]{0,16}|[\da-f]{6,16}[ \t:][^]*)$/i;
const ODD_FIRST_WORD = /^\s*\w(\w\w)*\b/;

export function dumpOffsetsGuard(): Guard {
  let head = '';
  let isJudged = false;
  const start = (): number => head.length - head.trimStart().length;
  return {
    see(chunk) {
      head += chunk.toString('latin1', 0, HEAD_LENGTH - head.length);
    },
    isInDoubt: () => !isJudged,
    judge({ isEnd, hasFailed }) {
      if (isJudged || (!isEnd && head.length < HEAD_LENGTH && MAY_BE_DUMP.test(head))) return;
      isJudged = true;
      // Less evidence will do for a text that cannot be read as hex in any case.
      const isUnreadable = hasFailed || ODD_FIRST_WORD.test(head);
      const isDump = hasOffsets(head) || (isUnreadable && startsAsDump(head));
      return isDump ? { kind: 'symbol', position: start(), hint: DUMP_HINT } : undefined;
    },
    pending: () => (!isJudged && head.trim() ? [start()] : []),
  };
}
