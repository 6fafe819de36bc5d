// Plain JavaScript, which takes every job. Four symbols, a quad, are at most 24 bits, so one 32-bit
// word serves every width.

import type { Output } from '../codec/output.js';
import type { Roles } from '../codec/roles.js';
import { codeAt, type Text } from '../codec/text.js';
import { symbolCount } from '../tables/lengths.js';
import type { Backend, Plan } from './backend.js';
import { INPUT } from './layout.js';
import { loadBytes, workspace } from './workspace.js';

/** The first character is in the low byte. */
function pairsOf({ symbols }: Plan): Uint16Array {
  const base = symbols.length;
  return new Uint16Array(base * base).map((_, pair) => {
    const first = symbols.charCodeAt(Math.floor(pair / base));
    const second = symbols.charCodeAt(pair % base);
    return first | (second << 8);
  });
}

/** Eight symbols a step. Reading and writing words the other way round gives the other bit order. */
function encode(plan: Plan, bytes: Uint8Array, start: number): boolean {
  loadBytes(bytes);
  plan.pairs ??= pairsOf(plan);
  const { bitWidth, lsbFirst, pairs } = plan;
  const { words } = workspace();
  const pairBits = bitWidth * 2;
  const pairMask = (1 << pairBits) - 1;
  // At an odd width, the second quad starts in the middle of a byte.
  const nibble = (bitWidth % 2) * 4;
  const firstShift = lsbFirst ? 0 : 32 - bitWidth * 4;
  const secondShift = lsbFirst ? nibble : firstShift - nibble;
  const spell = (quad: number): number =>
    pairs[(quad >> pairBits) & pairMask]! | (pairs[quad & pairMask]! << 16);

  const end = start + symbolCount(plan, bytes.length);
  for (let at = start, from = INPUT; at < end; at += 8, from += bitWidth) {
    const first = words.getInt32(from, lsbFirst) >> firstShift;
    const second = words.getInt32(from + (bitWidth >> 1), lsbFirst) >> secondShift;
    words.setInt32(at, spell(first), !lsbFirst);
    words.setInt32(at + 4, spell(second), !lsbFirst);
  }
  return true;
}

/** The values of the characters at `at` and three further steps, first highest. Negative if bad. */
function readQuad(roles: Roles, bitWidth: number, text: Text, at: number, step: number): number {
  const a = codeAt(text, at);
  const b = codeAt(text, at + step);
  const c = codeAt(text, at + step * 2);
  const d = codeAt(text, at + step * 3);
  if ((a | b | c | d) > 127) return -1;
  const pair = (roles[a]! << bitWidth) | roles[b]!;
  return (((pair << bitWidth) | roles[c]!) << bitWidth) | roles[d]!;
}

/** Eight symbols a step, straight from the text to the output. It stops at an ignored character. */
function decode(plan: Plan, text: Text, start: number, end: number, output: Output): number {
  const { roles, bitWidth, lsbFirst } = plan;
  const { bytes } = output;
  const quadBits = bitWidth * 4;
  // Lowest bit first is the same number, with its symbols and its bytes in the reverse order.
  const step = lsbFirst ? -1 : 1;
  const firstSymbol = lsbFirst ? 7 : 0;
  const lastByte = lsbFirst ? 0 : bitWidth - 1;
  let from = start;
  let at = output.length;
  for (; from + 8 <= end; from += 8, at += bitWidth) {
    const high = readQuad(roles, bitWidth, text, from + firstSymbol, step);
    const low = readQuad(roles, bitWidth, text, from + firstSymbol + step * 4, step);
    if ((high | low) < 0) break;
    const lowWord = (high << quadBits) | low;
    const highWord = high >> (32 - quadBits);
    const last = at + lastByte;
    bytes[last] = lowWord;
    if (bitWidth > 1) bytes[last - step] = lowWord >> 8;
    if (bitWidth > 2) bytes[last - step * 2] = lowWord >> 16;
    if (bitWidth > 3) bytes[last - step * 3] = lowWord >> 24;
    if (bitWidth > 4) bytes[last - step * 4] = highWord;
    if (bitWidth > 5) bytes[last - step * 5] = highWord >> 8;
  }
  output.length = at;
  return from;
}

export const scalar = { encode, decode } satisfies Backend;
