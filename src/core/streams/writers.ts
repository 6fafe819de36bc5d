// Encodes chunks with any codec: block by block, behind a prefix, or as one value at the end.

import { coreBehind } from '../codec/create.js';
import { joinBytes } from '../codec/output.js';
import type { Codec } from '../codec/types.js';
import { coreOf } from '../codec/user-codec.js';
import type { Cursor } from '../text/lines.js';
import { BlockWriter, type TakeBlocks } from './block-writer.js';
import { streamFormat, type StreamFormat } from './format.js';
import { byteLimit } from './limits.js';

/** Where a writer's text goes. Blocks are left for it to encode, as a string or as bytes. */
export interface TextSink {
  blocks(format: StreamFormat, bytes: Uint8Array, cursor: Cursor): void;
  text(text: string): void;
}

/** Takes each chunk, and then `undefined` at the end. */
export type WriteChunk = (bytes: Uint8Array | undefined, sink: TextSink) => void;

function blockWriter(format: StreamFormat): WriteChunk {
  const writer = new BlockWriter(format);
  return (bytes, sink) => {
    const take: TakeBlocks = (blocks, cursor) => sink.blocks(format, blocks, cursor);
    if (bytes) writer.push(bytes, take);
    else writer.finish(take);
  };
}

function prefixWriter(prefix: string, write: WriteChunk): WriteChunk {
  let unwritten = prefix;
  return (bytes, sink) => {
    sink.text(unwritten);
    unwritten = '';
    write(bytes, sink);
  };
}

function wholeWriter(codec: Codec): WriteChunk {
  const core = coreOf(codec);
  let limit = byteLimit(codec);
  const copies: Uint8Array[] = [];
  let length = 0;
  return (bytes, sink) => {
    if (bytes) copies.push(new Uint8Array(bytes));
    length += bytes?.length ?? 0;
    if (bytes && length <= limit) return;
    // Past the limit, this throws the codec's own error.
    const whole = joinBytes(copies.splice(0));
    const text = core.encode(whole);
    if (!bytes) return sink.text(text);
    // A user's codec may mean something else by its `maxLength`.
    limit = Infinity;
    copies.push(whole);
  };
}

export function openWriter(codec: Codec): WriteChunk {
  const format = streamFormat(codec, 'encode');
  if (format) return blockWriter(format);
  const layer = coreBehind(codec, 'encode')?.layer;
  if (layer?.prefixes) return prefixWriter(layer.prefixes[0]!, openWriter(layer.codec));
  return wholeWriter(codec);
}
