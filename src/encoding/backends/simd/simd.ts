// The JavaScript side of the WebAssembly kernels.

import { byteCount, symbolCount } from '../../../core/alphabet/lengths.js';
import { part } from '../../../core/text/text.js';
import { INVALID_BYTE, toCodes } from '../../../platform/codes.js';
import { writeLongAscii } from '../../../platform/strings.js';
import type { Plan, Simd } from '../backend.js';
import { INPUT, SEPARATOR, WINDOW, WRITTEN } from '../layout.js';
import { deliver, loadBytes, loadText, workspace } from '../workspace.js';
import { loadKernels, type Kernels } from './load.js';
import { vectorsOf } from './vectors.js';

/** Whose tables the kernels' memory holds. */
let installedPlan: Plan | undefined;

function kernelsFor(plan: Plan): Kernels {
  if (installedPlan !== plan) {
    plan.vectors ??= vectorsOf(plan);
    workspace().memory.set(plan.vectors.bytes);
    installedPlan = plan;
  }
  return loadKernels()!;
}

const decodeInput = (plan: Plan, length: number): number =>
  kernelsFor(plan).decode(length, plan.bitWidth, plan.blockLength, plan.vectors!.lookup);

const countWritten = (): number => workspace().words.getInt32(WRITTEN, true);

export const simd: Simd = {
  load: () => !!loadKernels(),
  writeAscii: writeLongAscii,

  encode(plan, bytes, at) {
    loadBytes(bytes);
    kernelsFor(plan).encode(at, symbolCount(plan, bytes.length), plan.bitWidth, plan.lsbFirst);
  },

  decode(plan, text, start, end, output) {
    loadText(part(text, start, end), writeLongAscii);
    const stop = decodeInput(plan, end - start);
    deliver(countWritten(), output);
    return start + stop - INPUT;
  },

  decodeSymbols(plan, text, symbols) {
    loadText(text);
    const { memory } = workspace();
    let length = symbols;
    // Zeros take the place of padding. Eight symbols are whole blocks at every width.
    for (; length % 8 > 0; length++) memory[INPUT + length] = plan.symbols.charCodeAt(0);
    memory[INPUT + length] = INVALID_BYTE;
    decodeInput(plan, length);
    return countWritten() === byteCount(plan, length);
  },

  wrap({ lineWidth, separator }, length, firstRoom) {
    // The kernels count in 32 bits, and a line longer than a window is rare.
    if (lineWidth >= WINDOW) return undefined;
    workspace().memory.set(toCodes(separator), SEPARATOR);
    return loadKernels()!.wrap(length, firstRoom, lineWidth, separator.length);
  },
};
