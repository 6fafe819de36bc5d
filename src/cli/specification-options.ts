import { readFileSync } from 'node:fs';
import { Specification } from '../encoding/specification.js';
import type { SpecificationData } from '../tables/data.js';
import { FLAG, TEXT, type Arguments, type OptionTypes } from './arguments.js';
import { doing, fromOptions, UsageError } from './failures.js';
import { takeFormat, type Format } from './formats.js';
import { detectForm } from './io/text-file.js';

/** The fields that only an `Encoding` has. */
const FIELD_OPTIONS: OptionTypes = {
  'bit-order': TEXT,
  'check-trailing-bits': FLAG,
  padding: { ...TEXT, short: 'p' },
  'no-padding': FLAG,
  'require-padding': FLAG,
  'allow-concatenation': FLAG,
  ignore: { ...TEXT, short: 'g' },
  'ignore-case': FLAG,
  translate: TEXT,
  separator: { ...TEXT, short: 's' },
};

export const FORMAT_OPTIONS: OptionTypes = {
  ...FIELD_OPTIONS,
  symbols: TEXT,
  spec: TEXT,
  wrap: { ...TEXT, short: 'w' },
  'max-length': TEXT,
};

export function splitTranslation(halves: string): [from: string, to: string] {
  if (halves.length % 2)
    throw new UsageError('--translate needs two halves of one length, as in Oo00');
  return [halves.slice(0, halves.length / 2), halves.slice(halves.length / 2)];
}

function readSpecification(path: string): Specification {
  const bytes = doing('read', path, () => readFileSync(path));
  const json = new TextDecoder(detectForm(bytes, true).charset).decode(bytes);
  try {
    return new Specification(new Specification(JSON.parse(json) as SpecificationData).toJSON());
  } catch (error) {
    throw new UsageError(`${path} is not a specification in JSON: ${(error as Error).message}`);
  }
}

function applyFields(base: Specification, args: Arguments): Specification {
  const data = base.toJSON();
  const width = args.count('wrap') ?? data.wrap?.width;
  if (args.has('separator') && width === undefined)
    throw new UsageError('--separator needs --wrap');
  let specification = new Specification({
    ...data,
    symbols: args.text('symbols') ?? data.symbols,
    bitOrder: (args.text('bit-order') as 'msb' | 'lsb' | undefined) ?? data.bitOrder,
    checkTrailingBits: args.flag('check-trailing-bits') ?? data.checkTrailingBits,
    padding: args.flag('no-padding') ? undefined : (args.text('padding') ?? data.padding),
    requirePadding: args.flag('require-padding') ?? data.requirePadding,
    allowConcatenation: args.flag('allow-concatenation') ?? data.allowConcatenation,
    wrap:
      width === undefined
        ? undefined
        : { width, separator: args.text('separator') ?? data.wrap?.separator ?? '\n' },
  });
  for (const characters of args.texts('ignore')) specification = specification.ignore(characters);
  for (const halves of args.texts('translate'))
    specification = specification.translate(...splitTranslation(halves));
  return args.flag('ignore-case') ? specification.ignoreCase() : specification;
}

/** The format that a name, `--symbols` or `--spec` starts from, with the other options applied. */
export function takeSpecifiedFormat(args: Arguments): Format {
  let base: Specification;
  if (args.has('spec') || args.has('symbols')) {
    args.refuse(['max-length'], 'a specification');
    base = args.has('spec') ? readSpecification(args.text('spec')!) : new Specification();
  } else {
    const [name] = args.operands;
    const format = takeFormat(args);
    if (format.kind !== 'encoding') {
      args.refuse(Object.keys(FIELD_OPTIONS), name!);
      return format;
    }
    base = format.codec.specification();
  }
  return { kind: 'encoding', codec: fromOptions(() => applyFields(base, args).encoding()) };
}
