import { checkCount } from '../../core/arguments.js';
import type { Codec } from '../../core/codec/types.js';
import { checkCodec } from '../../core/codec/user-codec.js';
import { checkOptions } from '../../core/options.js';
import { bytesFormat } from './bytewise.js';
import { createIdType } from './create-id-type.js';
import type { IdOptions, IdType } from './id-type.js';
import { checkRadix, numberFormat } from './positional.js';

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
): IdType<Name> {
  checkOptions(options, OPTION_TYPES);
  const { name, encoding = usual, prefix = '' } = options;
  if (!name) throw new TypeError('an ID needs a name');
  checkCodec(encoding);
  const bits = checkCount('bits', options.bits, MAX_BITS);
  const kind = { name, bits, prefix, encoding };
  if (!options.positional) {
    return createIdType({ ...kind, createFormat: () => bytesFormat(encoding, bits) });
  }
  checkRadix(encoding, bits);
  return createIdType({ ...kind, createFormat: () => numberFormat(encoding, bits) });
}
