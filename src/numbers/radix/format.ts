import { checkCount, NEEDS_SIGNED, type Bytes, type Text } from '../../core/arguments.js';
import type { Core } from '../../core/codec/create.js';
import { Fault } from '../../core/fault.js';
import { rangeError } from '../../core/hints/hint.js';
import { fromZigzag, toZigzag } from '../bigint.js';
import {
  readDigits,
  readShortBytes,
  toByteString,
  toFixedBytes,
  toInteger,
  tooLong,
} from './read.js';
import type { RadixTables } from './tables.js';
import { WORD_LIMIT, writeBytes, writeInteger, writeValue } from './write.js';

/** How a `Radix` writes an integer. */
export interface EncodeIntegerOptions {
  /** Pads the text on the left to this many symbols. */
  width?: number;
  /** Takes negative values, and writes 0, -1, 1, -2 as 0, 1, 2, 3. Such texts do not sort. */
  signed?: boolean;
}

/** How a `Radix` reads an integer. */
export interface DecodeIntegerOptions {
  /** Refuses a value of more bits than this, sign included. */
  bits?: number;
  /** Reads a text that was written with `signed`. */
  signed?: boolean;
}

/** The core of a `Radix`: its conversions, within its limit. */
export class RadixFormat implements Core {
  constructor(readonly tables: RadixTables) {}

  encode(bytes: Uint8Array): string {
    if (bytes.length > this.tables.maxBytes) throw this.refusal('the input');
    return this.write(bytes);
  }

  protected write(bytes: Uint8Array): string {
    return writeBytes(this.tables, bytes);
  }

  decode(text: Text): Bytes | Fault {
    let bytes = typeof text === 'string' ? readShortBytes(this.tables, text) : undefined;
    if (!bytes) {
      const digits = readDigits(this.tables, text);
      if (digits instanceof Fault) return digits;
      bytes = toByteString(this.tables, digits);
    }
    return bytes.length > this.tables.maxBytes ? tooLong(this.tables, 0) : bytes;
  }

  encodeInteger(integer: bigint, options?: EncodeIntegerOptions): string {
    const width = options?.width;
    const value = options?.signed ? toZigzag(integer) : integer;
    if (width !== undefined) {
      checkCount('width', width, Number.MAX_SAFE_INTEGER);
      if (width > this.tables.maxDigits) throw this.refusal('a value of this width');
    }
    if (value < 0n) throw rangeError(NEEDS_SIGNED);
    if (!this.holds(value)) throw this.refusal('the value');
    const text = writeInteger(this.tables, value, width ?? 1);
    if (width !== undefined && text.length > width) {
      throw new RangeError(`the value needs ${text.length} symbols, and width is ${width}`);
    }
    return text;
  }

  decodeInteger(text: Text, options?: DecodeIntegerOptions): bigint | Fault {
    const bits = options?.bits;
    const signed = options?.signed;
    if (bits !== undefined) checkCount('bits', bits, Number.MAX_SAFE_INTEGER);
    const digits = readDigits(this.tables, text);
    if (digits instanceof Fault) return digits;
    if (digits.length === 0) return new Fault('length', 0, 'the text has no symbols');
    const value = toInteger(this.tables, digits);
    if (bits !== undefined && value >> BigInt(bits) !== 0n) {
      return new Fault('range', 0, `the value does not fit ${bits} bits`);
    }
    const isTooLong = digits.length === this.tables.maxDigits && !this.holds(value);
    if (isTooLong) return tooLong(this.tables, 0);
    return signed ? fromZigzag(value) : value;
  }

  /** The value of `bytes` as `width` digits, which it fits. */
  writeFixed(bytes: Uint8Array, width: number): string {
    return writeValue(this.tables, bytes, 0, width);
  }

  /** The value as `size` bytes, or more if it does not fit. `undefined` unless `text` is `width` digits. */
  readFixed(text: Text, width: number, size: number): Bytes | undefined {
    const digits = readDigits(this.tables, text);
    if (digits instanceof Fault || digits.length !== width) return undefined;
    return toFixedBytes(this.tables, digits, size);
  }

  private holds(value: bigint): boolean {
    const { maxBytes } = this.tables;
    return (maxBytes >= 8 && value < WORD_LIMIT) || value >> BigInt(maxBytes * 8) === 0n;
  }

  private refusal(what: string): RangeError {
    return new RangeError(`${what} is longer than maxLength, ${this.tables.maxBytes} bytes`);
  }
}
