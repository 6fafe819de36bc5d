import * as fc from 'fast-check';
import type { Encoding } from '../index.js';
import {
  choose,
  grammarOf,
  formatTokens,
  type Variation,
  type Grammar,
  type Token,
} from './grammar.js';

// These texts are built from the specification without calling a decoder, so they can test one.

type Tokens = fc.Arbitrary<Token[]>;

const join = (...parts: Tokens[]): Tokens => fc.tuple(...parts).map((tokens) => tokens.flat());

const values = ({ bits }: Grammar, count: number): fc.Arbitrary<number[]> =>
  fc.array(fc.nat(2 ** bits - 1), { minLength: count, maxLength: count });

const padding = (count: number): Tokens => fc.constant(Array<Token>(count).fill('padding'));

/** Mostly a few blocks, and sometimes enough for several vectors of a SIMD decoder. */
const blocks = (grammar: Grammar): Tokens =>
  fc
    .oneof(
      { arbitrary: fc.array(values(grammar, grammar.block), { maxLength: 4 }), weight: 3 },
      fc.array(values(grammar, grammar.block), { maxLength: 160 / grammar.block, size: 'max' }),
    )
    .map((all) => all.flat());

/** A block of too few symbols, whose unused bits are zero, not zero, or either. */
function shortBlock(grammar: Grammar, unused: 'zero' | 'set' | 'any', padded: boolean): Tokens {
  const { bits, block, lsb } = grammar;
  const ofCount = (count: number): Tokens => {
    const spare = (count * bits) % 8;
    const last = fc
      .tuple(
        fc.nat(2 ** (bits - spare) - 1),
        fc.integer({ min: unused === 'set' ? 1 : 0, max: unused === 'zero' ? 0 : 2 ** spare - 1 }),
      )
      .map(([used, rest]) => [lsb ? (rest << (bits - spare)) | used : (used << spare) | rest]);
    return join(values(grammar, count - 1), last, padding(padded ? block - count : 0));
  };
  return fc.oneof(...grammar.wholeCounts.map(ofCount));
}

const goodShortBlock = (grammar: Grammar, padded: boolean): Tokens =>
  shortBlock(grammar, grammar.checkTrailingBits ? 'zero' : 'any', padded);

/** Whether a last block may be padded, unpadded, or either. */
const endings = ({ padding, requirePadding }: Grammar): boolean[] => [
  ...(padding.length ? [true] : []),
  ...(requirePadding ? [] : [false]),
];

/** The valid start of a text, which any block may follow. */
function validPrefix(grammar: Grammar): Tokens {
  if (!grammar.allowConcatenation) return blocks(grammar);
  const pieces = fc.array(join(blocks(grammar), goodShortBlock(grammar, true)), {
    minLength: 1,
    maxLength: 3,
  });
  return join(
    fc.oneof(
      { arbitrary: padding(0), weight: 3 },
      pieces.map((all) => all.flat()),
    ),
    blocks(grammar),
  );
}

function validTokens(grammar: Grammar): Tokens {
  const lastBlocks = grammar.wholeCounts.length
    ? endings(grammar).map((padded) => goodShortBlock(grammar, padded))
    : [];
  return join(validPrefix(grammar), fc.oneof(padding(0), ...lastBlocks));
}

function badSymbol(grammar: Grammar): Tokens {
  // A wide character whose low byte, or low seven bits, would pass for a symbol.
  const lookalike = fc
    .tuple(fc.constantFrom(0x80, 0x100, 0xd800, 0xfe00), fc.nat(63))
    .map(([high, value]) =>
      String.fromCharCode(high + choose(grammar.symbols, value)[0]!.charCodeAt(0)),
    );
  const ascii = grammar.invalid.length ? [fc.constantFrom(...grammar.invalid)] : [];
  const invalid = fc.oneof(...ascii, lookalike).map((character): Token => ({ invalid: character }));
  const stray = grammar.padding.length
    ? [fc.tuple(fc.constant<Token>('padding'), fc.nat(grammar.block - 2))]
    : [];
  return fc
    .tuple(
      values(grammar, grammar.block),
      fc.oneof(fc.tuple(invalid, fc.nat(grammar.block - 1)), ...stray),
    )
    .map(([block, [bad, at]]) => block.map((value, i) => (i === at ? bad : value)));
}

function badLength(grammar: Grammar): Tokens {
  const counts = [...grammar.brokenCounts, ...(grammar.requirePadding ? grammar.wholeCounts : [])];
  return fc.oneof(...counts.map((count) => values(grammar, count)));
}

function badPadding(grammar: Grammar): Tokens {
  const { block, brokenCounts, wholeCounts } = grammar;
  const miscounted = [0, ...brokenCounts].map((count) =>
    join(values(grammar, count), padding(block - count), blocks(grammar)),
  );
  const short = wholeCounts.map((count) => join(values(grammar, count - 1), padding(1)));
  const followed = join(goodShortBlock(grammar, true), values(grammar, block));
  return fc.oneof(
    ...miscounted,
    ...(grammar.requirePadding ? [] : short),
    ...(grammar.allowConcatenation ? [] : [followed]),
  );
}

const variations = (): fc.Arbitrary<Variation> =>
  fc.record({
    substitutions: fc.array(fc.tuple(fc.nat(999), fc.nat(127))),
    insertions: fc.array(
      fc.tuple(
        fc.nat(999),
        fc.nat(127),
        fc.oneof({ arbitrary: fc.constant(1), weight: 4 }, fc.integer({ min: 1, max: 40 })),
      ),
    ),
  });

const formatted = (grammar: Grammar, tokens: Tokens): fc.Arbitrary<string> =>
  fc.tuple(tokens, variations()).map(([text, variation]) => formatTokens(grammar, text, variation));

/** Texts in every form that the rules of `encoding` allow. */
export function textsByRules(encoding: Encoding): fc.Arbitrary<string> {
  const grammar = grammarOf(encoding);
  return formatted(grammar, validTokens(grammar));
}

/** Texts that each break one rule of `encoding`. */
export function textsAgainstRules(encoding: Encoding): fc.Arbitrary<string> {
  const grammar = grammarOf(encoding);
  const faults = [join(badSymbol(grammar), blocks(grammar)), badLength(grammar)];
  if (grammar.checkTrailingBits && grammar.wholeCounts.length) {
    faults.push(fc.oneof(...endings(grammar).map((padded) => shortBlock(grammar, 'set', padded))));
  }
  if (grammar.padding.length) faults.push(badPadding(grammar));
  return formatted(grammar, join(validPrefix(grammar), fc.oneof(...faults)));
}
