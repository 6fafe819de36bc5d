// Most texts are short, and are just what the encoder writes. Those skip the reader, whose set-up
// and last block would take as long as all the rest. Any other text is declined, never refused.

import type { Bytes, Text } from '../arguments/types.js';
import { FOREIGN } from '../host/strings.js';
import { byteCount, excess, pastBlock, spareBitsOf } from '../rules/lengths.js';
import { PADDING, roleAt } from '../text/roles.js';
import { activeSimd, type Plan } from './backend.js';
import { INPUT, OUTPUT } from './layout.js';
import { decodeNatively, prefersEngine } from './native/native.js';
import { decodeLoadedPlainly } from './scalar/bit-stream.js';
import { loadText, viewOutput, workspace } from './workspace.js';

/** Up to this many characters, SIMD is done before the engine's decoder repays its checks. */
const SHORT_TEXT = 2048;

function hasTrailingBits(plan: Plan, text: Text, symbols: number): boolean {
  return spareBitsOf(plan, symbols, roleAt(plan.roles, text, symbols - 1)) !== 0;
}

/** How many symbols `text` has if it ends as a written one does, or else 0. */
function countSymbols(plan: Plan, text: Text): number {
  const isWholeBlocks = pastBlock(plan, text.length) === 0;
  if (!isWholeBlocks && plan.needsPadding) return 0;
  let symbols = text.length;
  const fewest = isWholeBlocks ? symbols - plan.blockLength + 1 : symbols;
  while (symbols > fewest && roleAt(plan.roles, text, symbols - 1) === PADDING) symbols--;
  return excess(plan, symbols) > 0 || hasTrailingBits(plan, text, symbols) ? 0 : symbols;
}

/** Loads the text with zeros in the place of its padding, and returns its length then. */
function loadBlocks(plan: Plan, text: Text, symbols: number): number {
  loadText(text);
  const { memory } = workspace();
  let length = symbols;
  // Eight symbols are whole blocks, and whole quads, at every width.
  for (; length % 8 > 0; length++) memory[INPUT + length] = plan.symbols.charCodeAt(0);
  memory[INPUT + length] = FOREIGN;
  return length;
}

/** With `lend`, the result is good only until the next call into the library. */
export function decodeShort(plan: Plan, text: Text, lend: boolean): Bytes | undefined {
  if (text.length > SHORT_TEXT || text.length > (plan.lineWidth || SHORT_TEXT)) return undefined;
  const symbols = text.length > 0 ? countSymbols(plan, text) : 0;
  if (symbols === 0) return undefined;
  const size = byteCount(plan, symbols);
  const bytes = lend ? undefined : decodeNatively(plan, text, size);
  if (bytes) return bytes;
  const simd = activeSimd(plan.backends);
  if (!simd && prefersEngine(plan, text.length)) return undefined;

  const length = loadBlocks(plan, text, symbols);
  const written = simd?.decodeLoaded(plan, length) ?? decodeLoadedPlainly(plan);
  if (written !== byteCount(plan, length)) return undefined;
  return lend ? viewOutput(size) : workspace().memory.slice(OUTPUT, OUTPUT + size);
}
