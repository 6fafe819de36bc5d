import { merge, expandIgnoreCase, type SpecificationData } from '../core/alphabet/data.js';
import type { CheckedSymbols } from '../core/alphabet/literal.js';
import type { Interpretation } from '../core/alphabet/roles.js';
import { compile } from '../core/alphabet/rules.js';
import { describeValue } from '../core/arguments.js';
import { showInConsole } from '../core/codec/create.js';
import type { FullCodec } from '../core/codec/types.js';
import { SpecificationError } from '../core/errors.js';
import { BACKENDS } from './backends/available.js';
import { createEncoding } from './bit-stream/encoding.js';

/**
 * A compiled specification. It is frozen, and its methods work detached.
 *
 * @example
 * [Uint8Array.of(102), Uint8Array.of(102, 111)].map(BASE64.encode); // => ['Zg==', 'Zm8=']
 */
export interface Encoding extends FullCodec {
  /** Bits per symbol, from 1 to 6. */
  readonly bitWidth: number;

  /**
   * The byte count at whose multiples input can be cut and encoded in pieces. Where lines are wrapped
   * with `between`, join the pieces with the separator.
   */
  readonly encodeAlign: number;
  /** The exact length of the text for this many bytes. */
  encodeLength(byteCount: number): number;
  /**
   * The most bytes that a text of this length can hold.
   * @throws {DecodeError} of kind `length`, if no text of this length is valid.
   */
  decodeLength(textLength: number): number;
  /** What one character means when decoding. */
  interpret(character: string): Interpretation;
  /** A specification that compiles to an equal encoding. */
  specification(): Specification;
  /** Whether `other` writes the same texts and accepts the same texts, however it was specified. */
  equals(other: Encoding): boolean;
}

/** What a specification has been told so far. */
interface Draft {
  data: SpecificationData;

  /** The first malformed change, which is reported when the specification is used. */
  error?: unknown;
}

function apply(draft: Draft, change: () => Partial<SpecificationData>): void {
  try {
    draft.data = merge(draft.data, change());
  } catch (error) {
    draft.error ??= error;
  }
}

function wrapOf(width: number, separator: string, options: unknown): SpecificationData['wrap'] {
  if (typeof options === 'object' && options) return { ...options, width, separator };
  const given = describeValue(options);
  throw new SpecificationError('field', `the options of wrap must be an object, not ${given}`);
}

/**
 * An immutable description of an encoding. Each method returns a new specification, and
 * `encoding()` checks and compiles it.
 *
 * @example
 * const spaced = new Specification({ symbols: '0123456789abcdef' }).ignoreCase().ignore(' :');
 * spaced.encoding().decode('CA:fe'); // => Uint8Array.of(0xca, 0xfe)
 */
export class Specification {
  // Never assigned again: Babel may turn it into a property, which freezing then locks.
  readonly #draft: Draft = { data: { symbols: '' } };

  /** Starts from plain data, such as a specification's JSON. It never throws; `encoding()` does. */
  constructor(data: Partial<SpecificationData> = {}) {
    apply(this.#draft, () => data);
    showInConsole(this, 'Specification', () => expandIgnoreCase(this.#draft.data));
    Object.freeze(this);
  }

  #with(change: () => Partial<SpecificationData>): Specification {
    const next = new Specification();
    apply(Object.assign(next.#draft, this.#draft), change);
    return next;
  }

  /** Sets the symbols: 2, 4, 8, 16, 32 or 64 distinct ASCII characters, in order of value. */
  symbols(symbols: string): Specification {
    return this.#with(() => ({ symbols }));
  }

  /** Sets which end of a byte is read first. */
  bitOrder(bitOrder: 'msb' | 'lsb'): Specification {
    return this.#with(() => ({ bitOrder }));
  }

  /** Sets whether the unused bits of a last symbol must be zero. */
  checkTrailingBits(checkTrailingBits: boolean): Specification {
    return this.#with(() => ({ checkTrailingBits }));
  }

  /** Sets the padding character; `null` switches padding off. */
  padding(padding: string | null): Specification {
    return this.#with(() => ({ padding }));
  }

  /** With `false`, decoding also takes an unpadded last block. */
  requirePadding(requirePadding: boolean): Specification {
    return this.#with(() => ({ requirePadding }));
  }

  /** With `false`, nothing may follow a padded block. */
  allowConcatenation(allowConcatenation: boolean): Specification {
    return this.#with(() => ({ allowConcatenation }));
  }

  /** Adds characters that decoding skips. */
  ignore(characters: string): Specification {
    return this.#with(() => ({ ignore: characters }));
  }

  /**
   * Ends each line of `width` columns with `separator`, which decoding skips. The last line is ended
   * too, unless `between` is set.
   *
   * @example
   * HEXUPPER.specification().wrap(2, ':', { between: true }).encoding().encodeText('hi'); // => '68:69'
   */
  wrap(width: number, separator: string, options?: { between?: boolean }): Specification;
  /** Switches wrapping off. */
  wrap(off: null): Specification;
  wrap(width: number | null, separator?: string, options: unknown = {}): Specification {
    return this.#with(() => ({ wrap: width === null ? null : wrapOf(width, separator!, options) }));
  }

  /** Adds translations: decoding reads `from[i]` as `to[i]`, a symbol, padding or ignored character. */
  translate(from: string, to: string): Specification {
    return this.#with(() => ({ translate: { from, to } }));
  }

  /** Makes decoding take either case of every letter, whether it is named before or after. */
  ignoreCase(): Specification {
    return this.#with(() => ({ ignoreCase: true }));
  }

  /**
   * The stated fields as fresh plain data, which the constructor reads back.
   * @throws {SpecificationError} for an unknown field, a wrong type or an uneven translation.
   */
  toJSON(): SpecificationData {
    if (this.#draft.error) throw this.#draft.error as Error;
    return expandIgnoreCase(this.#draft.data);
  }

  /**
   * Compiles the specification.
   * @throws {SpecificationError} if it breaks a rule.
   */
  encoding(): Encoding {
    const data = this.toJSON();
    return createEncoding(BACKENDS, data, () => this, compile(data));
  }
}

/**
 * Compiles a specification in one call. A literal `symbols` with a wrong count or a repeated
 * character is a TypeScript error.
 *
 * @throws {SpecificationError} if the specification breaks a rule.
 * @example
 * defineEncoding({ symbols: '01234567', padding: '=' }).encodeText('A'); // => '202====='
 */
export function defineEncoding<Symbols extends string>(
  data: SpecificationData & { symbols: Symbols & CheckedSymbols<Symbols> },
): Encoding {
  return new Specification(data).encoding();
}

/** An encoding whose data is known to be valid, so that compiling can wait for its first use. */
export const definePreset = (data: SpecificationData): Encoding =>
  createEncoding(BACKENDS, data, () => new Specification(data));
