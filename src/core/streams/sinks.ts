// Coders that give a sink views of their output, so that a file of any size goes through fixed memory.

import { NO_BYTES, openOutput, type Sink } from '../codec/output.js';
import type { ByteCodec } from '../codec/types.js';
import { BlockWriter, type TakeBlocks } from './block-writer.js';
import { streamFormat } from './format.js';

export interface SinkCoder {
  push(chunk: Uint8Array): void;
  finish(): void;
}

/** It gives its sink the good blocks before it throws a `DecodeError`. */
export interface BlockDecoder extends SinkCoder {
  /** The positions of the unfinished block's characters. */
  pending(): number[];
  /** Those characters. After an error, they are the block at fault. */
  held(): string;
}

export function blockEncoder(codec: ByteCodec, write: Sink): SinkCoder {
  const format = streamFormat(codec, 'encode')!;
  const writer = new BlockWriter(format);
  const take: TakeBlocks = (bytes, cursor) => format.writePieces(bytes, cursor, write);
  return { push: (chunk) => writer.push(chunk, take), finish: () => writer.finish(take) };
}

export function blockDecoder(codec: ByteCodec, write: Sink): BlockDecoder {
  const reader = streamFormat(codec, 'decode')!.openReader();
  let buffer = new Uint8Array(0);
  function read(chunk: Uint8Array, isLast: boolean): void {
    const size = reader.mostBytes(chunk, isLast);
    if (buffer.length < size) buffer = new Uint8Array(size);
    const output = openOutput(buffer);
    const fault = reader.read(chunk, isLast, output);
    write(buffer.subarray(0, output.length));
    if (fault) throw fault.toError();
  }
  return {
    push: (chunk) => read(chunk, false),
    finish: () => read(NO_BYTES, true),
    pending: () => reader.pending(),
    held: () => reader.held(),
  };
}
