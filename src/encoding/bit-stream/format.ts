import { columnCount, validLength } from '../../core/alphabet/lengths.js';
import type { Tables } from '../../core/alphabet/rules.js';
import type { Bytes, Text } from '../../core/arguments.js';
import { append, type Output, type Sink } from '../../core/codec/output.js';
import { Fault } from '../../core/fault.js';
import { wrappedLength, type Cursor } from '../../core/text/lines.js';
import { createPlan, type BackendSet, type Plan } from '../backends/backend.js';
import { writePieces, writeString } from '../backends/windows.js';
import { BlockFormat } from '../block-format.js';
import { decodePlain, encodePieces, encodeString } from '../dispatch.js';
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

  override decode(text: Text, asView: boolean): Bytes | Fault {
    return decodePlain(this.tables, text, asView) ?? super.decode(text, asView);
  }

  override decodeTo(text: Text, output: Output): Fault | undefined {
    const bytes = decodePlain(this.tables, text, true);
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
  return new Fault('length', position, () => {
    const sample = sampleOf(plan, text, (fixed) => isValid(plan, fixed));
    return explainLength(plan, sample, position);
  });
}
