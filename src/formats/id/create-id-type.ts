import { toBigInt, toBytes, toText, type Bytes, type TextLike } from '../../core/arguments.js';
import { toResult } from '../../core/codec/create.js';
import type { Codec } from '../../core/codec/types.js';
import { Fault, orThrow, shiftFault } from '../../core/fault.js';
import { asString, prefixFault } from '../../core/text/text.js';
import { fromBigEndian, toBigEndian } from '../../numbers/bigint.js';
import { fillRandom } from '../../platform/random.js';
import { scratchBytes } from '../../platform/scratch.js';
import { attempt, once } from '../../platform/self-test.js';
import type { IdFormat } from './format.js';
import type { HasJsonSchema, Id, IdType } from './id-type.js';
import { standardSchema, type TextPatterns } from './standard-schema.js';

/** All that tells one kind of ID from another. */
export interface IdKind<Name extends string> {
  name: Name;
  bits: number;
  prefix: string;
  encoding: Codec;
  /** Called on first use. */
  createFormat: () => IdFormat;
  /** Called when a JSON Schema is wanted. */
  patterns: () => TextPatterns;
  /** Writes a version over a new ID's random bytes. */
  stamp?: (bytes: Uint8Array) => void;
}

/** Gives the members that a kind has beside the usual. `write` takes bytes known to be a value. */
export type Extension<Name extends string, Extras> = (
  type: IdType<Name>,
  write: (bytes: Uint8Array) => Id<Name>,
) => Extras;

export function createIdType<Name extends string, Extras = unknown>(
  kind: IdKind<Name>,
  extend?: Extension<Name, Extras>,
): IdType<Name> & HasJsonSchema & Extras {
  const { name, bits, prefix, encoding, stamp } = kind;
  const format = once(kind.createFormat);
  const size = Math.ceil(bits / 8);

  const randomBytes = scratchBytes(size);
  const firstByteLimit = 1 << (bits - (size - 1) * 8);
  const limit = 1n << BigInt(bits);
  const lowest = -limit / 2n;
  const doesNotFit = (): RangeError =>
    new RangeError(`the value does not fit the ${bits} bits of ${name}`);

  const write = (bytes: Uint8Array): Id<Name> => (prefix + format().write(bytes)) as Id<Name>;

  function read(text: string): Bytes | Fault {
    const bytes = prefixFault(text, prefix) ?? readBody(text.slice(prefix.length));
    if (bytes instanceof Fault || (bytes.length === size && bytes[0]! < firstByteLimit))
      return bytes;
    return new Fault('range', prefix.length, `the value does not fit ${bits} bits`);
  }

  function readBody(body: string): Bytes | Fault {
    const bytes = format().read(body);
    return bytes instanceof Fault && prefix !== '' ? shiftFault(bytes, prefix.length) : bytes;
  }

  function writeValue(value: bigint): Id<Name> {
    const { word } = format();
    if (word) return (prefix + word.write(value)) as Id<Name>;
    return write(toBigEndian(BigInt.asUintN(bits, value), size));
  }

  function readValue(id: TextLike): bigint {
    const text = asString(toText(id));
    const value = prefixFault(text, prefix) ? undefined : format().word?.read(text, prefix.length);
    return value ?? fromBigEndian(orThrow(read(text)));
  }

  /** `undefined` where only reading the text can tell. */
  function isWritten(text: string): boolean | undefined {
    const test = format().isWritten;
    return test && text.startsWith(prefix) && test(text.slice(prefix.length));
  }

  function parse(textLike: TextLike): Id<Name> | Fault {
    const text = asString(toText(textLike));
    if (isWritten(text)) return text as Id<Name>;
    const bytes = read(text);
    return bytes instanceof Fault ? bytes : write(bytes);
  }

  const type: IdType<Name> = {
    name,
    bits,
    prefix,
    encoding,
    get MIN() {
      return writeValue(0n);
    },
    get MAX() {
      return writeValue(-1n);
    },
    from(integer) {
      const value = toBigInt(integer);
      if (value < lowest || value >= limit) throw doesNotFit();
      return writeValue(value);
    },
    toSigned: (id) => BigInt.asIntN(bits, readValue(id)),
    toUnsigned: (id) => readValue(id),
    fromBytes(bytesLike) {
      const bytes = toBytes(bytesLike);
      if (bytes.length !== size) {
        throw new RangeError(`${name} takes ${size} bytes, not ${bytes.length}`);
      }
      if (bytes[0]! >= firstByteLimit) throw doesNotFit();
      return write(bytes);
    },
    toBytes: (id) => orThrow(read(asString(toText(id)))),
    parse: (text) => orThrow(parse(text)),
    tryParse: (text) => toResult(parse(text)),
    is: (value): value is Id<Name> =>
      typeof value === 'string' && (isWritten(value) ?? attempt(() => parse(value)) === value),
    random() {
      const bytes = randomBytes();
      fillRandom(bytes);
      bytes[0]! %= firstByteLimit;
      stamp?.(bytes);
      return write(bytes);
    },
    compare: (a, b) => Math.sign(Number(readValue(a) - readValue(b))),
    '~standard': standardSchema(name, parse, kind.patterns),
  };
  Object.freeze(Object.assign(type, extend?.(type, write)));
  return type as IdType<Name> & HasJsonSchema & Extras;
}
