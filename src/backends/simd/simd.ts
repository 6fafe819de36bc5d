// The JavaScript side of the WebAssembly kernels. The lite builds have simd.lite.ts in its place.

import type { Lines } from '../../text/lines.js';
import type { Output } from '../../codec/output.js';
import { part, type Text } from '../../text/text.js';
import { toCodes } from '../../host/strings.js';
import { symbolCount } from '../../rules/lengths.js';
import { enabled, type Backend, type Plan } from '../backend.js';
import { INPUT, SEPARATOR, WINDOW, WRITTEN } from '../layout.js';
import { deliver, loadBytes, loadText, workspace } from '../workspace.js';
import { loadKernels, type Kernels } from './load.js';
import { vectorsOf } from './vectors.js';

// What the kernels' memory holds.
let installedPlan: Plan | undefined;
let installedSeparator = '';

const activeKernels = (): Kernels | undefined => (enabled.simd ? loadKernels() : undefined);

export const hasSimd = (): boolean => !!activeKernels();

function kernelsFor(plan: Plan): Kernels | undefined {
  const kernels = activeKernels();
  if (kernels && installedPlan !== plan) {
    plan.vectors ??= vectorsOf(plan);
    workspace().memory.set(plan.vectors.bytes);
    installedPlan = plan;
  }
  return kernels;
}

function encode(plan: Plan, bytes: Uint8Array, at: number): boolean {
  const kernels = kernelsFor(plan);
  if (!kernels) return false;
  loadBytes(bytes);
  kernels.encode(at, symbolCount(plan, bytes.length), plan.bitWidth, plan.lsbFirst);
  return true;
}

function decode(
  plan: Plan,
  text: Text,
  start: number,
  end: number,
  output: Output,
): number | undefined {
  const kernels = kernelsFor(plan);
  if (!kernels) return undefined;
  loadText(part(text, start, end));
  const stop = kernels.decode(end - start, plan.bitWidth, plan.blockLength, plan.vectors!.lookup);
  deliver(workspace().words.getInt32(WRITTEN, true), output);
  return start + stop - INPUT;
}

export const simd: Backend = { encode, decode };

/** Decodes `length` characters at `INPUT`, and returns the count of bytes at `OUTPUT`. */
export function decodeLoadedWithSimd(plan: Plan, length: number): number | undefined {
  const kernels = kernelsFor(plan);
  if (!kernels) return undefined;
  kernels.decode(length, plan.bitWidth, plan.blockLength, plan.vectors!.lookup);
  return workspace().words.getInt32(WRITTEN, true);
}

/** Copies `length` characters from `STAGE` to `OUTPUT` as lines, and returns where they end. */
export function wrapWithSimd(lines: Lines, length: number, firstRoom: number): number | undefined {
  const { lineWidth, separator } = lines;
  // The kernels count in 32 bits, and a line longer than a window is rare.
  const kernels = lineWidth < WINDOW ? activeKernels() : undefined;
  if (!kernels) return undefined;
  if (installedSeparator !== separator) {
    workspace().memory.set(toCodes(separator), SEPARATOR);
    installedSeparator = separator;
  }
  return kernels.wrap(length, firstRoom, lineWidth, separator.length);
}
