import { parseArgs } from 'node:util';
import { HelpWanted, unknown, UsageError } from './failures.js';

export type OptionTypes = Record<string, { type: 'string' | 'boolean'; short?: string }>;

export const TEXT = { type: 'string' } as const;
export const FLAG = { type: 'boolean' } as const;

/** A command's options and operands. A flag also takes `--no-flag` and `--flag=false`. */
export class Arguments {
  readonly operands: string[] = [];
  readonly #values = new Map<string, (string | boolean)[]>();

  /** `isOperand` claims arguments that start with a dash, such as negative numbers. */
  constructor(args: string[], types: OptionTypes, isOperand?: (arg: string) => boolean) {
    const options: OptionTypes = { ...types, help: { ...FLAG, short: 'h' } };
    // The parser sees a placeholder for each of those, so they keep their place.
    const masked = args.map((arg) => (isOperand?.(arg) ? 'operand' : arg));
    // Not strict, which would refuse a value that starts with a dash, as in `--ignore -`.
    const { tokens } = parseArgs({ args: masked, options, strict: false, tokens: true });
    for (const token of tokens) {
      if (token.kind === 'positional') this.operands.push(args[token.index]!);
      if (token.kind !== 'option') continue;
      const value = token.inlineValue === false ? args[token.index + 1] : token.value;
      this.#add(options, token.name, token.rawName, value);
    }
    if (this.flag('help')) throw new HelpWanted();
  }

  #add(options: OptionTypes, given: string, raw: string, value: string | undefined): void {
    const typeOf = (name: string): string | undefined =>
      Object.hasOwn(options, name) ? options[name]!.type : undefined;
    const negated =
      !typeOf(given) && given.startsWith('no-') && typeOf(given.slice(3)) === 'boolean';
    const name = negated ? given.slice(3) : given;
    if (!typeOf(name)) {
      const known = Object.keys(options).map((option) => `--${option}`);
      throw unknown('option', raw, known);
    }
    if (typeOf(name) === 'string' && value === undefined) {
      throw new UsageError(`${raw} needs a value`);
    }
    if (typeOf(name) === 'boolean' && !/^(true|false)$/.test(value ?? 'true')) {
      throw new UsageError(`${raw} takes no value but true or false`);
    }
    const parsed = typeOf(name) === 'string' ? value! : (value !== 'false') !== negated;
    this.#values.set(name, [...(this.#values.get(name) ?? []), parsed]);
  }

  /** A copy in which the flag `name` is set. */
  withFlag(name: string): Arguments {
    const copy = new Arguments([], {});
    for (const entry of this.#values) copy.#values.set(...entry);
    copy.#values.set(name, [true]);
    return copy;
  }

  has(name: string): boolean {
    return this.#values.has(name);
  }

  /** Every value of an option that adds up. */
  texts(name: string): string[] {
    return (this.#values.get(name) ?? []) as string[];
  }

  text(name: string): string | undefined {
    return this.texts(name).at(-1);
  }

  flag(name: string): boolean | undefined {
    return this.#values.get(name)?.at(-1) as boolean | undefined;
  }

  count(name: string): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (/^\d{1,15}$/.test(text)) return Number(text);
    throw new UsageError(`--${name} needs a whole number, not ${JSON.stringify(text)}`);
  }

  /** Takes the next operand, which must be one of `words`. */
  choice<Word extends string>(what: string, words: Word[]): Word {
    const word = this.operands.shift();
    const advice = `use ${words.join(' or ')}`;
    if (word === undefined) throw new UsageError(`the ${what} is missing; ${advice}`);
    if (!words.includes(word as Word)) throw unknown(what, word, words, advice);
    return word as Word;
  }

  /** Refuses options that would have no effect on `subject`. */
  refuse(names: string[], subject: string): void {
    const given = names.find((name) => this.has(name));
    if (given)
      throw new UsageError(
        `--${given} does not apply to ${subject}${subject.includes(';') ? '' : '; leave it out'}`,
      );
  }

  /** Refuses operands that are left over. */
  end(advice = 'see --help'): void {
    const [extra] = this.operands;
    if (extra !== undefined)
      throw new UsageError(`unexpected argument ${JSON.stringify(extra)}; ${advice}`);
  }
}

export const OUTPUT_OPTION: OptionTypes = { output: { ...TEXT, short: 'o' } };
