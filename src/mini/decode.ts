// The decoding rules of docs/errors.md as one loop. encoding/bit-stream/reader.ts must agree.

import type { SpecificationData } from '../core/alphabet/data.js';
import { IGNORED, PADDING, roleAt, type Roles } from '../core/alphabet/roles.js';
import { BLOCK_LENGTHS } from '../core/alphabet/rules.js';
import type { Bytes, Text } from '../core/arguments.js';
import { DecodeError, type DecodeErrorKind } from '../core/errors.js';

export function decodeBits(data: SpecificationData, roles: Roles, text: Text): Bytes {
  const { symbols, padding, ignore, wrap } = data;
  const bitWidth = Math.log2(symbols.length);
  const blockLength = BLOCK_LENGTHS[bitWidth]!;
  const lsbFirst = data.bitOrder === 'lsb';
  const excess = (count: number): number => Math.floor(((count * bitWidth) % 8) / bitWidth);
  const validLength = (count: number): number =>
    count - (padding && data.requirePadding !== false ? count % blockLength : excess(count));

  const ignores = ignore || (wrap?.width && wrap.separator);
  const valid = validLength(text.length);
  if (!ignores && valid < text.length) throw new DecodeError('length', valid);

  const bytes = new Uint8Array(Math.floor((text.length * bitWidth) / 8));
  const values: number[] = [];
  const positions: number[] = [];
  let [read, written, isClosed] = [0, 0, false];
  function refuse(kind: DecodeErrorKind, index: number): never {
    throw new DecodeError(kind, positions[index]!, '', read, written);
  }
  for (let at = 0; ;) {
    let count = 0;
    for (; at < text.length && count < blockLength; at++) {
      values[count] = roleAt(roles, text, at);
      if (values[count] !== IGNORED) positions[count++] = at;
    }
    if (count === 0) return written < bytes.length ? bytes.slice(0, written) : bytes;
    if (isClosed) refuse('padding', 0);
    const isShort = count < blockLength;
    if (isShort && validLength(count) < count) refuse('length', validLength(count));
    let used = count;
    while (used > 0 && values[used - 1] === PADDING) used--;
    if (used < count && (isShort || used === 0 || excess(used) > 0)) refuse('padding', used);

    let bits = 0;
    let bitCount = 0;
    let end = written;
    for (let i = 0; i < used; i++) {
      if (values[i]! < 0) refuse('symbol', i);
      bits = lsbFirst ? bits | (values[i]! << bitCount) : (bits << bitWidth) | values[i]!;
      bitCount += bitWidth;
      if (bitCount < 8) continue;
      bitCount -= 8;
      bytes[end++] = lsbFirst ? bits : bits >> bitCount;
      bits = lsbFirst ? bits >> 8 : bits & ((1 << bitCount) - 1);
    }
    if (bits !== 0 && data.checkTrailingBits !== false) refuse('trailing', used - 1);
    isClosed = used < count && data.allowConcatenation === false;
    read = positions[count - 1]! + 1;
    written = end;
  }
}
