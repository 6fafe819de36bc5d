import * as fc from 'fast-check';
import type { SpecificationData } from '../index.js';

/** Narrows `specifications`. For a rule, `true` is always, `false` is never, and unset is either. */
export interface SpecificationConstraints {
  /** The bits per symbol to choose from, each from 1 to 6. */
  bitWidths?: readonly number[];
  /** The one bit order to use. */
  bitOrder?: 'msb' | 'lsb';
  /** Whether there is a padding character, which is then optional or final in some. */
  padding?: boolean;
  /** Whether some characters are ignored. */
  ignore?: boolean;
  /** Whether lines are wrapped, in some with `between`. */
  wrap?: boolean;
  /** Whether some characters are read as others. */
  translate?: boolean;
  /** With `true`, only the visible characters `!` to `~` are used. */
  printable?: boolean;
}

const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
const PLAIN = ASCII.filter((character) => /[0-9a-z]/i.test(character));
const PUNCTUATION = ASCII.filter((character) => /(?![0-9a-z])[!-~]/i.test(character));
const INVISIBLE = ASCII.filter((character) => /[^!-~]/.test(character));

const canPad = (bitWidth: number): boolean => 8 % bitWidth !== 0;

function rule<Value>(
  wanted: boolean | undefined,
  value: fc.Arbitrary<Value>,
): fc.Arbitrary<Value | undefined> {
  if (wanted === undefined) return fc.option(value, { nil: undefined, freq: 2 });
  return wanted ? value : fc.constant(undefined);
}

/**
 * Valid specifications, over every width, bit order, rule and ASCII character. They shrink toward
 * two digits and no rules.
 *
 * @throws {RangeError} if no specification meets the constraints.
 * @example
 * await fc.assert(
 *   fc.property(specifications(), fc.uint8Array(), (data, bytes) => {
 *     const encoding = defineEncoding(data);
 *     return encoding.encode(bytes).length === encoding.encodeLength(bytes.length);
 *   }),
 * );
 */
export function specifications(
  constraints: SpecificationConstraints = {},
): fc.Arbitrary<SpecificationData> {
  const { bitWidths = [1, 2, 3, 4, 5, 6], bitOrder, printable } = constraints;
  const widths = bitWidths.filter((width) => !constraints.padding || canPad(width));
  if (!widths.length || !bitWidths.every((width) => [1, 2, 3, 4, 5, 6].includes(width))) {
    const given = JSON.stringify(bitWidths);
    throw new RangeError(
      `bitWidths must be from 1 to 6, and include 3, 5 or 6 for padding, not ${given}`,
    );
  }
  const characters = [...PLAIN, ...PUNCTUATION, ...(printable ? [] : INVISIBLE)];
  // A pick is an index among the characters that have no role yet.
  const pick = fc.nat(characters.length - 1);
  const picks = (maxLength: number): fc.Arbitrary<number[]> =>
    fc.array(pick, { minLength: 1, maxLength });
  const lenient = fc.boolean();

  return fc
    .record({
      bitWidth: fc.constantFrom(...widths),
      // Real alphabets are mostly runs of letters and digits, for which the SIMD code has a path of its own.
      symbols: fc.oneof(
        fc.array(pick, { maxLength: 3 }),
        fc.array(pick, { minLength: 64, maxLength: 64 }),
        { arbitrary: fc.array(pick, { maxLength: 64, size: 'max' }), weight: 2 },
      ),
      lsb: bitOrder ? fc.constant(bitOrder === 'lsb') : fc.boolean(),
      anyTrailingBits: lenient,
      padding: rule(constraints.padding, fc.record({ pick, optional: lenient, last: lenient })),
      ignore: rule(constraints.ignore, picks(4)),
      wrap: rule(
        constraints.wrap,
        fc.record({
          width: fc.integer({ min: 1, max: 130 }),
          picks: picks(3),
          between: fc.boolean(),
        }),
      ),
      translate: rule(
        constraints.translate,
        fc.array(fc.tuple(pick, fc.nat(99)), { minLength: 1, maxLength: 8 }),
      ),
    })
    .map((choice) => {
      const free = [...characters];
      const take = (indices: number[]): string =>
        indices.map((index) => free.splice(index % free.length, 1)[0]).join('');
      const { bitWidth, padding, ignore, wrap, translate } = choice;
      const data: SpecificationData = {
        symbols: take(Array.from({ length: 2 ** bitWidth }, (_, i) => choice.symbols[i] ?? 0)),
      };
      if (choice.lsb) data.bitOrder = 'lsb';
      if (choice.anyTrailingBits) data.checkTrailingBits = false;
      if (padding && canPad(bitWidth)) {
        data.padding = take([padding.pick]);
        if (padding.optional) data.requirePadding = false;
        if (padding.last) data.allowConcatenation = false;
      }
      if (ignore) data.ignore = take(ignore);
      if (wrap) data.wrap = { width: wrap.width, separator: take(wrap.picks) };
      if (data.wrap && wrap?.between) data.wrap.between = true;
      if (translate) {
        const others = (data.padding ?? '') + (data.ignore ?? '');
        const target = (n: number): string =>
          n >= 70 && others
            ? others.charAt(n % others.length)
            : data.symbols.charAt(n % data.symbols.length);
        data.translate = {
          from: take(translate.map(([from]) => from)),
          to: translate.map(([, to]) => target(to)).join(''),
        };
      }
      return data;
    });
}
