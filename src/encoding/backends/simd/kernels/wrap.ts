import { OUTPUT, SEPARATOR, STAGE } from '../../layout';

function copy(to: i32, from: i32, length: i32): void {
  for (let i = 0; i < length; i += 16) v128.store(to + i, v128.load(from + i));
}

/**
 * Copies `length` characters from `STAGE` to `OUTPUT`, with a separator between lines. The first
 * line has `room` columns left. Returns where the copy ends.
 */
export function wrap(length: i32, room: i32, lineWidth: i32, separatorLength: i32): i32 {
  let from = STAGE;
  let at = OUTPUT;
  while (length > room) {
    inline.always(copy(at, from, room));
    inline.always(copy(at + room, SEPARATOR, separatorLength));
    at += room + separatorLength;
    from += room;
    length -= room;
    room = lineWidth;
  }
  copy(at, from, length);
  return at + length;
}
