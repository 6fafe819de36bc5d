// All of a large input passes the guards, and most of its lines are laid out alike. These are
// found here several times as fast as they could be taken one by one.

import { SPACE } from '../coders/coder.js';

/** Whether the bytes from `start` to `end` hold no white space. It takes four at a time. */
function isVisible(view: DataView, start: number, end: number): boolean {
  // Adding 0x5f sets the top bit of a byte from 0x21 to 0xa0, and of no other.
  let tops = -1;
  if (end - start < 4) {
    for (let at = start; at < end; at++) tops &= (view.getUint8(at) + 0x5f) | ~0x80;
  } else {
    for (let at = start; at < end - 4; at += 4) tops &= view.getInt32(at, true) + 0x5f5f5f5f;
    tops &= view.getInt32(end - 4, true) + 0x5f5f5f5f;
  }
  return (~tops & 0x80808080) === 0;
}

/**
 * The length of the lines at the start of `text` that have the white space of `model`, a line with
 * its end, and no other. A line in which `padding` comes before white space is not one of them.
 */
export function measureRepeats(model: Buffer, text: Buffer, padding: number): number {
  const columns: number[] = [];
  for (let at = 0; at < model.length; at++) if (model[at]! <= SPACE) columns.push(at);
  const view = new DataView(text.buffer, text.byteOffset, text.length);
  let length = 0;
  for (; length + model.length <= text.length; length += model.length) {
    let start = length;
    for (const column of columns) {
      const end = length + column;
      if (text[end] !== model[column] || !isVisible(view, start, end)) return length;
      if (end > start && text[end - 1] === padding) return length;
      start = end + 1;
    }
  }
  return length;
}
