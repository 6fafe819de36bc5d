import { STAGE, WINDOW } from '../backends/layout.js';
import { readString } from '../backends/text.js';
import { claimMemory } from '../backends/workspace.js';
import type { Bytes, BytesLike, TextLike } from '../encoding/codec.js';
import { tablesOf } from '../encoding/create.js';
import { encode } from '../encoding/encode.js';
import type { Encoding } from '../encoding/encoding.js';
import { toBytes, toText } from '../encoding/input.js';
import { demandStringLength } from '../encoding/lengths.js';
import type { Tables } from '../specification/tables.js';
import { Reader } from './reader.js';
import { Writer } from './writer.js';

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

const compiled = /* @__PURE__ */ new WeakMap<Encoding, Tables>();

export function streamTables(encoding: Encoding): Tables {
  if (typeof (encoding as Partial<Encoding> | null)?.specification !== 'function') {
    throw new TypeError('a stream needs an Encoding; a Radix or base85 codec is not one');
  }
  if (!compiled.has(encoding)) compiled.set(encoding, tablesOf(encoding));
  return compiled.get(encoding)!;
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
 * @example
 * const encoder = createEncoder(BASE64);
 * encoder.update(Uint8Array.of(102)) + encoder.update(Uint8Array.of(111)) + encoder.final(); // => 'Zm8='
 */
export function createEncoder(encoding: Encoding): Encoder {
  const tables = streamTables(encoding);
  const writer = new Writer(tables);
  let text = '';
  const append = (length: number): string => (text += readString(length));
  const appendBlocks = (blocks: Uint8Array): string => (text += encode(tables, blocks));
  function flush(): string {
    const ready = text;
    text = '';
    return ready;
  }
  function update(input: BytesLike): string {
    const bytes = toBytes(input);
    demandStringLength(writer.textLength(bytes.length));
    // With no column to keep, whole blocks may take the one-shot way, native encoders and all. One
    // run gives a flat string, where two would be copied again on first use.
    if (tables.lineWidth) writer.push(bytes, append);
    else if (bytes.length > WINDOW) writer.cutter.push(bytes, appendBlocks);
    else writer.cutter.pushJoined(bytes, claimMemory().subarray(STAGE), appendBlocks);
    return flush();
  }
  return coder('encoder', update, () => {
    writer.finish(append);
    return flush();
  });
}

/**
 * An incremental decoder. It holds at most one unfinished block, and cannot know the text's length
 * ahead, so a text with several faults fails at the first one.
 *
 * @example
 * const decoder = createDecoder(BASE64_MIME);
 * [...decoder.update('Zm9v\r'), ...decoder.update('\nYg=='), ...decoder.final()]; // => [102, 111, 111, 98]
 */
export function createDecoder(encoding: Encoding): Decoder {
  const reader = new Reader(streamTables(encoding));
  return coder(
    'decoder',
    (text: TextLike) => reader.read(toText(text)),
    () => reader.finish(),
  );
}
