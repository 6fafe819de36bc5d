import type { Encoding } from '../index.js';

/** A symbol's value, the padding, or an invalid character. */
export type Token = number | 'padding' | { invalid: string };

/** What the text generators need to know of an encoding. */
export interface Grammar {
  bits: number;
  block: number;
  lsb: boolean;
  /** The counts of symbols, short of a block, that hold whole bytes; and those that do not. */
  wholeCounts: number[];
  brokenCounts: number[];
  checkTrailingBits: boolean;
  requirePadding: boolean;
  allowConcatenation: boolean;
  /** The characters that stand for each value, and for the padding. The canonical one is first. */
  symbols: string[][];
  padding: string[];
  ignored: string[];
  invalid: string[];
}

export function grammarOf(encoding: Encoding): Grammar {
  const data = encoding.specification().toJSON();
  const bits = encoding.bitWidth;
  const block = 8 / (bits & -bits);
  const counts = Array.from({ length: block - 1 }, (_, i) => i + 1);
  const isWhole = (count: number): boolean => (count * bits) % 8 < bits;
  const grammar: Grammar = {
    bits,
    block,
    lsb: data.bitOrder === 'lsb',
    wholeCounts: counts.filter(isWhole),
    brokenCounts: counts.filter((count) => !isWhole(count)),
    checkTrailingBits: data.checkTrailingBits !== false,
    requirePadding: !!data.padding && data.requirePadding !== false,
    allowConcatenation: !!data.padding && data.allowConcatenation !== false,
    symbols: [...data.symbols].map((symbol) => [symbol]),
    padding: data.padding ? [data.padding] : [],
    ignored: [],
    invalid: [],
  };
  for (let code = 0; code < 128; code++) {
    // Starting at "!" makes a failing text shrink toward visible characters.
    const character = String.fromCharCode((code + 33) % 128);
    const role = encoding.interpret(character);
    const list = role.kind === 'symbol' ? grammar.symbols[role.value]! : grammar[role.kind];
    if (!list.includes(character)) list.push(character);
  }
  return grammar;
}

/** How a text differs from its canonical form. Indices wrap around, so any numbers are valid. */
export interface Variation {
  substitutions: [index: number, choice: number][];
  insertions: [index: number, choice: number, count: number][];
}

export const choose = <Item>(items: readonly Item[], index: number): Item =>
  items[index % items.length]!;

export function formatTokens(grammar: Grammar, tokens: Token[], variation: Variation): string {
  const options = tokens.map((token) => {
    if (token === 'padding') return grammar.padding;
    return typeof token === 'number' ? grammar.symbols[token]! : [token.invalid];
  });
  const characters = options.map(([canonical]) => canonical!);
  const replaceable = [...options.keys()].filter((index) => options[index]!.length > 1);
  for (const [index, choice] of replaceable.length ? variation.substitutions : []) {
    const at = choose(replaceable, index);
    characters[at] = choose(options[at]!, choice);
  }
  for (const [index, choice, count] of grammar.ignored.length ? variation.insertions : []) {
    characters.splice(
      index % (characters.length + 1),
      0,
      choose(grammar.ignored, choice).repeat(count),
    );
  }
  return characters.join('');
}
