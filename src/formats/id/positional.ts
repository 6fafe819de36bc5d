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
import { countFault, type Spelling } from './format.js';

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
export function spellAsNumber(radix: Radix, bits: number): Spelling {
  const size = Math.ceil(bits / 8);
  const { numerals } = ownCore(radix) as RadixFormat;
  const width = writeInteger(numerals, BigInt.asUintN(bits, -1n), 1).length;
  return {
    write: (bytes) => writeValue(numerals, bytes, 0, width),
    read(body) {
      const digits = readDigits(numerals, body);
      if (digits instanceof Fault) return countFault(numerals, body, width) ?? digits;
      if (digits.length !== width) return countFault(numerals, body, width)!;
      return toFixedBytes(numerals, digits, size);
    },
  };
}

export function spellInAnyRadix(radix: Radix, bits: number): Spelling {
  if (ownCore(radix)) return spellAsNumber(radix, bits);
  const data = miniDataOf(radix);
  if (data) {
    const { symbols, ...options } = data;
    return spellAsNumber(new Radix(symbols, { ...options, maxLength: radix.maxLength }), bits);
  }

  // A radix from another copy of the package, or one with a method replaced, does its own work.
  const size = Math.ceil(bits / 8);
  const direct = spellAsNumber(Radix.from(radix), bits);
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
