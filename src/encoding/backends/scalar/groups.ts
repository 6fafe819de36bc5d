// What base85 and base45 ask of the back ends. Their kernels are plain JavaScript.

import type { Text } from '../../../core/arguments.js';
import type { Output } from '../../../core/codec/output.js';
import { part } from '../../../core/text/text.js';
import { INPUT, OUTPUT, WINDOW } from '../layout.js';
import { deliver, loadText } from '../workspace.js';
import { decodeBase45, encodeBase45 } from './base45.js';
import { decodeBase85, encodeBase85 } from './base85.js';
import type { GroupPlan } from './group-plan.js';

const isBase85 = (plan: GroupPlan): boolean => plan.blockBytes === 4;

export const writeColumns = (plan: GroupPlan, bytes: Uint8Array, at: number): number =>
  isBase85(plan) ? encodeBase85(plan, bytes, at) : encodeBase45(plan, bytes, at);

/**
 * Decodes a run of good groups from `start`, of at most `reach` characters, and returns the
 * position after it. The run may be empty, and may end before the good groups do.
 */
export function decodeRun(
  plan: GroupPlan,
  text: Text,
  start: number,
  reach: number,
  output: Output,
): number {
  // The character for zeros gives four bytes.
  const window = plan.zeroGroup < 0 ? WINDOW : WINDOW / 4;
  loadText(part(text, start, start + Math.min(reach, window)));
  const { from, at } = isBase85(plan) ? decodeBase85(plan) : decodeBase45(plan);
  deliver(at - OUTPUT, output);
  return start + from - INPUT;
}
