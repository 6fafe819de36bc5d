import { demand } from './error.js';

/** Pairs of characters: when decoding, `from[i]` is read as `to[i]`. */
export interface Translation {
  from: string;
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
  /** Ends each line of `width` columns, and the last line, with `separator`. */
  wrap?: { width: number; separator: string } | null;
  /** Other spellings that decoding accepts. */
  translate?: Translation;
}

/** The `typeof` of each field, or the shape of its object. */
interface Shape {
  [key: string]: string | Shape;
}

export const TRANSLATION_SHAPE = { from: 'string', to: 'string' };

const SHAPE: Shape = {
  symbols: 'string',
  bitOrder: 'string',
  checkTrailingBits: 'boolean',
  padding: 'string',
  requirePadding: 'boolean',
  allowConcatenation: 'boolean',
  ignore: 'string',
  wrap: { width: 'number', separator: 'string' },
  translate: TRANSLATION_SHAPE,
};

/**
 * A deep copy of `value`, which may have neither unknown keys nor wrong types. Without a `name` it
 * is the outer object, whose fields are optional.
 */
export function readFields<Value>(value: Value, shape: string | Shape, name?: string): Value {
  const type = typeof shape === 'string' ? shape : 'object';
  const fits = typeof value === type && value !== null && !Array.isArray(value);
  demand(fits, 'field', `${name ?? 'specification'} must be of type ${type}`);
  if (typeof shape === 'string') return value;
  const copy: Record<string, unknown> = {};
  for (const key in { ...shape, ...value }) {
    demand(Object.hasOwn(shape, key), 'field', `unknown field ${JSON.stringify(key)}`);
    const field = (value as Record<string, unknown>)[key];
    if (field === null && (key === 'padding' || key === 'wrap')) copy[key] = null;
    else if (field !== undefined || name) copy[key] = readFields(field, shape[key]!, key);
  }
  return copy as Value;
}

/** Applies `change` to `data`: `ignore` and `translate` add, the other fields replace. */
export function merge(
  data: SpecificationData,
  change: Partial<SpecificationData>,
): SpecificationData {
  const merged = { ...data, ...readFields(change, SHAPE) };
  const { ignore = '', translate } = change;
  if (data.ignore) merged.ignore = data.ignore + ignore;
  if (translate) {
    const { from, to } = translate;
    demand(from.length === to.length, 'translate', 'from and to must be of one length');
    if (data.translate)
      merged.translate = { from: data.translate.from + from, to: data.translate.to + to };
  }
  return merged;
}

export const otherCase = (text: string): string =>
  text.replace(/[a-z]/gi, (letter) => String.fromCharCode(letter.charCodeAt(0) ^ 32));

/** Gives each letter's other case the role of that letter. */
export function eitherCase(data: SpecificationData): SpecificationData {
  const { symbols, padding, ignore, translate } = data;
  const letters = [symbols, padding, ignore, translate?.from].join().replace(/[^a-z]/gi, '');
  const to = letters.replace(
    /./g,
    (letter) => translate?.to[translate.from.indexOf(letter)] ?? letter,
  );
  return merge(data, { translate: { from: otherCase(letters), to } });
}
