// All of a large input passes the guards, and most of its lines are laid out alike. These are
// found here several times as fast as they could be taken one by one.

import { SPACE } from '../coders/coder.js';
import { countBytes } from '../io/count.js';

/**
 * The length of the lines at the start of `text` that have the white space of `model`, a line with
 * its end, and no other. A line in which `padding` comes before white space is not one of them.
 */
export function measureRepeats(model: Buffer, text: Buffer, padding: number): number {
  const columns: number[] = [];
  for (let at = 0; at < model.length; at++) if (model[at]! <= SPACE) columns.push(at);
  function repeatsAt(start: number): boolean {
    for (const column of columns) {
      const at = start + column;
      if (text[at] !== model[column] || (at > 0 && text[at - 1] === padding)) return false;
    }
    return true;
  }
  let lines = 0;
  while ((lines + 1) * model.length <= text.length && repeatsAt(lines * model.length)) lines++;
  const length = lines * model.length;
  return countBytes(text.subarray(0, length), 0, SPACE) === lines * columns.length ? length : 0;
}
