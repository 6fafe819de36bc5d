// What streams need of a format that goes block by block. They import no such format.

import { describeValue, type Bytes, type Text } from '../arguments.js';
import { coreBehind, type Core } from '../codec/create.js';
import type { Output, Sink } from '../codec/output.js';
import type { ByteCodec } from '../codec/types.js';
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
  readonly blockBytes: number;
  textLength(bytes: Uint8Array, cursor: Cursor): number;
  encode(bytes: Uint8Array, cursor: Cursor): string;
  encodeTo(bytes: Uint8Array, output: Uint8Array, cursor: Cursor): number;
  writePieces(bytes: Uint8Array, cursor: Cursor, sink: Sink): void;
  openReader(): ChunkReader;
}

export function streamFormat(codec: ByteCodec): StreamFormat {
  const core = coreBehind((codec as Partial<ByteCodec> | null)?.decode);
  if (core && 'openReader' in core) return core as Core & StreamFormat;
  const given = core ? 'a codec that takes its input whole' : describeValue(codec);
  throw new TypeError(`a stream needs an Encoding, base85 or BASE45, not ${given}`);
}
