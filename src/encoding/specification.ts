import { eitherCase, merge, type SpecificationData } from '../specification/data.js';
import type { CheckedSymbols } from '../specification/literal.js';
import { compile } from '../specification/tables.js';
import { createEncoding } from './create.js';
import type { Encoding } from './encoding.js';

/**
 * An immutable description of an encoding. Each method returns a new specification, and
 * `encoding()` checks and compiles it.
 *
 * @example
 * const spaced = new Specification({ symbols: '0123456789abcdef' }).ignoreCase().ignore(' :');
 * spaced.encoding().decode('CA:fe'); // => Uint8Array.of(0xca, 0xfe)
 */
export class Specification {
  #data = {} as SpecificationData;
  #caseless = false;
  /** The first malformed change, which is reported when the specification is used. */
  #error: unknown;

  constructor(data: Partial<SpecificationData> = {}) {
    Object.freeze(this);
    this.#apply(data);
  }

  #apply(change: Partial<SpecificationData>): this {
    try {
      this.#data = merge(this.#data, change);
    } catch (error) {
      this.#error ??= error;
    }
    return this;
  }

  #with(change: Partial<SpecificationData>, caseless = this.#caseless): Specification {
    const next = new Specification(this.#data);
    next.#error = this.#error;
    next.#caseless = caseless;
    return next.#apply(change);
  }

  /** Sets the symbols: 2, 4, 8, 16, 32 or 64 distinct ASCII characters, in order of value. */
  symbols(symbols: string): Specification {
    return this.#with({ symbols });
  }

  /** Sets which end of a byte is read first. */
  bitOrder(bitOrder: 'msb' | 'lsb'): Specification {
    return this.#with({ bitOrder });
  }

  /** Sets whether the unused bits of a last symbol must be zero. */
  checkTrailingBits(checkTrailingBits: boolean): Specification {
    return this.#with({ checkTrailingBits });
  }

  /** Sets the padding character; `null` switches padding off. */
  padding(padding: string | null): Specification {
    return this.#with({ padding });
  }

  /** With `false`, decoding also takes an unpadded last block. */
  requirePadding(requirePadding: boolean): Specification {
    return this.#with({ requirePadding });
  }

  /** With `false`, nothing may follow a padded block. */
  allowConcatenation(allowConcatenation: boolean): Specification {
    return this.#with({ allowConcatenation });
  }

  /** Adds characters that decoding skips. */
  ignore(characters: string): Specification {
    return this.#with({ ignore: characters });
  }

  /** Ends each line of `width` columns, and the last line, with `separator`, which decoding skips. */
  wrap(width: number, separator: string): Specification;
  /** Switches wrapping off. */
  wrap(off: null): Specification;
  wrap(width: number | null, separator?: string): Specification {
    return this.#with({ wrap: width === null ? null : { width, separator: separator! } });
  }

  /** Adds spellings: decoding reads `from[i]` as `to[i]`, a symbol, padding or ignored character. */
  translate(from: string, to: string): Specification {
    return this.#with({ translate: { from, to } });
  }

  /** Makes decoding take either case of every letter, whether it is named before or after. */
  ignoreCase(): Specification {
    return this.#with({}, true);
  }

  /**
   * The stated fields as fresh plain data, which the constructor reads back.
   * @throws {SpecificationError} for an unknown field, a wrong type or an uneven translation.
   */
  toJSON(): SpecificationData {
    if (this.#error) throw this.#error as Error;
    const data = merge({ symbols: '' }, this.#data);
    return this.#caseless ? eitherCase(data) : data;
  }

  /**
   * Compiles the specification.
   * @throws {SpecificationError} if it breaks a rule.
   */
  encoding(): Encoding {
    const data = this.toJSON();
    return createEncoding(data, () => this, compile(data));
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
  createEncoding(data, () => new Specification(data));

export const defineCaselessPreset = (data: SpecificationData): Encoding =>
  definePreset(eitherCase(data));
