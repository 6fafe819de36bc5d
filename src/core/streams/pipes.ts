// The incremental coders as Web streams, and as steps of Node's `pipeline`.

import type { Bytes, BytesLike, TextLike } from '../arguments.js';
import type { Codec } from '../codec/types.js';
import { checkCodec } from '../codec/user-codec.js';
import { createAsciiEncoder, createDecoder } from './incremental.js';

/* eslint-disable @typescript-eslint/ban-ts-comment -- only this form reaches the declarations */
/**
 * A `TransformStream` that emits bytes.
 * @ts-ignore A project with neither the DOM's types nor Node's has no TransformStream. */
type ByteStream<Input> = TransformStream<Input, Bytes>;

/** A coder each of whose calls gives any number of pieces. */
interface PieceCoder<Input> {
  update(chunk: Input): Bytes[];
  final(): Bytes[];
}

function createPieceDecoder(codec: Codec): PieceCoder<TextLike> {
  const decoder = createDecoder(codec);
  return { update: (text) => [decoder.update(text)], final: () => [decoder.final()] };
}

const nonEmpty = (pieces: Bytes[]): Bytes[] => pieces.filter(({ length }) => length > 0);

function toStream<Input>(coder: PieceCoder<Input>): ByteStream<Input> {
  if (typeof TransformStream !== 'function') {
    throw new TypeError('this engine has no TransformStream; use createEncoder or createDecoder');
  }
  function enqueue(pieces: Bytes[], controller: TransformStreamDefaultController): void {
    for (const piece of nonEmpty(pieces)) controller.enqueue(piece);
  }
  return new TransformStream<Input, Bytes>({
    transform: (chunk, controller) => enqueue(coder.update(chunk), controller),
    flush: (controller) => enqueue(coder.final(), controller),
  });
}

/** A step of a pipeline: it turns chunks into `Uint8Array`s, and can be used more than once. */
type ChunkStep<Input> = (chunks: AsyncIterable<Input> | Iterable<Input>) => AsyncIterable<Bytes>;

function toStep<Input>(codec: Codec, open: (codec: Codec) => PieceCoder<Input>): ChunkStep<Input> {
  checkCodec(codec);
  return async function* (chunks) {
    const coder = open(codec);
    for await (const chunk of chunks) yield* nonEmpty(coder.update(chunk));
    yield* nonEmpty(coder.final());
  };
}

/**
 * A Web stream from bytes to their text as ASCII bytes, for `pipeThrough`.
 *
 * @throws {TypeError} if `codec` has no `encode` and `decode`.
 * @example
 * const stream = new Blob(['fo']).stream().pipeThrough(createEncodeStream(BASE32));
 * await new Response(stream).text(); // => 'MZXQ===='
 */
export function createEncodeStream(codec: Codec): ByteStream<BytesLike> {
  return toStream(createAsciiEncoder(codec));
}

/**
 * A Web stream from text, as strings or ASCII bytes, to bytes. Bad text errors it with a
 * `DecodeError`.
 *
 * @throws {TypeError} if `codec` has no `encode` and `decode`.
 * @example
 * const stream = new Blob(['MZXQ====']).stream().pipeThrough(createDecodeStream(BASE32));
 * await new Response(stream).text(); // => 'fo'
 */
export function createDecodeStream(codec: Codec): ByteStream<TextLike> {
  return toStream(createPieceDecoder(codec));
}

/**
 * A step for Node's `pipeline`, or for `for await`: from chunks of bytes to their text as ASCII.
 *
 * @throws {TypeError} if `codec` has no `encode` and `decode`.
 * @example
 * let text = '';
 * for await (const piece of encodeChunks(HEX_0X)([Uint8Array.of(1), Uint8Array.of(2)])) {
 *   text += bytesToString(piece, 'latin1');
 * }
 * text; // => '0x0102'
 */
export function encodeChunks(codec: Codec): ChunkStep<BytesLike> {
  return toStep(codec, createAsciiEncoder);
}

/**
 * A step for Node's `pipeline`, or for `for await`: from chunks of text, as strings or ASCII bytes,
 * to bytes. Bad text ends it with a `DecodeError`.
 *
 * @throws {TypeError} if `codec` has no `encode` and `decode`.
 * @example
 * const bytes: number[] = [];
 * for await (const piece of decodeChunks(BASE64)(['Zm', '8='])) bytes.push(...piece);
 * bytes; // => [102, 111]
 */
export function decodeChunks(codec: Codec): ChunkStep<TextLike> {
  return toStep(codec, createPieceDecoder);
}
