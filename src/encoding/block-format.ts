// Formats that go block by block: the bit streams, base85 and base45. One call and a stream run the
// same reader and the same writer.

import type { Bytes, Text } from '../core/arguments.js';
import {
  requireRoom,
  requireStringLength,
  type Core,
  type IntoForms,
} from '../core/codec/create.js';
import type { Output, Sink } from '../core/codec/output.js';
import type { Fault } from '../core/fault.js';
import type { StreamFormat } from '../core/streams/format.js';
import { wholeText, wrappedLength, type Cursor } from '../core/text/lines.js';
import {
  writeInto,
  writePieces,
  writeString,
  type Layout,
  type WindowWriter,
} from './backends/windows.js';
import type { BlockReader } from './block-reader.js';

/** A text up to this length is one window, so all of its bytes are read before any is overwritten. */
const ONE_WINDOW = 32768;

export abstract class BlockFormat<Plan extends Layout = Layout>
  implements Core, IntoForms, StreamFormat, WindowWriter
{
  constructor(readonly plan: Plan) {}

  /** The length of the text of `bytes`, before it is cut into lines. */
  protected abstract columnCount(bytes: Uint8Array): number;
  abstract writeColumns(bytes: Uint8Array, at: number): number;
  /** `whole` is the entire text, if it will not be overwritten. It allows better hints. */
  abstract openReader(whole?: Text): BlockReader;

  /** The fault of a whole text whose length alone makes it invalid. */
  abstract checkLength(text: Text): Fault | undefined;

  textLength(bytes: Uint8Array, cursor: Cursor): number {
    return wrappedLength(this.plan, this.columnCount(bytes), cursor);
  }

  encode(bytes: Uint8Array, cursor = wholeText()): string {
    const length = this.textLength(bytes, cursor);
    requireStringLength(length);
    return writeString(this, bytes, cursor, length);
  }

  encodeTo(bytes: Uint8Array, output: Uint8Array, cursor = wholeText()): number {
    const length = this.textLength(bytes, cursor);
    requireRoom(output, length);
    writeInto(this, this.moveAside(bytes, output, length), cursor, output);
    return length;
  }

  writePieces(bytes: Uint8Array, cursor: Cursor, sink: Sink): void {
    writePieces(this, bytes, cursor, sink);
  }

  /** Moves overlapping `bytes` to the end of `output`, so that each is read before it is overwritten. */
  protected moveAside(bytes: Uint8Array, output: Uint8Array, length: number): Uint8Array {
    if (length <= ONE_WINDOW || bytes.buffer !== output.buffer) return bytes;
    const moved = output.subarray(length - bytes.length, length);
    moved.set(bytes);
    return moved;
  }

  decode(text: Text, asView: boolean): Bytes | Fault {
    return this.checkLength(text) ?? this.openReader(text).decode(text, true, asView);
  }

  decodeTo(text: Text, output: Output): Fault | undefined {
    const whole = output.isInPlace ? undefined : text;
    return this.checkLength(text) ?? this.openReader(whole).read(text, true, output);
  }
}
