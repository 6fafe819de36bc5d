import { toCodes } from '../../platform/codes.js';
import { isAscii } from '../../platform/strings.js';
import { toBytes, toText, type Bytes, type BytesLike, type TextLike } from '../arguments.js';
import type { Codec } from '../codec/types.js';
import { checkCodec } from '../codec/user-codec.js';
import { isFault, openReader, type ReadChunk } from './readers.js';
import { openWriter, type WriteChunk } from './writers.js';

/** Encodes chunk by chunk. After `final()` or an error, its methods throw a `TypeError`. */
export interface Encoder {
  /**
   * The text of the blocks that `bytes` completes.
   * @throws {RangeError} as soon as the input is past the codec's limit.
   */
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

/** Runs `step` on the coder's state until it has ended or failed, and then lets go of that state. */
function createCoder<State, Input, Output>(
  name: string,
  state: State | undefined,
  step: (state: State, input: Input | undefined, isLast: boolean) => Output,
): { update: (input: Input) => Output; final: () => Output } {
  let ended = '';
  function run(input: Input | undefined, isLast: boolean): Output {
    const current = state;
    if (!current) throw new TypeError(`the ${name} cannot be used after ${ended}`);
    state = undefined;
    ended = 'an error';
    const output = step(current, input, isLast);
    if (isLast) ended = 'final()';
    else state = current;
    return output;
  }
  return { update: (input) => run(input, false), final: () => run(undefined, true) };
}

function chunkToString(write: WriteChunk, bytes: BytesLike | undefined, isLast: boolean): string {
  let text = '';
  write(isLast ? undefined : toBytes(bytes!, 'bytes', 'TextEncoder'), {
    blocks: (format, blocks, cursor) => (text += format.encode(blocks, cursor)),
    text: (piece) => (text += piece),
  });
  return text;
}

function chunkToAscii(write: WriteChunk, bytes: BytesLike | undefined, isLast: boolean): Bytes[] {
  const pieces: Bytes[] = [];
  write(isLast ? undefined : toBytes(bytes!, 'a chunk', 'TextEncoderStream'), {
    blocks(format, blocks, cursor) {
      const piece = new Uint8Array(format.textLength(blocks, cursor));
      format.encodeTo(blocks, piece, cursor);
      pieces.push(piece);
    },
    text(piece) {
      if (!isAscii(piece)) throw new RangeError('the text is not ASCII; use createEncoder');
      pieces.push(toCodes(piece));
    },
  });
  return pieces;
}

function readBytes(read: ReadChunk, text: TextLike | undefined, isLast: boolean): Bytes {
  const outcome = read(isLast ? '' : toText(text!), isLast);
  if (isFault(outcome)) throw outcome.toError();
  return outcome;
}

/**
 * An incremental encoder for any codec. However the bytes are cut, the pieces join to the text that
 * `encode` gives. A codec that needs its whole value holds a copy of the input until `final()`.
 *
 * @throws {TypeError} if `codec` has no `encode` and `decode`.
 * @example
 * const encoder = createEncoder(BASE64);
 * encoder.update(Uint8Array.of(102)) + encoder.update(Uint8Array.of(111)) + encoder.final(); // => 'Zm8='
 */
export function createEncoder(codec: Codec): Encoder {
  checkCodec(codec);
  return createCoder('encoder', openWriter(codec), chunkToString);
}

/** As `createEncoder`, but it gives the text as pieces of ASCII, and makes no string for blocks. */
export function createAsciiEncoder(codec: Codec) {
  checkCodec(codec);
  return createCoder('encoder', openWriter(codec), chunkToAscii);
}

/**
 * An incremental decoder for any codec. It cannot know the text's length ahead, so a text with
 * several faults fails at the first one. A codec that needs its whole text holds it until `final()`.
 *
 * @throws {TypeError} if `codec` has no `encode` and `decode`.
 * @example
 * const decoder = createDecoder(BASE64_MIME);
 * [...decoder.update('Zm9v\r'), ...decoder.update('\nYg=='), ...decoder.final()]; // => [102, 111, 111, 98]
 */
export function createDecoder(codec: Codec): Decoder {
  checkCodec(codec);
  return createCoder('decoder', openReader(codec), readBytes);
}
