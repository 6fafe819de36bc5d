import { DecodeError } from '../../core/errors.js';
import { Fault } from '../../core/fault.js';
import { suggest } from '../../core/hints/hint.js';
import { addLabel, addWords, CHECKSUM_LENGTH, locate } from './checksum.js';
import { readWords } from './words.js';

/** The checksum's state after a valid text of each variant. */
export const FINAL_STATES = { BECH32: 1, BECH32M: 0x2bc830a3 };

export type Variant = keyof typeof FINAL_STATES;

/** -1 for a text whose data has a character that is no symbol. */
function stateOf(text: string, separator: number): number {
  const words = new Uint8Array(text.length);
  if (!readWords(text, separator + 1, words)) return -1;
  return addWords(addLabel(text.slice(0, separator)), words, separator + 1, text.length);
}

/** The low bits of the label come just before the data, so a slip there is found too. */
function findMistyped(text: string, separator: number, variant: Variant): number[] {
  const state = stateOf(text, separator);
  if (state < 0) return [];
  return locate(state ^ FINAL_STATES[variant], text.length - 1)
    .map((distance) => text.length - 1 - distance)
    .map((position) => (position > separator ? position : position - 1));
}

/** A symbol that was mistyped as `1` is taken for the separator, so this tries the earlier ones. */
function findMistypedAsOne(text: string, separator: number, variant: Variant): number[] {
  let fixed = text;
  const ones: number[] = [];
  for (let at = separator; ones.length < 2;) {
    ones.push(at);
    fixed = `${fixed.slice(0, at)}l${fixed.slice(at + 1)}`;
    at = fixed.lastIndexOf('1');
    if (at < 1) break;
    const found = findMistyped(fixed, at, variant);
    const isExplained = found.length > 0 || stateOf(fixed, at) === FINAL_STATES[variant];
    const suspects = ones.concat(found.filter((position) => !ones.includes(position)));
    if (isExplained && suspects.length <= 2) return suspects.sort((a, b) => a - b);
  }
  return [];
}

/** A checksum that does not hold. The search for its cause waits until an error is wanted. */
export class Mismatch extends Fault {
  /** `text` is in lower case. */
  constructor(
    private text: string,
    private readonly separator: number,
    private readonly variant: Variant,
  ) {
    super('checksum', text.length - CHECKSUM_LENGTH);
  }

  override toError(): DecodeError {
    const { text, separator, variant, position } = this;
    // The error's stack trace keeps this fault alive.
    this.text = '';
    const other = variant === 'BECH32' ? 'BECH32M' : 'BECH32';
    if (stateOf(text, separator) === FINAL_STATES[other]) {
      const hint = suggest(`the text is valid ${other.toLowerCase()}`, other);
      return new Fault('checksum', position, hint).toError();
    }
    const found = findMistyped(text, separator, variant);
    const suspects = found.length > 0 ? found : findMistypedAsOne(text, separator, variant);
    const [first, second] = suspects;
    if (first === undefined) {
      return new DecodeError('checksum', position, 'the checksum cannot tell what is mistyped');
    }
    const hint =
      second === undefined
        ? ['the character at ', { position: first }, ' is']
        : ['the characters at ', { position: first }, ' and ', { position: second }, ' are'];
    const error = new Fault('checksum', first, [hint, ' likely mistyped']).toError();
    return Object.assign(error, { suspects });
  }
}
