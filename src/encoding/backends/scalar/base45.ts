// RFC 9285 writes the lowest digit first.

import { INPUT, OUTPUT } from '../layout.js';
import { loadBytes, workspace } from '../workspace.js';
import type { GroupPlan, Progress } from './group-plan.js';

export function encodeBase45(plan: GroupPlan, bytes: Uint8Array, start: number): number {
  loadBytes(bytes);
  const { codes, pairs } = plan;
  const { words } = workspace();
  const end = INPUT + bytes.length;
  let from = INPUT;
  let at = start;
  for (; from + 2 <= end; from = (from + 2) | 0, at = (at + 3) | 0) {
    const group = words.getUint16(from);
    const head = (group / 45) | 0;
    words.setUint8(at, codes[group - head * 45]!);
    words.setUint16(at + 1, pairs[head]!);
  }
  if (from === end) return at - start;
  words.setUint16(at, pairs[words.getUint8(from)]!);
  return at + 2 - start;
}

export function decodeBase45({ roles, pairValues }: GroupPlan): Progress {
  const { words } = workspace();
  let from = INPUT;
  let at = OUTPUT;
  for (; ; from = (from + 3) | 0, at = (at + 2) | 0) {
    const lowest = roles[words.getUint8(from)]!;
    const head = pairValues[words.getUint16(from + 1)]!;
    const group = head * 45 + lowest;
    if ((lowest | head) < 0 || group > 0xffff) break;
    words.setUint16(at, group);
  }
  return { from, at };
}
