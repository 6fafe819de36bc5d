import { requireRule } from '../errors.js';
import { readFields, type ObjectShape } from '../options.js';

/** Pairs of characters: when decoding, `from[i]` is read as `to[i]`. */
export interface Translation {
  /** The other characters. */
  from: string;
  /** What each stands for: a symbol, the padding or an ignored character. As long as `from`. */
  to: string;
}

/** A specification as plain data, fit for JSON. */
export interface SpecificationData {
  /** 2, 4, 8, 16, 32 or 64 distinct ASCII characters, in order of value. */
  symbols: string;
  /** Which end of a byte is read first. Default: `'msb'`. */
  bitOrder?: 'msb' | 'lsb';
  /** Whether the unused bits of a last symbol must be zero. Default: `true`. */
  checkTrailingBits?: boolean;
  /** One character that fills the last block. Only for 8, 32 and 64 symbols. */
  padding?: string | null;
  /** With `false`, decoding also takes an unpadded last block. Default: `true`. */
  requirePadding?: boolean;
  /** With `false`, nothing may follow a padded block. Default: `true`. */
  allowConcatenation?: boolean;
  /** Characters that decoding skips. */
  ignore?: string;
  /** Ends each line of `width` columns with `separator`: the last line too, unless `between`. */
  wrap?: { width: number; separator: string; between?: boolean } | null;
  /** Other characters that decoding accepts. */
  translate?: Translation;
  /** Makes decoding take either case of every letter. In JSON, this is written as `translate`. */
  ignoreCase?: boolean;
}

export const TRANSLATION_SHAPE: ObjectShape = {
  fields: { from: 'string', to: 'string' },
  required: ['from', 'to'],
};

const SHAPE: ObjectShape = {
  fields: {
    symbols: 'string',
    bitOrder: 'string',
    checkTrailingBits: 'boolean',
    padding: 'string',
    requirePadding: 'boolean',
    allowConcatenation: 'boolean',
    ignore: 'string',
    wrap: {
      fields: { width: 'number', separator: 'string', between: 'boolean' },
      required: ['width', 'separator'],
    },
    translate: TRANSLATION_SHAPE,
    ignoreCase: 'boolean',
  },
  nullable: ['padding', 'wrap'],
};

/** Applies `change` to `data`: `ignore` and `translate` add, the other fields replace. */
export function merge(
  data: SpecificationData,
  change: Partial<SpecificationData>,
): SpecificationData {
  const checked = readFields(change, SHAPE, 'specification');
  const merged = { ...data, ...checked };
  if (data.ignore) merged.ignore = data.ignore + (checked.ignore ?? '');
  if (checked.translate) {
    const { from, to } = checked.translate;
    requireRule(from.length === to.length, 'translate', 'from and to must be of one length');
    const earlier = data.translate ?? { from: '', to: '' };
    merged.translate = { from: earlier.from + from, to: earlier.to + to };
  }
  return merged;
}

/** Gives each letter's other case the role of that letter. */
export function eitherCase(data: SpecificationData): SpecificationData {
  const { symbols, padding, ignore, translate = { from: '', to: '' } } = data;
  let { from, to } = translate;
  for (const letter of [symbols, padding, ignore, from].join()) {
    const other = letter >= 'a' ? letter.toUpperCase() : letter.toLowerCase();
    if (other === letter || letter > 'z') continue;
    from += other;
    to += translate.to[translate.from.indexOf(letter)] ?? letter;
  }
  return { ...data, translate: { from, to } };
}

/** A fresh copy of `data`, with its `ignoreCase` written out as translations. */
export function expandIgnoreCase(data: Partial<SpecificationData>): SpecificationData {
  const { ignoreCase, ...stated } = merge({ symbols: '' }, data);
  return ignoreCase ? merge({ symbols: '' }, eitherCase(stated)) : stated;
}
