import {
  toBytes,
  toText,
  type Bytes,
  type BytesLike,
  type Text,
  type TextLike,
} from '../arguments.js';
import type { Output } from '../codec/output.js';
import type { ByteCodec } from '../codec/types.js';
import { streamFormat } from './format.js';
import { BlockWriter, type TakeBlocks } from './writer.js';

/** Encodes chunk by chunk. After `final()` or an error, its methods throw a `TypeError`. */
export interface Encoder {
  /** The text of the blocks that `bytes` completes. */
  update(bytes: BytesLike): string;
  /** The rest of the text: the last block, its padding and the last separator. */
  final(): string;
}

/** Decodes chunk by chunk. After `final()` or an error, its methods throw a `TypeError`. */
export interface Decoder {
  /**
   * The bytes of the blocks that `text` completes.
   * @throws {DecodeError} with its positions counted from the start of the stream.
   */
  update(text: TextLike): Bytes;
  /**
   * The bytes of a short last block.
   * @throws {DecodeError} if the text ends where it may not.
   */
  final(): Bytes;
}

/** Gives two steps the shape of a coder, which cannot go on once it has ended or failed. */
function coder<Input, Output>(
  name: string,
  update: (input: Input) => Output,
  final: () => Output,
): { update: (input: Input) => Output; final: () => Output } {
  let ended = '';
  function guard(step: () => Output, endsAs: string): Output {
    if (ended) throw new TypeError(`the ${name} cannot be used after ${ended}`);
    ended = 'an error';
    const output = step();
    ended = endsAs;
    return output;
  }
  return {
    update: (input) => guard(() => update(input), ''),
    final: () => guard(final, 'final()'),
  };
}

/**
 * An incremental encoder. However the bytes are cut, the pieces join to the one-shot text.
 *
 * @throws {TypeError} unless `codec` is an `Encoding`, base85 or `BASE45`.
 * @example
 * const encoder = createEncoder(BASE64);
 * encoder.update(Uint8Array.of(102)) + encoder.update(Uint8Array.of(111)) + encoder.final(); // => 'Zm8='
 */
export function createEncoder(codec: ByteCodec): Encoder {
  const format = streamFormat(codec);
  const writer = new BlockWriter(format);
  function collect(step: (take: TakeBlocks) => void): string {
    let text = '';
    step((bytes, cursor) => {
      text += format.encode(bytes, cursor);
    });
    return text;
  }
  return coder(
    'encoder',
    (bytes: BytesLike) =>
      collect((take) => writer.push(toBytes(bytes, 'bytes', 'TextEncoder'), take)),
    () => collect((take) => writer.finish(take)),
  );
}

/**
 * An incremental decoder. It holds at most one unfinished block, and cannot know the text's length
 * ahead, so a text with several faults fails at the first one.
 *
 * @throws {TypeError} unless `codec` is an `Encoding`, base85 or `BASE45`.
 * @example
 * const decoder = createDecoder(BASE64_MIME);
 * [...decoder.update('Zm9v\r'), ...decoder.update('\nYg=='), ...decoder.final()]; // => [102, 111, 111, 98]
 */
export function createDecoder(codec: ByteCodec): Decoder {
  const reader = streamFormat(codec).openReader();
  function read(text: Text, isLast: boolean): Bytes {
    const outcome = reader.decode(text, isLast);
    if ('toError' in outcome) throw outcome.toError();
    return outcome;
  }
  return coder(
    'decoder',
    (text: TextLike) => read(toText(text), false),
    () => read('', true),
  );
}
