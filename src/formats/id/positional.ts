import { miniDataOf } from '../../core/alphabet/introspect.js';
import { describeValue } from '../../core/arguments.js';
import { ownCore } from '../../core/codec/create.js';
import type { Codec } from '../../core/codec/types.js';
import { Fault } from '../../core/fault.js';
import { bitLength, fromBigEndian, toBigEndian } from '../../numbers/bigint.js';
import type { RadixFormat } from '../../numbers/radix/format.js';
import { Radix } from '../../numbers/radix/radix.js';
import { readDigits, toFixedBytes } from '../../numbers/radix/read.js';
import { writeInteger, writeValue } from '../../numbers/radix/write.js';
import { countFault, type IdFormat } from './format.js';

export function checkRadix(encoding: Codec, bits: number): asserts encoding is Radix {
  const { encodeInteger, maxLength } = encoding as Partial<Radix>;
  if (typeof encodeInteger !== 'function') {
    const given = ownCore(encoding) ? 'another codec; see Radix.from' : describeValue(encoding);
    throw new TypeError(`a positional ID needs a Radix as its encoding, not ${given}`);
  }
  if (bits > maxLength! * 8) {
    throw new RangeError(`${bits} bits are past the encoding's maxLength, ${maxLength} bytes`);
  }
}

/** The value as a number, padded on the left to the width of the highest. `radix` is our own. */
export function numberFormat(radix: Radix, bits: number): IdFormat {
  const size = Math.ceil(bits / 8);
  const { tables } = ownCore(radix) as RadixFormat;
  const width = writeInteger(tables, BigInt.asUintN(bits, -1n), 1).length;
  return {
    write: (bytes) => writeValue(tables, bytes, 0, width),
    read(body) {
      const digits = readDigits(tables, body);
      if (digits instanceof Fault) return countFault(tables, body, width) ?? digits;
      if (digits.length !== width) return countFault(tables, body, width)!;
      return toFixedBytes(tables, digits, size);
    },
  };
}

export function anyRadixFormat(radix: Radix, bits: number): IdFormat {
  if (ownCore(radix)) return numberFormat(radix, bits);
  const data = miniDataOf(radix);
  if (data) {
    const { symbols, ...options } = data;
    return numberFormat(new Radix(symbols, { ...options, maxLength: radix.maxLength }), bits);
  }

  // A radix from another copy of the package, or one with a method replaced, does its own work.
  const size = Math.ceil(bits / 8);
  const direct = numberFormat(Radix.from(radix), bits);
  const width = direct.write(new Uint8Array(size)).length;
  return {
    write: (bytes) => radix.encodeInteger(fromBigEndian(bytes), { width }),
    read(body) {
      const checked = direct.read(body);
      if (checked instanceof Fault) return checked;
      const value = radix.decodeInteger(body);
      return toBigEndian(value, Math.max(size, Math.ceil(bitLength(value) / 8)));
    },
  };
}
