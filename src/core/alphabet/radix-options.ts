import { checkCount } from '../arguments.js';
import { requireRule } from '../errors.js';
import { readFields, type ObjectShape } from '../options.js';
import {
  expandIgnoreCase,
  TRANSLATION_SHAPE,
  type SpecificationData,
  type Translation,
} from './data.js';
import { assignRoles } from './roles.js';

/** How a `Radix` reads, and how much. */
export interface RadixOptions {
  /** Other characters that decoding accepts. */
  translate?: Translation;
  /** Characters that decoding skips. */
  ignore?: string;
  /** Makes decoding take either case of every letter. Default: `false`. */
  ignoreCase?: boolean;
  /** The longest value in bytes, or `Infinity`. Default: 65,536, below Firefox's cap on bigints. */
  maxLength?: number;
}

export const DEFAULT_MAX_LENGTH = 65536;

/** The longest value that any runtime's bigint holds, 2^30 bits. */
export const MAX_BIGINT_BYTES = 134217728;

export const RADIX_OPTIONS: ObjectShape = {
  fields: {
    translate: TRANSLATION_SHAPE,
    ignore: 'string',
    ignoreCase: 'boolean',
    maxLength: 'number',
  },
};

/** The most digits that a value of `bytes` bytes can have. */
export const digitCount = (base: number, bytes: number): number =>
  Math.ceil((bytes * 8) / Math.log2(base));

/** Checks the arguments of `new Radix`. */
export function readRadix(
  symbols: string,
  options: RadixOptions,
): [data: SpecificationData, maxLength: number] {
  const checked = readFields(options, RADIX_OPTIONS, 'options');
  const { maxLength = DEFAULT_MAX_LENGTH, ...reading } = checked;
  const data = expandIgnoreCase({ symbols: readFields(symbols, 'string', 'symbols'), ...reading });
  if (maxLength !== Infinity) checkCount('maxLength', maxLength, Number.MAX_SAFE_INTEGER);
  const base = symbols.length;
  requireRule(base >= 2 && base <= 128, 'size', `there must be 2 to 128 symbols, not ${base}`);
  assignRoles(symbols, data.ignore, data.translate);
  return [data, maxLength];
}
