import { INPUT, OUTPUT, WINDOW } from '../backends/layout.js';
import { claimMemory, fixed, piece } from '../backends/workspace.js';
import { ZERO_GROUP, type Base85Tables } from './dialect.js';

function encodeWindow({ adobe, glyphs, pairs }: Base85Tables, bytes: Uint8Array): number {
  const memory = claimMemory();
  const view = fixed.words;
  const end = INPUT + bytes.length;
  memory.set(bytes, INPUT);
  view.setInt32(end, 0);
  let at = OUTPUT;
  for (let from = INPUT; from < end; from = (from + 4) | 0) {
    const group = view.getUint32(from);
    if (adobe && !group && from + 4 <= end) {
      memory[at++] = ZERO_GROUP;
      continue;
    }
    const head = (group / 85) >>> 0;
    const first = (head / 7225) | 0;
    view.setInt32(at, pairs[first]! | (pairs[head - first * 7225]! << 16), true);
    view.setUint8(at + 4, glyphs[(group - Math.imul(head, 85)) | 0]!);
    at = (at + 5) | 0;
  }
  // A short last group was filled with zeros, and drops a character for each.
  return at - OUTPUT - (-bytes.length & 3);
}

/** Encodes window by window. `take` gets the length of each piece while it lies at `OUTPUT`. */
export function encodeGroups(
  tables: Base85Tables,
  bytes: Uint8Array,
  take: (length: number) => void,
): void {
  const step = (WINDOW / 5) * 4;
  for (let start = 0; start < bytes.length; start += step) {
    take(encodeWindow(tables, piece(bytes, start, start + step)));
  }
}
