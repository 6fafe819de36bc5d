// IDs that are numbers in a `Radix`. Only its types are imported, so other IDs do not pay for it.

import { alphabetOf } from '../../core/alphabet/alphabet-of.js';
import { describeValue, type Bytes } from '../../core/arguments.js';
import { ownCore } from '../../core/codec/create.js';
import type { Codec } from '../../core/codec/types.js';
import { DecodeError } from '../../core/errors.js';
import { Fault } from '../../core/fault.js';
import { findInvalid, symbolFault, type Alphabet } from '../../core/hints/diagnose.js';
import { bitLength, fromBigEndian, toBigEndian } from '../../numbers/bigint.js';
import type { RadixFormat } from '../../numbers/radix/format.js';
import type { Radix } from '../../numbers/radix/radix.js';
import { countFault, type IdFormat } from './format.js';
import type { TextPatterns } from './standard-schema.js';
import { literal, patternsOf } from './text-patterns.js';
import { isUnchanged } from './text-shape.js';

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

const widthOf = (radix: Radix, bits: number): number =>
  radix.encodeInteger(BigInt.asUintN(bits, -1n), {}).length;

/** `numberFormat`, for a radix that this copy of the package made. */
export function ownRadixFormat(radix: Radix, bits: number): IdFormat {
  const core = ownCore(radix) as RadixFormat;
  const width = widthOf(radix, bits);
  const size = Math.ceil(bits / 8);
  return {
    write: (bytes) => core.writeFixed(bytes, width),
    read: (body) => core.readFixed(body, width, size) ?? findFault(core.tables, body, width)!,
  };
}

/** A wrong count of symbols comes before any other fault. */
function findFault(alphabet: Alphabet, body: string, width: number): Fault | undefined {
  const invalid = findInvalid(alphabet.roles, body);
  return (
    countFault(alphabet, body, width) ??
    (invalid < 0 ? undefined : symbolFault(alphabet, body, invalid))
  );
}

/** A radix of `mini`, of another copy of the package, or with a method replaced does its own work. */
function otherRadixFormat(radix: Radix, bits: number): IdFormat {
  const width = widthOf(radix, bits);
  const alphabet = alphabetOf(radix)!;
  function readValue(body: string): Bytes | Fault {
    try {
      const value = radix.decodeInteger(body);
      return toBigEndian(value, Math.ceil(Math.max(bits, bitLength(value)) / 8));
    } catch (error) {
      // The count of symbols is right, so this is a value past the radix's `maxLength`.
      if (!(error instanceof DecodeError) || error.kind !== 'length') throw error;
      return new Fault('range', 0, `the value does not fit ${bits} bits`);
    }
  }
  return {
    write: (bytes) => radix.encodeInteger(fromBigEndian(bytes), { width }),
    read: (body) => findFault(alphabet, body, width) ?? readValue(body),
  };
}

/** The value as a number, padded on the left to the width of the highest. */
export const numberFormat = (radix: Radix, bits: number): IdFormat =>
  ownCore(radix) ? ownRadixFormat(radix, bits) : otherRadixFormat(radix, bits);

/** `numberPatterns`, for a radix that this copy of the package made. */
export const ownRadixPatterns = (prefix: string, radix: Radix, bits: number): TextPatterns =>
  patternsOf(literal(prefix), (ownCore(radix) as RadixFormat).tables, `${widthOf(radix, bits)}`);

export function numberPatterns(prefix: string, radix: Radix, bits: number): TextPatterns {
  const patterns = patternsOf(literal(prefix), alphabetOf(radix)!, `${widthOf(radix, bits)}`);
  // A replaced method may write any text that is read.
  return isUnchanged(radix) ? patterns : { ...patterns, output: patterns.input };
}
