// Formats that go block by block, in fixed memory.

import type { BlockFormat } from '../../blocks/block-format.js';
import { orThrow } from '../../errors/fault.js';
import { openOutput, type Sink } from '../../codec/output.js';
import { BlockWriter, type TakeBlocks } from '../../stream/writer.js';
import type { Coder } from './coder.js';

export interface BlockDecoder extends Coder {
  /** The positions of the unfinished block's characters. */
  pending(): number[];
  /** Those characters. After an error, they are the block at fault. */
  held(): string;
}

export function blockEncoder(format: BlockFormat, write: Sink): Coder {
  const writer = new BlockWriter(format);
  const take: TakeBlocks = (bytes, cursor) => format.writePieces(bytes, cursor, write);
  return { push: (chunk) => writer.push(chunk, take), finish: () => writer.finish(take) };
}

export function blockDecoder(format: BlockFormat, write: Sink): BlockDecoder {
  const reader = format.openReader();
  let buffer = new Uint8Array(0);
  function read(chunk: Uint8Array, isLast: boolean): void {
    const size = reader.mostBytes(chunk, isLast);
    if (buffer.length < size) buffer = new Uint8Array(size);
    const output = openOutput(buffer, 'library');
    const fault = reader.read(chunk, isLast, output);
    write(buffer.subarray(0, output.length));
    orThrow(fault);
  }
  return {
    push: (chunk) => read(chunk, false),
    finish: () => read(new Uint8Array(0), true),
    pending: () => reader.pending(),
    held: () => reader.held(),
  };
}
