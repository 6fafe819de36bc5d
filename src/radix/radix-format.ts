import { checkCount } from '../arguments/integers.js';
import type { Bytes, Text } from '../arguments/types.js';
import type { Core } from '../codec/core.js';
import { Fault } from '../errors/fault.js';
import type { Numerals } from './numerals.js';
import { readDigits, toByteString, toInteger, tooLong } from './read.js';
import { WORD_LIMIT, writeBytes, writeInteger } from './write.js';

/** The core of a `Radix`: its conversions, within its limit. */
export class RadixFormat implements Core {
  constructor(readonly numerals: Numerals) {}

  encode(bytes: Uint8Array): string {
    if (bytes.length > this.numerals.maxBytes) throw this.refusal('the input');
    return writeBytes(this.numerals, bytes);
  }

  decode(text: Text): Bytes | Fault {
    const digits = readDigits(this.numerals, text);
    if (digits instanceof Fault) return digits;
    const bytes = toByteString(this.numerals, digits);
    return bytes.length > this.numerals.maxBytes ? tooLong(this.numerals, 0) : bytes;
  }

  encodeInteger(value: bigint, width: number | undefined): string {
    if (width !== undefined) {
      checkCount('width', width, Number.MAX_SAFE_INTEGER);
      if (width > this.numerals.maxDigits) throw this.refusal('a value of this width');
    }
    if (value < 0n) throw new RangeError('the value is negative');
    if (!this.holds(value)) throw this.refusal('the value');
    const text = writeInteger(this.numerals, value, width ?? 1);
    if (width !== undefined && text.length > width) {
      throw new RangeError(`the value needs ${text.length} symbols, and width is ${width}`);
    }
    return text;
  }

  decodeInteger(text: Text, bits: number | undefined): bigint | Fault {
    if (bits !== undefined) checkCount('bits', bits, Number.MAX_SAFE_INTEGER);
    const digits = readDigits(this.numerals, text);
    if (digits instanceof Fault) return digits;
    if (digits.length === 0) return new Fault('length', 0, 'the text has no symbols');
    const value = toInteger(this.numerals, digits);
    if (bits !== undefined && value >> BigInt(bits) !== 0n) {
      return new Fault('range', 0, `the value does not fit ${bits} bits`);
    }
    const isTooLong = digits.length === this.numerals.maxDigits && !this.holds(value);
    return isTooLong ? tooLong(this.numerals, 0) : value;
  }

  private holds(value: bigint): boolean {
    const { maxBytes } = this.numerals;
    return (maxBytes >= 8 && value < WORD_LIMIT) || value >> BigInt(maxBytes * 8) === 0n;
  }

  private refusal(what: string): RangeError {
    return new RangeError(`${what} is longer than maxLength, ${this.numerals.maxBytes} bytes`);
  }
}
