import { checkCount } from '../../core/arguments.js';
import { requireSize } from '../../core/codec/limits.js';
import type { Codec } from '../../core/codec/types.js';
import { checkCodec } from '../../core/codec/user-codec.js';
import { checkOptions } from '../../core/options.js';
import { bytesFormat } from './bytewise.js';
import { createIdType } from './create-id-type.js';
import type { HasJsonSchema, IdOptions, IdType } from './id-type.js';
import { numberFormat, numberPatterns, checkRadix } from './positional.js';
import { shapeOf, shapePatterns } from './text-shape.js';

const MAX_BITS = 65536;

const OPTION_TYPES = {
  name: 'string',
  bits: 'number',
  encoding: 'object',
  prefix: 'string',
  positional: 'boolean',
};

/** `defineId`, with the encoding of an ID that names none. */
export function defineIdWith<Name extends string>(
  usual: Codec,
  options: IdOptions<Name>,
): IdType<Name> & HasJsonSchema {
  checkOptions(options, OPTION_TYPES);
  const { name, encoding = usual, prefix = '' } = options;
  if (!name) throw new TypeError('an ID needs a name');
  checkCodec(encoding);
  const bits = checkCount('bits', options.bits, MAX_BITS);
  const kind = { name, bits, prefix, encoding };
  if (options.positional) {
    checkRadix(encoding, bits);
    return createIdType({
      ...kind,
      createFormat: () => numberFormat(encoding, bits),
      patterns: () => numberPatterns(prefix, encoding, bits),
    });
  }
  const size = Math.ceil(bits / 8);
  requireSize(encoding, size);
  return createIdType({
    ...kind,
    createFormat: () => bytesFormat(encoding, bits),
    patterns: () => shapePatterns(prefix, shapeOf(encoding, size)),
  });
}
