// One shape for the kinds of format. Each piece of output is good only until `write` returns.

import type { BlockFormat } from '../codec/block-format.js';
import { orThrow } from '../codec/fault.js';
import { openOutput, type Sink } from '../codec/output.js';
import { formatOf, type Encoding } from '../encoding/encoding.js';
import { createGroupFormat } from '../groups/group-format.js';
import { Radix } from '../radix/radix.js';
import { BlockWriter, type TakeBlocks } from '../stream/writer.js';
import type { Format } from './formats.js';

/** A radix takes its whole input as one chunk. */
interface Coder {
  push(chunk: Uint8Array): void;
  finish(): void;
  /** The positions in earlier chunks that a later error may point to. */
  pending?(): number[];
}

const WHITE_SPACE = '\t\n\v\f\r ';

function blockEncoder(format: BlockFormat, write: Sink): Coder {
  const writer = new BlockWriter(format);
  const take: TakeBlocks = (bytes, cursor) => format.writePieces(bytes, cursor, write);
  return { push: (chunk) => writer.push(chunk, take), finish: () => writer.finish(take) };
}

function blockDecoder(format: BlockFormat, write: Sink): Coder {
  const reader = format.openReader();
  let buffer = new Uint8Array(0);
  function read(chunk: Uint8Array, isLast: boolean): void {
    const size = reader.mostBytes(chunk, isLast);
    if (buffer.length < size) buffer = new Uint8Array(size);
    const output = openOutput(buffer, 'library');
    const fault = reader.read(chunk, isLast, output);
    write(buffer.subarray(0, output.length));
    orThrow(fault);
  }
  return {
    push: (chunk) => read(chunk, false),
    finish: () => read(new Uint8Array(0), true),
    pending: () => reader.pending(),
  };
}

const wrapped = (text: string, width: number): string =>
  width > 0
    ? text.replace(new RegExp(`.{1,${Math.min(width, text.length || 1)}}`, 'g'), '$&\n')
    : text;

/** `width` is for a format that is not an `Encoding`. */
export function createEncodingCoder(format: Format, width: number, write: Sink): Coder {
  if (format.kind === 'encoding') return blockEncoder(formatOf(format.codec), write);
  if (format.kind === 'base85') {
    return blockEncoder(createGroupFormat({ ...format.dialect, lineWidth: width }), write);
  }
  return {
    push: (chunk) => write(Buffer.from(wrapped(format.codec.encode(chunk), width))),
    finish() {},
  };
}

/** The white space that `codec` has no use for. */
const spareWhiteSpace = (codec: Encoding | Radix): string =>
  [...WHITE_SPACE].filter((character) => codec.interpret(character).kind === 'invalid').join('');

export function createDecodingCoder(format: Format, strict: boolean, write: Sink): Coder {
  if (format.kind === 'base85') {
    const ignore = (format.dialect.ignore ?? '') + (strict ? '' : WHITE_SPACE);
    return blockDecoder(createGroupFormat({ ...format.dialect, ignore }), write);
  }
  const ignore = strict ? '' : spareWhiteSpace(format.codec);
  if (format.kind === 'encoding') {
    return blockDecoder(formatOf(format.codec.specification().ignore(ignore).encoding()), write);
  }
  const { decode } = Radix.from(format.codec, { ignore });
  return { push: (chunk) => write(decode(chunk)), finish() {} };
}
