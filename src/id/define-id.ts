import { checkCount, checkOptions } from '../arguments/options.js';
import { checkCodec } from '../codec/foreign.js';
import { BASE64URL_NOPAD } from '../presets/base64.js';
import { createIdType } from './create-id-type.js';
import type { IdOptions, IdType } from './id-type.js';
import { checkRadix, spellAsNumber } from './positional.js';
import { spellAsBytes } from './spelling.js';

const MAX_BITS = 65536;

const OPTION_TYPES = {
  name: 'string',
  bits: 'number',
  encoding: 'object',
  prefix: 'string',
  positional: 'boolean',
};

/**
 * Defines a kind of ID: a branded string that holds an integer of a fixed size.
 *
 * @throws {TypeError | RangeError} for an option that is missing, unknown or out of range.
 * @example
 * const UserId = defineId({ name: 'UserId', bits: 32, prefix: 'user_' });
 * UserId.from(1); // => 'user_AAAAAQ'
 */
export function defineId<Name extends string>(options: IdOptions<Name>): IdType<Name> {
  checkOptions(options, OPTION_TYPES);
  const { name, encoding = BASE64URL_NOPAD, prefix = '' } = options;
  if (!name) throw new TypeError('an ID needs a name');
  checkCodec(encoding);
  const bits = checkCount('bits', options.bits, MAX_BITS);
  const kind = { name, bits, prefix, encoding };
  if (!options.positional) {
    return createIdType({ ...kind, spell: () => spellAsBytes(encoding, bits) });
  }
  checkRadix(encoding, bits);
  return createIdType({ ...kind, spell: () => spellAsNumber(encoding, bits) });
}
