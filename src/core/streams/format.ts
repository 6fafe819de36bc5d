// What streams need of a format that goes block by block. They import no such format.

import type { Bytes, Text } from '../arguments.js';
import { coreBehind, type Core, type Method } from '../codec/create.js';
import type { Output, Sink } from '../codec/output.js';
import type { Codec } from '../codec/types.js';
import { Fault } from '../fault.js';
import type { Cursor } from '../text/lines.js';

/** Decodes a text that comes in chunks. */
export interface ChunkReader {
  /** The bytes of the blocks that `text` completes. */
  decode(text: Text, isLast: boolean): Bytes | Fault;
  /** The same, into `output`, which gets the good blocks before a fault too. */
  read(text: Text, isLast: boolean, output: Output): Fault | undefined;
  /** The most bytes that `read` can give. */
  mostBytes(text: Text, isLast: boolean): number;
  /** The positions in earlier chunks that a later fault may point to, in order. */
  pending(): number[];
  /** The characters of the unfinished block. After a fault, that is the block which has it. */
  held(): string;
}

/** Unless `cursor.isLast`, the `bytes` of each method are whole blocks. */
export interface StreamFormat {
  readonly plan: { blockBytes: number };
  textLength(bytes: Uint8Array, cursor: Cursor): number;
  encode(bytes: Uint8Array, cursor: Cursor): string;
  encodeTo(bytes: Uint8Array, output: Uint8Array, cursor: Cursor): number;
  writePieces(bytes: Uint8Array, cursor: Cursor, sink: Sink): void;
  openReader(): ChunkReader;
}

/** The format behind one method of `codec`, if it goes block by block. */
export function streamFormat(codec: Codec, method: Method): StreamFormat | undefined {
  const core = coreBehind(codec, method);
  return core && 'openReader' in core ? (core as Core & StreamFormat) : undefined;
}
