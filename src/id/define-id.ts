import type { TextLike } from '../encoding/codec.js';
import { attempt } from '../encoding/error.js';
import { toBytes } from '../encoding/input.js';
import { checkCodec, toString } from '../integer/any-codec.js';
import { checkCount, checkOptions, toBigInt } from '../integer/arguments.js';
import { fromBigEndian, toBigEndian } from '../integer/bytes.js';
import { BASE64URL_NOPAD } from '../presets/base64.js';
import type { Id, IdOptions, IdType } from './id-type.js';
import { createSpelling, type Spelling } from './spelling.js';

const MAX_BITS = 65536;

/**
 * Defines a kind of ID: a branded string that holds an integer of a fixed size.
 *
 * @throws {TypeError | RangeError} for an option that is missing, unknown or out of range.
 * @example
 * const UserId = defineId({ name: 'UserId', bits: 32, prefix: 'user_' });
 * UserId.from(1); // => 'user_AAAAAQ'
 */
export function defineId<Name extends string>(options: IdOptions<Name>): IdType<Name> {
  checkOptions(options, { name: 'string', bits: 'number', encoding: 'object', prefix: 'string' });
  const { name, encoding = BASE64URL_NOPAD, prefix = '' } = options;
  if (!name) throw new TypeError('an ID needs a name');
  checkCodec(encoding);
  const bits = checkCount('bits', options.bits, MAX_BITS);
  const size = Math.ceil(bits / 8);
  const limit = 1n << BigInt(bits);
  const lowest = -limit / 2n;

  let spelling: Spelling | undefined;
  const spell = (): Spelling => (spelling ??= createSpelling(encoding, bits, prefix));
  const write = (value: bigint): Id<Name> => spell().write(value) as Id<Name>;
  const read = (text: TextLike): bigint => spell().read(toString(text));
  const parse = (text: TextLike): Id<Name> => write(read(text));

  function from(value: bigint): Id<Name> {
    if (value < lowest || value >= limit)
      throw new RangeError(`the value does not fit the ${bits} bits of ${name}`);
    return write(value);
  }

  const type: IdType<Name> = {
    name,
    bits,
    get MIN() {
      return write(0n);
    },
    get MAX() {
      return write(-1n);
    },
    from: (value) => from(toBigInt(value)),
    toSigned: (id) => BigInt.asIntN(bits, read(id)),
    toUnsigned: (id) => read(id),
    fromBytes(bytes) {
      const input = toBytes(bytes);
      if (input.length !== size)
        throw new RangeError(`${name} takes ${size} bytes, not ${input.length}`);
      return from(fromBigEndian(input));
    },
    toBytes: (id) => toBigEndian(read(id), size),
    parse,
    tryParse: (text) => attempt(() => parse(text)),
    is(value): value is Id<Name> {
      const result = typeof value === 'string' && type.tryParse(value);
      return result && result.ok && result.value === value;
    },
    random: () => write(fromBigEndian(crypto.getRandomValues(new Uint8Array(size)))),
    compare: (a, b) => Math.sign(Number(read(a) - read(b))),
    '~standard': Object.freeze({
      version: 1,
      vendor: 'data-encoding',
      validate(value: unknown) {
        if (typeof value !== 'string')
          return { issues: [{ message: `invalid ${name}: expected a string` }] };
        const result = type.tryParse(value);
        return result.ok
          ? { value: result.value }
          : { issues: [{ message: `invalid ${name}: ${result.error.message}` }] };
      },
    }),
  };
  return Object.freeze(type);
}
