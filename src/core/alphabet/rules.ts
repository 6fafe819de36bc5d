import { requireRule, SpecificationError } from '../errors.js';
import { withHint } from '../hints/hint.js';
import type { Lines } from '../text/lines.js';
import type { SpecificationData } from './data.js';
import { assignRoles, isOneCharacter, type Roles } from './roles.js';

/** The back ends work in fixed memory, which must hold a block with a separator at each column. */
const MAX_SEPARATOR = 4096;

/** Symbols per block, by bits per symbol. */
export const BLOCK_LENGTHS = [0, 8, 4, 8, 2, 8, 4];

/** A specification with its defaults filled in, and with options that have no effect reset to them. */
export interface Rules extends Lines {
  symbols: string;
  bitWidth: number;
  /** The fewest symbols that hold whole bytes, and those bytes. */
  blockLength: number;
  blockBytes: number;
  lsbFirst: boolean;
  checksTrailingBits: boolean;
  /** Empty for none. */
  padding: string;
  needsPadding: boolean;
  concatenates: boolean;
  /** Whether decoding skips any character. */
  ignores: boolean;
}

function toLines({ wrap }: SpecificationData): Lines {
  const { width, separator, between = false } = wrap ?? { width: 0, separator: '' };
  requireRule(
    Number.isSafeInteger(width) && width >= 0 && separator.length <= MAX_SEPARATOR,
    'wrap',
    `width must be a whole number from 0, and separator at most ${MAX_SEPARATOR} characters`,
  );
  if (width === 0 || separator === '') return { lineWidth: 0, separator: '', between: false };
  return { lineWidth: width, separator, between };
}

function refuseSize(count: number): never {
  const rule = `there must be 2, 4, 8, 16, 32 or 64 symbols, not ${count}`;
  const fitsRadix = count > 2 && count <= 128;
  const hint = fitsRadix ? [rule, '; for another count, use ', { term: 'a Radix' }] : rule;
  throw withHint(hint, (words) => new SpecificationError('size', words));
}

/** Checks all but the characters of `data`, whose fields are known to be of the right types. */
export function toRules(data: SpecificationData): Rules {
  const { symbols, padding, bitOrder = 'msb' } = data;
  const bitWidth = [0, 2, 4, 8, 16, 32, 64].indexOf(symbols.length);
  requireRule(bitOrder === 'msb' || bitOrder === 'lsb', 'field', 'bitOrder must be msb or lsb');
  if (bitWidth <= 0) refuseSize(symbols.length);
  const hasSpareBits = 8 % bitWidth !== 0;
  if (padding != null) {
    requireRule(
      hasSpareBits,
      'padding',
      `${symbols.length} symbols take no padding; it is for 8, 32 or 64 symbols`,
    );
    requireRule(
      isOneCharacter(padding),
      'padding',
      'padding must be one character, or null for none',
    );
  }
  const { lineWidth, separator, between } = toLines(data);
  const blockLength = BLOCK_LENGTHS[bitWidth]!;
  return {
    symbols,
    bitWidth,
    blockLength,
    blockBytes: (blockLength * bitWidth) / 8,
    lsbFirst: bitOrder === 'lsb',
    checksTrailingBits: data.checkTrailingBits !== false || !hasSpareBits,
    padding: padding ?? '',
    needsPadding: !!padding && data.requirePadding !== false,
    concatenates: !!padding && data.allowConcatenation !== false,
    ignores: !!data.ignore || lineWidth > 0,
    lineWidth,
    separator,
    between,
  };
}

export const isCanonical = (rules: Rules, { translate }: SpecificationData): boolean =>
  rules.checksTrailingBits &&
  !rules.ignores &&
  !rules.concatenates &&
  (rules.needsPadding || rules.padding === '') &&
  translate?.from === translate?.to;

/** The fewest bytes whose text is whole blocks and whole lines. */
export function encodeAlign({ bitWidth, blockLength, lineWidth }: Rules): number {
  let columns = lineWidth || blockLength;
  while (columns % blockLength !== 0) columns *= 2;
  return (columns * bitWidth) / 8;
}

/** A compiled specification: all that the decoder and the back ends know of an encoding. */
export interface Tables extends Rules {
  roles: Roles;
}

/** Validates `data`, whose fields are known to be of the right types. */
export function compile(data: SpecificationData): Tables {
  const rules = toRules(data);
  const ignored = (data.ignore ?? '') + rules.separator;
  const roles = assignRoles(rules.symbols, ignored, data.translate, rules.padding);
  return Object.assign(rules, { roles });
}
