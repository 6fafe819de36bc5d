// Most texts are short, and are just what the encoder writes. Those skip the reader, whose set-up
// and last block would take as long as all the rest. Any other text is declined, never refused.

import { byteCount, excess, pastBlock, spareBitsOf } from '../../core/alphabet/lengths.js';
import { PADDING, roleAt } from '../../core/alphabet/roles.js';
import type { Bytes, Text } from '../../core/arguments.js';
import { race } from '../../platform/race.js';
import { bufferMethods } from '../../platform/runtime.js';
import { scratch } from '../../platform/scratch.js';
import { fromCodes, toCodes } from '../../platform/strings.js';
import { activeSimd, type Plan } from './backend.js';
import { OUTPUT } from './layout.js';
import type { DecodeWhole } from './native/codecs.js';
import { wholeDecoderOf } from './native/native.js';
import { decodeDirectly } from './scalar/short.js';
import { viewOutput, workspace } from './workspace.js';

/** Up to this many characters, SIMD is done before the engine's decoder repays its checks. */
const SHORT_TEXT = 2048;

function hasTrailingBits(plan: Plan, text: Text, symbols: number): boolean {
  return spareBitsOf(plan, symbols, roleAt(plan.roles, text, symbols - 1)) !== 0;
}

/** How many symbols `text` has if it ends as a written one does, or else 0. */
function countSymbols(plan: Plan, text: Text): number {
  const isWholeBlocks = pastBlock(plan, text.length) === 0;
  // Where symbols fill bytes exactly, there is neither padding nor a spare bit.
  if (plan.blockBytes === 1) return isWholeBlocks ? text.length : 0;
  if (!isWholeBlocks && plan.needsPadding) return 0;
  let symbols = text.length;
  const fewest = isWholeBlocks ? symbols - plan.blockLength + 1 : symbols;
  while (symbols > fewest && roleAt(plan.roles, text, symbols - 1) === PADDING) symbols--;
  return excess(plan, symbols) > 0 || hasTrailingBits(plan, text, symbols) ? 0 : symbols;
}

/** The direct loop beats SIMD up to here, which is further where a string is slow to copy. */
const DIRECT_TEXT = bufferMethods ? 56 : 128;

/** Without SIMD, it beats the reader up to here. */
const PLAIN_TEXT = 320;

/** V8 keeps a result up to this size in its own heap, where making it is cheap. */
const HEAP_BYTES = 64;

/** V8's decoders take several times as long as the direct loop to start, and other engines' less. */
function raceEngine(plan: Plan, read: DecodeWhole): (length: number) => boolean {
  const text = fromCodes(toCodes(plan.symbols.repeat(3)), 0, 48);
  return race(
    () => decodeDirectly(plan, text, text.length, new Uint8Array(byteCount(plan, text.length))),
    () => read(text),
  );
}

/** The engine makes a result quicker than any program can, as it need not fill it with zeros first. */
function decodeByEngine(plan: Plan, text: string, size: number): Bytes | undefined {
  if (!plan.backends.enabled.native) return undefined;
  plan.wholeDecoder ??= wholeDecoderOf(plan) ?? false;
  const read = plan.wholeDecoder;
  if (!read) return undefined;
  plan.isEngineQuicker ??= raceEngine(plan, read);
  if (size <= HEAP_BYTES && !plan.isEngineQuicker(text.length)) return undefined;
  try {
    const bytes = read(text);
    return bytes.length === size ? bytes : undefined;
  } catch {
    return undefined;
  }
}

function copyOutput(size: number): Bytes {
  const { memory, words } = workspace();
  if (size > HEAP_BYTES) return memory.slice(OUTPUT, OUTPUT + size);
  const bytes = new Uint8Array(size);
  for (let at = 0; at < size; at = (at + 4) | 0) {
    const word = words.getInt32(OUTPUT + at, true);
    bytes[at] = word;
    bytes[at | 1] = word >> 8;
    bytes[at | 2] = word >> 16;
    bytes[at | 3] = word >> 24;
  }
  return bytes;
}

/** With `asView`, the result is good only until the next call into the library. */
export function decodeShort(plan: Plan, text: Text, asView: boolean): Bytes | undefined {
  if (text.length === 0 || (plan.lineWidth > 0 && text.length > plan.lineWidth)) return undefined;
  const symbols = countSymbols(plan, text);
  if (symbols === 0) return undefined;
  const size = byteCount(plan, symbols);
  if (typeof text === 'string') {
    const made =
      asView || plan.wholeDecoder === false ? undefined : decodeByEngine(plan, text, size);
    if (made) return made;
    if (text.length <= DIRECT_TEXT || (text.length <= PLAIN_TEXT && !activeSimd(plan.backends))) {
      const bytes = asView ? scratch().subarray(0, size) : new Uint8Array(size);
      return decodeDirectly(plan, text, symbols, bytes) ? bytes : undefined;
    }
  }
  if (text.length > SHORT_TEXT) return undefined;
  if (!activeSimd(plan.backends)?.decodeSymbols(plan, text, symbols)) return undefined;
  return asView ? viewOutput(size) : copyOutput(size);
}
