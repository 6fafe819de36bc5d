// Formats that go block by block: the bit streams, base85 and base45. One call and a stream run the
// same reader and the same writer.

import type { Bytes, Text } from '../core/arguments.js';
import { requireRoom, requireStringLength, type Core, type IntoForms } from '../core/codec/create.js';
import type { Output, Sink } from '../core/codec/output.js';
import type { Fault } from '../core/fault.js';
import type { StreamFormat } from '../core/streams/format.js';
import { wholeText, type Cursor } from '../core/text/lines.js';
import { writePieces, writeString } from './backends/windows.js';
import type { BlockReader } from './block-reader.js';

/** A text up to this length is one window, so all of its bytes are read before any is overwritten. */
const ONE_WINDOW = 32768;

export abstract class BlockFormat implements Core, IntoForms, StreamFormat {
  abstract readonly blockBytes: number;
  abstract textLength(bytes: Uint8Array, cursor: Cursor): number;
  abstract writeString(bytes: Uint8Array, cursor: Cursor, length: number): string;
  abstract writePieces(bytes: Uint8Array, cursor: Cursor, sink: Sink): void;
  /** `whole` is the entire text, if it will not be overwritten. It allows better hints. */
  abstract openReader(whole?: Text): BlockReader;

  /** The fault of a whole text whose length alone makes it invalid. */
  abstract checkLength(text: Text): Fault | undefined;

  encode(bytes: Uint8Array, cursor = wholeText()): string {
    const length = this.textLength(bytes, cursor);
    requireStringLength(length);
    return this.writeString(bytes, cursor, length);
  }

  encodeTo(bytes: Uint8Array, output: Uint8Array, cursor = wholeText()): number {
    const length = this.textLength(bytes, cursor);
    requireRoom(output, length);
    const source = this.moveAside(bytes, output, length);
    let at = 0;
    this.writePieces(source, cursor, (piece) => {
      output.set(piece, at);
      at += piece.length;
    });
    return length;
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
