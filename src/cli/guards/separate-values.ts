// Lines may be separate values. Joined, their blocks run into each other, and give other bytes.

import { attempt } from '../../for-command.js';
import type { Arguments } from '../arguments.js';
import { WHITE_SPACE, type OpenCoder } from '../coders/coder.js';
import { guarded, type Guard, type Progress, type Refusal, type Warning } from './guard.js';
import { LineReader, type Line, type Wanted } from './line-reader.js';

/**
 * What a piece of text is by itself: whole blocks, which give the same bytes wherever they stand;
 * whole blocks that end in padding; a value that ends inside a block; or no value.
 */
export type Piece = 'blocks' | 'padded' | 'value' | 'invalid';

/** What the guards need to know of a format. */
export interface ValueRules {
  classify: (text: string) => Piece;
  /** The characters that the decoder skips. */
  skipped?: string;
  /** Whether the count of symbols alone makes a piece `'blocks'`, if it does not end in `padding`. */
  hasFixedBlocks?: boolean;
  padding?: string;
  /** Whether a prefix or a checksum tells one value from several, so that uneven lines are safe. */
  isSelfDelimiting?: boolean;
  /** The options that read a list of pieces of the kind `'value'`. */
  remedy?: string;
}

const OTHERWISE = '--no-each-line if they are one wrapped text';

/** So many lines in a row are seldom values by chance, even if a damaged one follows. */
const UNLIKELY_CUTS = 4;

class SeparateLines implements Guard {
  readonly #rules: ValueRules;
  readonly #reader: LineReader;
  #firstWidth = 0;
  #previous: Piece | undefined;
  #previousWidth = 0;
  #areValues = true;
  /** How many lines, before the last or an invalid one, end inside a block. */
  #cuts = 0;
  #hasPadding = false;
  /** The start of the first line that wrapping at one width does not explain, or -1. */
  #unevenStart = -1;

  constructor(rules: ValueRules) {
    this.#rules = rules;
    this.#reader = new LineReader(
      rules.skipped ?? WHITE_SPACE,
      (line) => this.#take(line),
      rules.padding,
    );
  }

  see(chunk: Buffer): void {
    this.#reader.push(chunk);
  }

  isInDoubt(): boolean {
    const isFollowed = !!this.#reader.current && this.#previous !== undefined;
    const differs =
      this.#cuts > 0 || this.#hasPadding || (isFollowed && this.#previous !== 'blocks');
    return this.#areValues && differs;
  }

  judge({ isEnd, isDue }: Progress): Refusal | Warning | undefined {
    if (isEnd) this.#reader.finish();
    if (!isDue) return undefined;
    const isUneven = this.#unevenStart >= 0;
    const remedy = (this.#cuts > 0 && this.#rules.remedy) || '--each-line';
    if (this.#areValues && this.#cuts > 0 && isUneven) {
      const hint = `the lines are uneven, and each is a value by itself; use ${remedy}, or ${OTHERWISE}`;
      return { kind: 'length', position: this.#unevenStart, hint };
    }
    const isList = this.#areValues && (this.#cuts > 0 || this.#hasPadding);
    const isSuspect = (isUneven || this.#cuts >= UNLIKELY_CUTS) && !this.#rules.isSelfDelimiting;
    if (!isList && !isSuspect) return undefined;
    const choice = `use ${remedy} if each is a value, or ${OTHERWISE}`;
    if (isList) {
      const warning = `the lines were read as one text; ${choice}`;
      return { warning, advice: warning };
    }
    // An option that makes the decoder accept a damaged text would give wrong bytes.
    const damage = 'the lines are irregular, so the text may be damaged';
    return { warning: `${damage}; ${choice}`, advice: `note that ${damage}` };
  }

  pending(): number[] {
    return [...this.#reader.pending(), ...(this.#unevenStart < 0 ? [] : [this.#unevenStart])];
  }

  #take({ start, width, text }: Line): Wanted {
    this.#firstWidth ||= width;
    if (this.#previous) {
      if (this.#previous === 'value') this.#cuts++;
      this.#hasPadding ||= this.#previous === 'padded';
      const isEven =
        this.#previousWidth === this.#firstWidth &&
        width <= this.#firstWidth &&
        this.#previous !== 'padded';
      if (!isEven && this.#unevenStart < 0) this.#unevenStart = start;
    }
    this.#previous = this.#areValues ? this.#rules.classify(text) : 'invalid';
    this.#previousWidth = width;
    this.#areValues = this.#previous !== 'invalid';
    const { hasFixedBlocks, isSelfDelimiting } = this.#rules;
    if (!this.#areValues && (this.#unevenStart >= 0 || isSelfDelimiting)) return 'none';
    // Another full line tells nothing new, unless it may end a value.
    const isPlain = !this.#areValues || (hasFixedBlocks && this.#previous === 'blocks');
    return isPlain && width === this.#firstWidth ? 'others' : 'all';
  }
}

/** No guard if the user has said that the lines are one text, or how it is wrapped. */
export const separateLinesGuards = (rules: ValueRules, args: Arguments): Guard[] =>
  args.has('each-line') || args.count('wrap') || args.texts('ignore').join('').includes('\n')
    ? []
    : [new SeparateLines(rules)];

/** A list on one line shows itself within this. */
const HEAD_LENGTH = 4096;

/** People group symbols for the eye, in even groups of up to this many. */
const WIDEST_GROUP = 8;

/** The words of the first line may be separate values too, as when a shell has joined the lines. */
export function separateWordsGuard({ classify, skipped = WHITE_SPACE }: ValueRules): Guard {
  let head = '';
  return {
    see(chunk) {
      head += chunk.toString('latin1', 0, HEAD_LENGTH - head.length);
    },
    isInDoubt: () => false,
    judge({ isEnd }) {
      if (!isEnd || !skipped.includes(' ')) return undefined;
      const [line] = head.trim().split(/[\r\n]/, 1);
      const words = line!.split(/[ \t]+/);
      if (head.length === HEAD_LENGTH) words.pop();
      const [width = 0, ...widths] = words.map(({ length }) => length);
      const isEven = widths.every((next, i) => next === width || (next < width && !widths[i + 1]));
      if (words.length < 2 || (isEven && width <= WIDEST_GROUP)) return undefined;
      const pieces = words.map(classify);
      const endsEarly = pieces.slice(0, -1).some((piece) => piece !== 'blocks');
      if (!endsEarly || pieces.includes('invalid')) return undefined;
      const warning =
        'the words of a line were read as one text; if each is a value, put each on a line and use --each-line';
      return { warning, advice: warning };
    },
    pending: () => [],
  };
}

/** For a format with a prefix, a checksum or separators: a piece is a value if the decoder that `open` gives reads it. */
export function guardWholeValues(
  open: OpenCoder,
  args: Arguments,
  skipped = WHITE_SPACE,
): OpenCoder {
  if (args.flag('strict')) return open;
  function read(text: string): Piece {
    const decoder = open(() => {});
    decoder.push(Buffer.from(text, 'latin1'));
    decoder.finish();
    return 'value';
  }
  const rules = {
    skipped,
    isSelfDelimiting: true,
    classify: (text: string) => attempt(() => read(text)) ?? 'invalid',
  };
  return guarded(open, () => [...separateLinesGuards(rules, args), separateWordsGuard(rules)]);
}
