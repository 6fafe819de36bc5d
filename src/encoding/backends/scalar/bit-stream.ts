// Plain JavaScript, which takes every job. Four symbols, a quad, are at most 24 bits and start on a
// nibble, so one 32-bit word serves every width. Reading and writing words the other way round
// gives the other bit order. `| 0` spares V8 its checks for overflow.

import { pastBlock, symbolCount } from '../../../core/alphabet/lengths.js';
import { IGNORED } from '../../../core/alphabet/roles.js';
import type { Text } from '../../../core/arguments.js';
import type { Output } from '../../../core/codec/output.js';
import { part } from '../../../core/text/text.js';
import { writeAscii } from '../../../platform/strings.js';
import type { Backend, Plan } from '../backend.js';
import { INPUT, OUTPUT } from '../layout.js';
import { deliver, loadBytes, loadText, workspace } from '../workspace.js';

/** The first character is in the low byte. */
function pairsOf({ symbols }: Plan): Uint16Array {
  const base = symbols.length;
  return new Uint16Array(base * base).map((_, pair) => {
    const first = symbols.charCodeAt(Math.floor(pair / base));
    const second = symbols.charCodeAt(pair % base);
    return first | (second << 8);
  });
}

/** Writes two quads a step, and so up to 7 more symbols than there are. */
function encode(plan: Plan, bytes: Uint8Array, start: number): void {
  loadBytes(bytes);
  plan.pairs ??= pairsOf(plan);
  const { bitWidth, lsbFirst, pairs } = plan;
  const { words } = workspace();
  const pairBits = bitWidth * 2;
  const pairMask = (1 << pairBits) - 1;
  // At an odd width, the second quad starts in the middle of a byte.
  const nibble = (bitWidth & 1) * 4;
  const firstShift = lsbFirst ? 0 : 32 - bitWidth * 4;
  const secondShift = lsbFirst ? nibble : firstShift - nibble;

  const end = (start + symbolCount(plan, bytes.length)) | 0;
  for (let at = start, from = INPUT; at < end; at = (at + 8) | 0, from = (from + bitWidth) | 0) {
    const first = words.getInt32(from, lsbFirst) >> firstShift;
    const second = words.getInt32((from + (bitWidth >> 1)) | 0, lsbFirst) >> secondShift;
    const head = pairs[(first >> pairBits) & pairMask]! | (pairs[first & pairMask]! << 16);
    const tail = pairs[(second >> pairBits) & pairMask]! | (pairs[second & pairMask]! << 16);
    words.setInt32(at, head, !lsbFirst);
    words.setInt32((at + 4) | 0, tail, !lsbFirst);
  }
}

/** A quad a step, up to the first character that is no symbol. Returns the count of symbols. */
function decodeQuads({ roles, bitWidth, lsbFirst }: Plan, start: number, at: number): number {
  const { words } = workspace();
  const quadBits = bitWidth * 4;
  let previous = 0;
  for (let from = start, bit = at * 8; ; from = (from + 4) | 0, bit = (bit + quadBits) | 0) {
    const text = words.getInt32(from, lsbFirst);
    const high = (roles[text >>> 24]! << bitWidth) | roles[(text >> 16) & 255]!;
    const low = (roles[(text >> 8) & 255]! << bitWidth) | roles[text & 255]!;
    const quad = (high << (bitWidth * 2)) | low;
    if (quad < 0) return from - start;
    // A quad that starts in the middle of a byte writes the last nibble before it again.
    const shared = bit & 4;
    const word = lsbFirst
      ? (quad << shared) | (previous >> (quadBits - shared))
      : ((previous << quadBits) | quad) << (32 - quadBits - shared);
    words.setInt32(bit >> 3, word, lsbFirst);
    previous = quad;
  }
}

/** It goes on past ignored characters that lie between blocks, as line breaks mostly do. */
function decode(plan: Plan, text: Text, start: number, end: number, output: Output): number {
  loadText(part(text, start, end));
  const { memory } = workspace();
  let goodEnd = INPUT;
  let size = 0;
  for (let from = INPUT; ;) {
    const symbols = decodeQuads(plan, from, OUTPUT + size);
    const whole = symbols - pastBlock(plan, symbols);
    if (whole > 0) goodEnd = from + whole;
    size += (whole * plan.bitWidth) >> 3;
    from += whole;
    if (plan.roles[memory[from]!] !== IGNORED) break;
    while (plan.roles[memory[from]!] === IGNORED) from++;
  }
  deliver(size, output);
  return start + goodEnd - INPUT;
}

export const scalar: Backend = { writeAscii, encode, decode };
