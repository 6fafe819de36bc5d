import type { Bytes, Text } from '../../core/arguments.js';
import { Fault } from '../../core/fault.js';
import { RadixFormat } from './format.js';
import { readDigits, toFixedBytes } from './read.js';
import type { RadixTables } from './tables.js';
import { writeInteger } from './write.js';

/** Well above the rounding error of a width, at any size. */
const TOO_CLOSE = 1e-6;

/** How many digits `256 ** size - 1` takes. */
function widthOf(tables: RadixTables, size: number): number {
  const bits = Math.log2(tables.base);
  const width = (size * 8) / bits;
  const isSure = size === 0 || bits % 1 === 0 || Math.abs(width - Math.round(width)) > TOO_CLOSE;
  return isSure ? Math.ceil(width) : writeInteger(tables, BigInt.asUintN(size * 8, -1n), 1).length;
}

/** The core of a `Radix` with `fixedWidth`. */
export class FixedWidthFormat extends RadixFormat {
  protected override write(bytes: Uint8Array): string {
    return this.writeFixed(bytes, widthOf(this.tables, bytes.length));
  }

  override decode(text: Text): Bytes | Fault {
    const { tables } = this;
    const digits = readDigits(tables, text);
    if (digits instanceof Fault) return digits;
    // Under 7 bits of a width are spare, so half a bit more outweighs rounding and adds no byte.
    const size = Math.floor((digits.length * Math.log2(tables.base) + 0.5) / 8);
    if (widthOf(tables, size) !== digits.length) {
      return new Fault('length', text.length, `no count of bytes takes ${digits.length} symbols`);
    }
    const bytes = toFixedBytes(tables, digits, size);
    if (bytes.length === size) return bytes;
    return new Fault('range', 0, `the value does not fit ${size * 8} bits`);
  }
}
