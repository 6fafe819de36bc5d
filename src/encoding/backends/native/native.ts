// Makes the runtime's codecs strict. Each function returns `undefined` where the runtime fails or
// may have skipped something, and our own code then does the work again.

import { byteCount, pastBlock } from '../../../core/alphabet/lengths.js';
import { IGNORED, roleAt } from '../../../core/alphabet/roles.js';
import type { Bytes } from '../../../core/arguments.js';
import type { Output } from '../../../core/codec/output.js';
import { clearable } from '../../../platform/scratch.js';
import { attempt } from '../../../platform/self-test.js';
import { LETS_RUNTIME_ALLOCATE } from '../../../platform/thresholds.js';
import type { Plan } from '../backend.js';
import { deliver, viewOutput } from '../workspace.js';
import type { NativeCodec } from './codecs.js';
import type { Encode } from './contract.js';
import { countLineBreaks } from './line-breaks.js';

/** The text of `bytes` in `length` columns, as each method has its own idea of padding. */
export function encodeNatively(
  encode: Encode,
  bytes: Uint8Array,
  length: number,
): string | undefined {
  try {
    const text = encode(bytes);
    return text.length === length ? text : text.slice(0, length).padEnd(length, '=');
  } catch {
    // Some runtimes refuse a view of a resizable buffer.
    return undefined;
  }
}

/** The `size` bytes of a whole text. Any character but symbols and padding shortens the result. */
export function decodeNatively(native: NativeCodec, text: string, size: number): Bytes | undefined {
  try {
    const decodeWhole = LETS_RUNTIME_ALLOCATE && native.decodeWhole();
    if (decodeWhole) {
      const bytes = decodeWhole(text);
      return bytes.length === size ? bytes : undefined;
    }
    const bytes = new Uint8Array(size);
    return native.decode()!(text, bytes) === size ? bytes : undefined;
  } catch {
    return undefined;
  }
}

/** Steps back from `end` over `count` characters that are not ignored, and any that are. */
function stepBack(
  { roles }: Plan,
  text: string,
  start: number,
  end: number,
  count: number,
): number {
  let at = end;
  for (let left = count; at > start; at--) {
    if (roleAt(roles, text, at - 1) === IGNORED) continue;
    if (left === 0) break;
    left--;
  }
  return at;
}

/**
 * As `Backend.decode`. The runtime gets whole blocks, and never the last, which may be padded. It
 * skips or refuses all but symbols, so it has read what we would if its count of bytes is right.
 */
export function decodeRunNatively(
  plan: Plan,
  text: string,
  start: number,
  end: number,
  output: Output,
): number | undefined {
  const trimmed = stepBack(plan, text, start, end, 0);
  const breaks = plan.ignores ? countLineBreaks(plan.roles, text, start, trimmed) : 0;
  const columns = trimmed - start - breaks;
  const spare = pastBlock(plan, columns) || plan.blockLength;
  const blocks = text.slice(start, stepBack(plan, text, start, trimmed, spare));
  const size = byteCount(plan, columns - spare);
  if (size <= 0) return undefined;

  // A refused text leaves junk behind, so the bytes go to the workspace first.
  if (attempt(() => plan.native!.decode()!(blocks, viewOutput(size))) !== size) return undefined;
  deliver(size, output);
  return start + blocks.length;
}

/** One array for each length, since to make a view would take longer than the copy. */
const copies: Uint8Array[] = [];

/** The bytes in a reused array, which V8 has to move out of its heap only once. */
export function copyOutOfHeap(bytes: Uint8Array): Uint8Array {
  const copy = (copies[bytes.length] ??= clearable(new Uint8Array(bytes.length)));
  copy.set(bytes);
  return copy;
}
