import type { SpecificationData } from './data.js';
import { demand } from './error.js';

/** The back ends work in fixed memory, which must hold a block with a separator at each column. */
export const MAX_SEPARATOR = 4096;

/** A specification with its defaults filled in, and the options that have no effect levelled. */
export interface Rules {
  symbols: string;
  /** Bits per symbol. */
  bits: number;
  /** Symbols per block. */
  block: number;
  lsb: boolean;
  checkTrailingBits: boolean;
  /** Empty for none. */
  padding: string;
  requirePadding: boolean;
  allowConcatenation: boolean;
  /** Whether decoding skips any character. */
  ignores: boolean;
  /** Zero for no wrapping, and then `separator` is empty. */
  width: number;
  separator: string;
}

/** Checks all but the characters of `data`, whose fields are known to be of the right types. */
export function toRules(data: SpecificationData): Rules {
  const { symbols, padding, bitOrder = 'msb' } = data;
  const { width, separator } = data.wrap ?? { width: 0, separator: '' };
  const bits = [0, 2, 4, 8, 16, 32, 64].indexOf(symbols.length);
  demand(bitOrder === 'msb' || bitOrder === 'lsb', 'field', 'bitOrder must be msb or lsb');
  demand(bits > 0, 'size', `there must be 2, 4, 8, 16, 32 or 64 symbols, not ${symbols.length}`);
  demand(
    padding == null || (/^.$/su.test(padding) && 8 % bits),
    'padding',
    'padding must be one character, for 8, 32 or 64 symbols',
  );
  demand(
    Number.isSafeInteger(width) && width >= 0 && separator.length <= MAX_SEPARATOR,
    'wrap',
    `width must be a whole number from 0, and separator at most ${MAX_SEPARATOR} characters`,
  );
  return {
    symbols,
    bits,
    block: 8 / (bits & -bits),
    lsb: bitOrder === 'lsb',
    checkTrailingBits: data.checkTrailingBits !== false || !(8 % bits),
    padding: padding ?? '',
    requirePadding: !!padding && data.requirePadding !== false,
    allowConcatenation: !!padding && data.allowConcatenation !== false,
    ignores: !!(data.ignore || (width && separator)),
    width: separator ? width : 0,
    separator: width ? separator : '',
  };
}

export const isCanonical = (rules: Rules, { translate }: SpecificationData): boolean =>
  rules.checkTrailingBits &&
  !rules.ignores &&
  !rules.allowConcatenation &&
  rules.requirePadding === !!rules.padding &&
  translate?.from === translate?.to;

/** The fewest bytes whose text is whole blocks and whole lines. */
export function encodeAlign({ bits, block, width }: Rules): number {
  let columns = width || block;
  while (columns % block) columns *= 2;
  return (columns * bits) / 8;
}
