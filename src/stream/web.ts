import { viewOutput } from '../backends/workspace.js';
import type { Bytes, BytesLike, TextLike } from '../encoding/codec.js';
import type { Encoding } from '../encoding/encoding.js';
import { toBytes } from '../encoding/input.js';
import { createDecoder, streamTables } from './incremental.js';
import { Writer } from './writer.js';

/* eslint-disable @typescript-eslint/ban-ts-comment -- only this form reaches the declarations */
/** @ts-ignore A project with neither the DOM's types nor Node's has no TransformStream. */
type ByteStream<Input> = TransformStream<Input, Bytes>;

function byteStream<Input>(update: (chunk: Input) => Bytes, final: () => Bytes): ByteStream<Input> {
  if (typeof TransformStream !== 'function') {
    throw new TypeError('this engine has no TransformStream; use createEncoder or createDecoder');
  }
  const emit = (bytes: Bytes, controller: TransformStreamDefaultController<Bytes>): void => {
    if (bytes.length) controller.enqueue(bytes);
  };
  return new TransformStream({
    transform: (chunk, controller) => emit(update(chunk), controller),
    flush: (controller) => emit(final(), controller),
  });
}

/**
 * A Web stream from bytes to their text as ASCII bytes, for `pipeThrough` and Node's `pipeline`.
 *
 * @example
 * const stream = new Blob(['fo']).stream().pipeThrough(createEncodeStream(BASE32));
 * await new Response(stream).text(); // => 'MZXQ===='
 */
export function createEncodeStream(encoding: Encoding): ByteStream<BytesLike> {
  const writer = new Writer(streamTables(encoding));
  function update(chunk: BytesLike): Bytes {
    const bytes = toBytes(chunk);
    const text = new Uint8Array(writer.textLength(bytes.length));
    let at = 0;
    writer.push(bytes, (length) => {
      text.set(viewOutput(length), at);
      at += length;
    });
    return text;
  }
  function final(): Bytes {
    let text!: Bytes;
    // Less than a block is left, which is one piece.
    writer.finish((length) => (text = viewOutput(length).slice()));
    return text;
  }
  return byteStream(update, final);
}

/**
 * A Web stream from text, as strings or ASCII bytes, to bytes. Bad text errors it with a
 * `DecodeError`.
 *
 * @example
 * const stream = new Blob(['MZXQ====']).stream().pipeThrough(createDecodeStream(BASE32));
 * await new Response(stream).text(); // => 'fo'
 */
export function createDecodeStream(encoding: Encoding): ByteStream<TextLike> {
  const decoder = createDecoder(encoding);
  return byteStream(
    (text: TextLike) => decoder.update(text),
    () => decoder.final(),
  );
}
