import { toBigInt, toText, type TextLike } from '../../core/arguments.js';
import { toResult } from '../../core/codec/create.js';
import { orThrow, type Fault } from '../../core/fault.js';
import type { Id } from '../id/id-type.js';
import { standardSchema, type TextPatterns } from '../id/standard-schema.js';
import { literal, patternsOf } from '../id/text-patterns.js';
import type { CodeOptions, CodeType } from './code-type.js';
import { readCodeOptions } from './options.js';
import { drawSymbols, tabulatePicks } from './random.js';
import { codeBuffer, readCode, writeCode } from './text.js';

/**
 * Defines a kind of code, such as a PIN, a voucher or an API key: a branded string of a fixed count
 * of symbols, with a prefix, a check and groups if you ask for them.
 *
 * @throws {TypeError | RangeError} for an option that is missing, unknown or out of range.
 * @throws {SpecificationError} for a bad alphabet, or a separator that is read as a symbol.
 * @example
 * const group = { size: 4, separator: '-' };
 * const Voucher = defineCode({ name: 'Voucher', alphabet: BASE32_CROCKFORD, length: 7, check: 'symbol', group });
 * Voucher.from(1234567); // => '0015-NM7A'
 * Voucher.parse('oo15 nm7a'); // => '0015-NM7A'
 * Voucher.is(Voucher.random()); // => true
 */
export function defineCode<Name extends string>(options: CodeOptions<Name>): CodeType<Name> {
  const rules = readCodeOptions(options);
  const { name, alphabet, length, prefix, check } = rules;
  const { symbols, roles } = alphabet;
  const base = BigInt(symbols.length);
  const picks = tabulatePicks(symbols);
  const codes = codeBuffer();

  const write = (): Id<Name> => writeCode(rules, codes) as Id<Name>;
  const parse = (text: TextLike): Id<Name> | Fault =>
    readCode(rules, toText(text), codes) ?? write();

  function repeating(value: number): Id<Name> {
    codes.fill(symbols.charCodeAt(value), 0, length);
    return write();
  }

  const MIN = repeating(0);
  const patterns = (): TextPatterns =>
    patternsOf(literal(prefix), alphabet, `${length + check.width}`, MIN.slice(prefix.length));

  return Object.freeze<CodeType<Name>>({
    name,
    prefix,
    entropy: length * Math.log2(symbols.length),
    MIN,
    MAX: repeating(symbols.length - 1),
    from(value) {
      let rest = toBigInt(value);
      if (rest < 0n) throw new RangeError(`${name} takes no negative value`);
      for (let at = length - 1; at >= 0; at--, rest /= base) {
        codes[at] = symbols.charCodeAt(Number(rest % base));
      }
      if (rest === 0n) return write();
      throw new RangeError(`the value does not fit the ${length} symbols of ${name}`);
    },
    toUnsigned(code) {
      orThrow(readCode(rules, toText(code), codes));
      let value = 0n;
      for (let at = 0; at < length; at++) value = value * base + BigInt(roles[codes[at]!]!);
      return value;
    },
    parse: (text) => orThrow(parse(text)),
    tryParse: (text) => toResult(parse(text)),
    is: (value): value is Id<Name> => typeof value === 'string' && parse(value) === value,
    random() {
      drawSymbols(picks, codes, length);
      return write();
    },
    '~standard': standardSchema(name, parse, patterns),
  });
}
