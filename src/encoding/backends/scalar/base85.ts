import { IGNORED } from '../../../core/alphabet/roles.js';
import { INPUT, OUTPUT } from '../layout.js';
import { loadBytes, workspace } from '../workspace.js';
import type { GroupPlan, Progress } from './group-plan.js';

const SQUARE = 85 * 85;

/** 2^32 - 1 is this times 85. The few groups from there up are left to the reader. */
const HEAD_LIMIT = 50529027;

export function encodeBase85(plan: GroupPlan, bytes: Uint8Array, start: number): number {
  loadBytes(bytes);
  const { codes, pairs, zeroGroup } = plan;
  const { words } = workspace();
  const end = INPUT + bytes.length;
  let at = start;
  // `| 0` spares V8 its checks for overflow.
  for (let from = INPUT; from < end; from = (from + 4) | 0) {
    const group = words.getUint32(from);
    if (group === 0 && zeroGroup >= 0 && from + 4 <= end) {
      words.setUint8(at++, zeroGroup);
      continue;
    }
    const head = (group / 85) >>> 0;
    const first = (head / SQUARE) | 0;
    words.setInt32(at, pairs[first]! | (pairs[head - first * SQUARE]! << 16), true);
    words.setUint8(at + 4, codes[(group - Math.imul(head, 85)) | 0]!);
    at = (at + 5) | 0;
  }
  // A short last group was filled with zeros, and drops a character for each.
  const filler = (4 - (bytes.length % 4)) % 4;
  return at - start - filler;
}

function decodePlainGroups({ roles, pairValues }: GroupPlan, progress: Progress): void {
  const { words } = workspace();
  let { from, at } = progress;
  for (; ; from = (from + 5) | 0, at = (at + 4) | 0) {
    const text = words.getInt32(from, true);
    const first = pairValues[text & 0xffff]!;
    const second = pairValues[text >>> 16]!;
    const last = roles[words.getUint8((from + 4) | 0)]!;
    const head = (Math.imul(first, SQUARE) + second) | 0;
    if ((first | second | last) < 0 || head >= HEAD_LIMIT) break;
    words.setInt32(at, (Math.imul(head, 85) + last) | 0);
  }
  progress.from = from;
  progress.at = at;
}

/** Decodes a group that has ignored characters, or the character for zeros, if one comes next. */
function decodeOddGroup({ roles, zeroGroup }: GroupPlan, progress: Progress): boolean {
  const { memory, words } = workspace();
  let { from } = progress;
  let group = 0;
  for (let digits = 0; digits < 5;) {
    const code = memory[from++]!;
    const role = roles[code]!;
    if (role === IGNORED) continue;
    if (code === zeroGroup && digits === 0) break;
    if (role < 0) return false;
    group = group * 85 + role;
    digits++;
  }
  if (group > 0xffffffff) return false;
  words.setUint32(progress.at, group);
  progress.from = from;
  progress.at += 4;
  return true;
}

export function decodeBase85(plan: GroupPlan): Progress {
  const progress = { from: INPUT, at: OUTPUT };
  do decodePlainGroups(plan, progress);
  while (decodeOddGroup(plan, progress));
  return progress;
}
