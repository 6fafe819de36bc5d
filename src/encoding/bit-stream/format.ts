import { columnCount, validLength } from '../../core/alphabet/lengths.js';
import type { Bytes, Text } from '../../core/arguments.js';
import { append, type Output } from '../../core/codec/output.js';
import { Fault } from '../../core/fault.js';
import type { Cursor } from '../../core/text/lines.js';
import type { Plan } from '../backends/backend.js';
import { BlockFormat } from '../block-format.js';
import { decodePlain, encodeLine, writeColumns } from '../dispatch.js';
import { BitReader, explainLater } from './reader.js';

/** The core of an `Encoding`. */
export class BitFormat extends BlockFormat<Plan> {
  protected columnCount(bytes: Uint8Array): number {
    return columnCount(this.plan, bytes.length);
  }

  writeColumns(bytes: Uint8Array, at: number): number {
    return writeColumns(this.plan, bytes, at);
  }

  override encode(bytes: Uint8Array, cursor?: Cursor): string {
    return encodeLine(this.plan, bytes) ?? super.encode(bytes, cursor);
  }

  override decode(text: Text, asView: boolean): Bytes | Fault {
    return decodePlain(this.plan, text, asView) ?? super.decode(text, asView);
  }

  override decodeTo(text: Text, output: Output): Fault | undefined {
    const bytes = decodePlain(this.plan, text, true);
    if (!bytes) return super.decodeTo(text, output);
    append(output, bytes);
    return undefined;
  }

  openReader(whole?: Text): BitReader {
    return new BitReader(this.plan, whole);
  }

  checkLength(text: Text): Fault | undefined {
    const { plan } = this;
    if (plan.ignores) return undefined;
    const position = validLength(plan, text.length);
    if (position === text.length) return undefined;
    const context = { head: text, text, start: 0, end: text.length, position };
    return new Fault('length', position, explainLater(plan, 'length', context));
  }
}
