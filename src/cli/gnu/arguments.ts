// The command lines of GNU's base64, base32 and basenc, read as `getopt_long` reads them.

import { UsageError } from '../failures.js';

const BASES = [
  'base64',
  'base64url',
  'base58',
  'base32',
  'base32hex',
  'base16',
  'base2msbf',
  'base2lsbf',
  'z85',
] as const;

export type Base = (typeof BASES)[number];

export interface Request {
  base: Base;
  decodes: boolean;
  ignoresGarbage: boolean;
  width: number;
  path: string | undefined;
}

const LONG_OPTIONS = ['decode', 'ignore-garbage', 'wrap', 'help', 'version'];

/** `-D` and `-b` are macOS's. */
const SHORT_OPTIONS = new Map(
  Object.entries({ d: 'decode', D: 'decode', i: 'ignore-garbage', w: 'wrap', b: 'wrap' }),
);

const DEFAULT_WIDTH = 76;

/** GNU takes a width that it cannot count to for no wrapping. */
const MAX_WIDTH = 2n ** 63n - 1n;

const refusal = (message: string): UsageError => new UsageError(`${message}; see --help`);

function parseWidth(text: string): number {
  const width = /^[\t-\r ]*[+-]?\d+$/.test(text) ? BigInt(text) : -1n;
  if (width < 0n) throw refusal(`invalid wrap size: '${text}'`);
  return width > MAX_WIDTH ? 0 : Math.min(Number(width), Number.MAX_SAFE_INTEGER);
}

function expand(given: string, names: readonly string[]): string {
  // macOS's long name cannot be shortened, as GNU refuses `--b`.
  if (given === 'break') return 'wrap';
  const matches = names.includes(given) ? [given] : names.filter((name) => name.startsWith(given));
  if (matches.length === 0) throw refusal(`unrecognized option '--${given}'`);
  if (matches.length === 1) return matches[0]!;
  throw refusal(`option '--${given}' is ambiguous: it may be --${matches.join(', --')}`);
}

/** An option by its full name, or with no name an operand. */
interface Token {
  name?: string;
  value?: string;
}

function takeValue(option: string, rest: string[]): string {
  const value = rest.shift();
  if (value === undefined) throw refusal(`option '${option}' requires an argument`);
  return value;
}

function readLong(arg: string, rest: string[], names: readonly string[]): Token {
  const [, given, value] = /^--([^=]*)(?:=(.*))?$/s.exec(arg)!;
  const name = expand(given!, names);
  if (name === 'wrap') return { name, value: value ?? takeValue(arg, rest) };
  if (value !== undefined) throw refusal(`option '--${name}' doesn't allow an argument`);
  return { name };
}

function* readShort(arg: string, rest: string[]): Iterable<Token> {
  for (let at = 1; at < arg.length; at++) {
    const name = SHORT_OPTIONS.get(arg[at]!);
    if (!name) throw refusal(`invalid option -- '${arg[at]}'`);
    if (name === 'wrap') {
      yield { name, value: arg.slice(at + 1) || takeValue(`-${arg[at]}`, rest) };
      return;
    }
    yield { name };
  }
}

/** One at a time, since what follows `--help` is not looked at. */
function* readTokens(argv: string[], names: readonly string[], isPosix: boolean): Iterable<Token> {
  const rest = [...argv];
  let areOptionsOver = false;
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (areOptionsOver || arg === '-' || !arg.startsWith('-')) {
      areOptionsOver ||= isPosix;
      yield { value: arg };
    } else if (arg === '--') {
      areOptionsOver = true;
    } else if (arg.startsWith('--')) {
      yield readLong(arg, rest, names);
    } else {
      yield* readShort(arg, rest);
    }
  }
}

/** With `isPosix`, the first operand ends the options. */
export function readRequest(
  program: string,
  argv: string[],
  isPosix: boolean,
): Request | 'help' | 'version' {
  const isBasenc = program === 'basenc';
  let base = isBasenc ? undefined : (program as Base);
  const settings = { decodes: false, ignoresGarbage: false, width: DEFAULT_WIDTH };
  const operands: string[] = [];
  const names = isBasenc ? [...BASES, ...LONG_OPTIONS] : LONG_OPTIONS;
  for (const { name, value } of readTokens(argv, names, isPosix)) {
    if (name === 'help' || name === 'version') return name;
    if (name === undefined) operands.push(value!);
    else if (name === 'decode') settings.decodes = true;
    else if (name === 'ignore-garbage') settings.ignoresGarbage = true;
    else if (name === 'wrap') settings.width = parseWidth(value!);
    else base = name as Base;
  }
  if (!base) throw refusal('missing encoding type, such as --base64');
  if (operands.length > 1) throw refusal(`extra operand '${operands[1]}'`);
  return { base, ...settings, path: operands[0] };
}
