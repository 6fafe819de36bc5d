import { toBytes, type Bytes, type BytesLike, type TextLike } from '../arguments.js';
import type { ByteCodec } from '../codec/types.js';
import { streamFormat } from './format.js';
import { createDecoder } from './incremental.js';
import { BlockWriter, type TakeBlocks } from './writer.js';

/* eslint-disable @typescript-eslint/ban-ts-comment -- only this form reaches the declarations */
/**
 * A `TransformStream` that emits bytes.
 * @ts-ignore A project with neither the DOM's types nor Node's has no TransformStream. */
type ByteStream<Input> = TransformStream<Input, Bytes>;

type Emit = (bytes: Bytes) => void;

function byteStream<Input>(
  update: (chunk: Input, emit: Emit) => void,
  final: (emit: Emit) => void,
): ByteStream<Input> {
  if (typeof TransformStream !== 'function') {
    throw new TypeError('this engine has no TransformStream; use createEncoder or createDecoder');
  }
  // Enqueuing may run user code, so it waits until the step is over.
  function run(step: (emit: Emit) => void, controller: TransformStreamDefaultController): void {
    const pieces: Bytes[] = [];
    step((bytes) => pieces.push(bytes));
    for (const bytes of pieces) if (bytes.length > 0) controller.enqueue(bytes);
  }
  return new TransformStream<Input, Bytes>({
    transform: (chunk, controller) => run((emit) => update(chunk, emit), controller),
    flush: (controller) => run(final, controller),
  });
}

/**
 * A Web stream from bytes to their text as ASCII bytes, for `pipeThrough` and Node's `pipeline`.
 *
 * @throws {TypeError} unless `codec` is an `Encoding`, base85 or `BASE45`.
 * @example
 * const stream = new Blob(['fo']).stream().pipeThrough(createEncodeStream(BASE32));
 * await new Response(stream).text(); // => 'MZXQ===='
 */
export function createEncodeStream(codec: ByteCodec): ByteStream<BytesLike> {
  const format = streamFormat(codec);
  const writer = new BlockWriter(format);
  const encodeFor =
    (emit: Emit): TakeBlocks =>
    (bytes, cursor) => {
      const text = new Uint8Array(format.textLength(bytes, cursor));
      format.encodeTo(bytes, text, cursor);
      emit(text);
    };
  return byteStream(
    (chunk: BytesLike, emit) =>
      writer.push(toBytes(chunk, 'a chunk', 'TextEncoderStream'), encodeFor(emit)),
    (emit) => writer.finish(encodeFor(emit)),
  );
}

/**
 * A Web stream from text, as strings or ASCII bytes, to bytes. Bad text errors it with a
 * `DecodeError`.
 *
 * @throws {TypeError} unless `codec` is an `Encoding`, base85 or `BASE45`.
 * @example
 * const stream = new Blob(['MZXQ====']).stream().pipeThrough(createDecodeStream(BASE32));
 * await new Response(stream).text(); // => 'fo'
 */
export function createDecodeStream(codec: ByteCodec): ByteStream<TextLike> {
  const decoder = createDecoder(codec);
  return byteStream(
    (text: TextLike, emit) => emit(decoder.update(text)),
    (emit) => emit(decoder.final()),
  );
}
