// Many alphabets can read a PEM file's dashes and words as data.

import { explainFrame, Fault, FRAME_START } from '../../for-command.js';
import type { Coder } from '../coders/coder.js';

/** A header comes after little or no prose, and to search all of a large text would slow it. */
const SEARCHED_LENGTH = 2 ** 20;

const LONGEST_START = 16;

export function refusePemHeader(inner: Coder): Coder {
  let offset = 0;
  /** The end of the earlier chunks, where a header may have begun. */
  let tail = '';
  const tailPositions = (): number[] => Array.from(tail, (_, i) => offset - tail.length + i);
  return {
    ...inner,
    push(chunk) {
      if (offset < SEARCHED_LENGTH) {
        const text = tail + chunk.toString('latin1');
        const found = text.includes('BEGIN ') ? FRAME_START.exec(text) : null;
        if (found) {
          const position = offset - tail.length + found.index;
          throw new Fault('symbol', position, explainFrame(found[0])).toError();
        }
        offset += chunk.length;
        tail = text.slice(1 - LONGEST_START);
      }
      inner.push(chunk);
    },
    pending: () => [...(inner.pending?.() ?? []), ...tailPositions()],
  };
}
