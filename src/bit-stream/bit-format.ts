import type { Bytes, Text } from '../arguments/types.js';
import type { BackendSet, Plan } from '../backends/backend.js';
import { createPlan, encodePieces, encodeShort, encodeString } from '../backends/bit-stream.js';
import { encodeUnchecked } from '../backends/native/native.js';
import { decodeShort } from '../backends/short.js';
import { BlockFormat } from '../blocks/block-format.js';
import { append, type Output, type Sink } from '../codec/output.js';
import { Fault } from '../errors/fault.js';
import { columnCount, validLength } from '../rules/lengths.js';
import type { Tables } from '../rules/tables.js';
import { wrappedLength, type Cursor } from '../text/lines.js';
import { explainLength, sampleOf } from './hints.js';
import { BitReader, isValid } from './reader.js';

/** The core of an `Encoding`. */
export class BitFormat extends BlockFormat {
  readonly tables: Plan;
  readonly blockBytes: number;

  constructor(tables: Tables, backends: BackendSet) {
    super();
    this.tables = createPlan(tables, backends);
    this.blockBytes = tables.blockBytes;
  }

  textLength(bytes: Uint8Array, cursor: Cursor): number {
    return wrappedLength(this.tables, columnCount(this.tables, bytes.length), cursor);
  }

  writeString(bytes: Uint8Array, cursor: Cursor, length: number): string {
    return encodeString(this.tables, bytes, cursor, length);
  }

  writePieces(bytes: Uint8Array, cursor: Cursor, sink: Sink): void {
    encodePieces(this.tables, bytes, cursor, sink);
  }

  override encode(bytes: Uint8Array, cursor?: Cursor): string {
    return encodeShort(this.tables, bytes) ?? super.encode(bytes, cursor);
  }

  encodeUnchecked(value: unknown): string | undefined {
    return encodeUnchecked(this.tables, value);
  }

  override decode(text: Text, lend: boolean): Bytes | Fault {
    return decodeShort(this.tables, text, lend) ?? super.decode(text, lend);
  }

  override decodeTo(text: Text, output: Output): Fault | undefined {
    const bytes = decodeShort(this.tables, text, true);
    if (!bytes) return super.decodeTo(text, output);
    append(output, bytes);
    return undefined;
  }

  openReader(whole?: Text): BitReader {
    return new BitReader(this.tables, whole);
  }

  checkLength(text: Text): Fault | undefined {
    const { tables } = this;
    if (tables.ignores) return undefined;
    const valid = validLength(tables, text.length);
    return valid < text.length ? lengthFault(tables, text, valid) : undefined;
  }
}

function lengthFault(plan: Plan, text: Text, position: number): Fault {
  return new Fault('length', position, (origin) => {
    const sample = sampleOf(plan, text, (cured) => isValid(plan, cured));
    return explainLength(plan, sample, position, origin);
  });
}
