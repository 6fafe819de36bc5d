// psql shows a value of several lines with a space before each, and a `+` after all but the last.
// In base64 that `+` is a symbol. So the other reading has whole blocks and one `+` on such lines.

import { WHITE_SPACE } from '../coders/coder.js';
import type { Guard } from './guard.js';
import { LineReader, type Line } from './line-reader.js';

const BLOCK_LENGTH = 4;

/** A text that starts with a longer line was not wrapped, and need not be followed further. */
const WIDEST_LINE = 2 ** 16;

const REMEDY = 'cut those off, or run psql with -At';

const isMarked = ({ width, text }: Line): boolean =>
  width > BLOCK_LENGTH && width % BLOCK_LENGTH === 1 && text.endsWith('+');

export function psqlMarksGuard(): Guard {
  let firstMarked: Line | undefined;
  let lines = 0;
  let isIndented = false;
  let isRuledOut = false;
  const reader = new LineReader(WHITE_SPACE, (line) => {
    const rest = line.width % BLOCK_LENGTH;
    // A line with no mark ends a row. One that has lost its padding needs psql's indent as evidence.
    const endsRow =
      rest === 0 ? !!firstMarked || line.indent === 1 : rest > 1 && firstMarked?.indent === 1;
    if (isMarked(line)) firstMarked ??= line;
    else isRuledOut = !endsRow;
    isIndented ||= line.indent === 1;
    lines++;
    return isRuledOut ? 'none' : 'all';
  });

  return {
    see(chunk) {
      if (!firstMarked && (reader.current?.width ?? 0) > WIDEST_LINE) isRuledOut = true;
      if (!isRuledOut) reader.push(chunk);
    },
    isInDoubt: () => !isRuledOut && !!firstMarked,
    judge({ isEnd, isDue }) {
      if (isEnd && !isRuledOut) reader.finish();
      if (!isDue || isRuledOut || !firstMarked) return undefined;
      if (isIndented) {
        const hint = `found a "+" at the ends of lines, as psql prints them, which is no data; ${REMEDY}`;
        return { kind: 'symbol', position: firstMarked.start, hint };
      }
      const warning = `the "+" at the ends of lines was read as data; if psql put them there, ${REMEDY}`;
      return lines > 1 ? { warning, advice: warning } : undefined;
    },
    pending: () =>
      isRuledOut ? [] : [...reader.pending(), ...(firstMarked ? [firstMarked.start] : [])],
  };
}
