import type { SpecificationData } from './data.js';
import { demand } from './error.js';

/** The back ends work in fixed memory, which must hold a block with a separator at each column. */
const MAX_SEPARATOR = 4096;

/** A specification with its defaults filled in, and the options that have no effect levelled. */
export interface Rules {
  symbols: string;
  symbolBits: number;
  /** Symbols per block. */
  block: number;
  lsb: boolean;
  checksTrailing: boolean;
  /** Empty for none. */
  pad: string;
  needsPadding: boolean;
  concatenates: boolean;
  /** Whether decoding skips any character. */
  ignores: boolean;
  /** Zero for no wrapping, and then `lineEnd` is empty. */
  lineWidth: number;
  lineEnd: string;
}

/** Checks all but the characters of `data`, whose fields are known to be of the right types. */
export function toRules(data: SpecificationData): Rules {
  const { symbols, padding, bitOrder = 'msb' } = data;
  const { width, separator } = data.wrap ?? { width: 0, separator: '' };
  const symbolBits = [0, 2, 4, 8, 16, 32, 64].indexOf(symbols.length);
  demand(bitOrder === 'msb' || bitOrder === 'lsb', 'field', 'bitOrder must be msb or lsb');
  demand(
    symbolBits > 0,
    'size',
    `there must be 2, 4, 8, 16, 32 or 64 symbols, not ${symbols.length}`,
  );
  demand(
    padding == null || (/^.$/su.test(padding) && 8 % symbolBits),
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
    symbolBits,
    block: 8 / (symbolBits & -symbolBits),
    lsb: bitOrder === 'lsb',
    checksTrailing: data.checkTrailingBits !== false || !(8 % symbolBits),
    pad: padding ?? '',
    needsPadding: !!padding && data.requirePadding !== false,
    concatenates: !!padding && data.allowConcatenation !== false,
    ignores: !!(data.ignore || (width && separator)),
    lineWidth: separator ? width : 0,
    lineEnd: width ? separator : '',
  };
}

export const isCanonical = (rules: Rules, { translate }: SpecificationData): boolean =>
  rules.checksTrailing &&
  !rules.ignores &&
  !rules.concatenates &&
  rules.needsPadding === !!rules.pad &&
  translate?.from === translate?.to;

/** The fewest bytes whose text is whole blocks and whole lines. */
export function encodeAlign({ symbolBits, block, lineWidth }: Rules): number {
  let columns = lineWidth || block;
  while (columns % block) columns *= 2;
  return (columns * symbolBits) / 8;
}
