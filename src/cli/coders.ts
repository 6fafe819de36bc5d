// One shape for the three kinds of format. Each piece of output is a view of the workspace.

import { viewOutput } from '../backends/workspace.js';
import { compileDialect } from '../base85/dialect.js';
import { encodeGroups } from '../base85/encode.js';
import { Base85Reader } from '../base85/reader.js';
import { tablesOf } from '../encoding/create.js';
import type { Encoding } from '../encoding/encoding.js';
import { Radix } from '../radix/radix.js';
import { BlockCutter } from '../stream/cutter.js';
import { Reader } from '../stream/reader.js';
import { Writer } from '../stream/writer.js';
import type { Format } from './formats.js';

type Write = (bytes: Uint8Array) => void;

/** A radix takes its whole input as one chunk. */
interface Coder {
  push(chunk: Uint8Array): void;
  finish(): void;
  /** The positions in earlier chunks that a later error may point to. */
  pending?(): number[];
}

const WHITE_SPACE = '\t\n\v\f\r ';

const takeFor = (write: Write) => (length: number) => write(viewOutput(length));

/** Ends lines of `width` as GNU basenc does, for the formats that have no wrapping of their own. */
function wrapLines(width: number, write: Write, create: (write: Write) => Coder): Coder {
  if (!width) return create(write);
  let column = 0;
  let lines = new Uint8Array(0);
  const coder = create((text) => {
    if (lines.length < text.length * 2) lines = new Uint8Array(text.length * 2);
    let at = 0;
    for (let i = 0; i < text.length; i++) {
      lines[at++] = text[i]!;
      if (++column < width) continue;
      lines[at++] = 10;
      column = 0;
    }
    write(lines.subarray(0, at));
  });
  return {
    ...coder,
    finish() {
      coder.finish();
      if (column) write(Uint8Array.of(10));
    },
  };
}

/** `width` is for a format that is not an `Encoding`. */
export function createEncodingCoder(format: Format, width: number, output: Write): Coder {
  if (format.kind === 'encoding') {
    const writer = new Writer(tablesOf(format.codec));
    const take = takeFor(output);
    return { push: (chunk) => writer.push(chunk, take), finish: () => writer.finish(take) };
  }
  return wrapLines(width, output, (write) => {
    if (format.kind === 'radix') {
      return { push: (chunk) => write(Buffer.from(format.codec.encode(chunk))), finish() {} };
    }
    const tables = compileDialect(format.dialect);
    const cutter = new BlockCutter(4);
    const encode = (bytes: Uint8Array): void => encodeGroups(tables, bytes, takeFor(write));
    return { push: (chunk) => cutter.push(chunk, encode), finish: () => encode(cutter.rest()) };
  });
}

/** The white space that `codec` has no use for. */
const spareWhiteSpace = (codec: Encoding | Radix): string =>
  [...WHITE_SPACE].filter((character) => codec.interpret(character).kind === 'invalid').join('');

export function createDecodingCoder(format: Format, strict: boolean, write: Write): Coder {
  if (format.kind === 'radix') {
    const { decode } = strict
      ? format.codec
      : Radix.from(format.codec, { ignore: spareWhiteSpace(format.codec) });
    return { push: (chunk) => write(decode(chunk)), finish() {} };
  }
  const reader =
    format.kind === 'base85'
      ? new Base85Reader(compileDialect(format.dialect, strict ? undefined : WHITE_SPACE))
      : new Reader(
          tablesOf(
            strict
              ? format.codec
              : format.codec.specification().ignore(spareWhiteSpace(format.codec)).encoding(),
          ),
        );
  const take = takeFor(write);
  return {
    push: (chunk) => reader.push(chunk, false, take),
    finish: () => reader.push('', true, take),
    pending: () => reader.pending,
  };
}
