import { readFileSync } from 'node:fs';
import { attempt } from '../../for-command.js';
import { BASE64_ANY, Specification, type Encoding, type SpecificationData } from '../../index.js';
import type { Arguments } from '../arguments.js';
import { doing, fromOptions, UsageError } from '../failures.js';
import { asTyped } from '../io/paths.js';
import { detectForm } from '../io/text-file.js';

export function splitTranslation(halves: string): [from: string, to: string] {
  if (halves.length % 2 > 0) {
    throw new UsageError('--translate needs two halves of one length, as in Oo00');
  }
  return [halves.slice(0, halves.length / 2), halves.slice(halves.length / 2)];
}

/** What `--spec` holds, or an empty specification for `--symbols` to fill. */
export function readBase(args: Arguments): Specification {
  const path = args.text('spec');
  if (path === undefined) return new Specification();
  const bytes = doing('read', path, () => readFileSync(asTyped(path)));
  const json = new TextDecoder(detectForm(bytes, true).charset).decode(bytes);
  try {
    return new Specification(new Specification(JSON.parse(json) as SpecificationData).toJSON());
  } catch (error) {
    throw new UsageError(`${path} is not a specification in JSON: ${(error as Error).message}`);
  }
}

function wrapOf({ wrap }: SpecificationData, args: Arguments): SpecificationData['wrap'] {
  const width = args.count('wrap') ?? wrap?.width;
  if (width === undefined) {
    const stray = ['separator', 'between'].find((option) => args.has(option));
    if (stray) throw new UsageError(`--${stray} needs --wrap`);
    return undefined;
  }
  const separator = args.text('separator') ?? wrap?.separator ?? '\n';
  return { width, separator, between: args.flag('between') ?? wrap?.between };
}

function withFields(base: Specification, args: Arguments): Specification {
  const data = base.toJSON();
  let specification = new Specification({
    ...data,
    symbols: args.text('symbols') ?? data.symbols,
    bitOrder: (args.text('bit-order') as 'msb' | 'lsb' | undefined) ?? data.bitOrder,
    checkTrailingBits: args.flag('check-trailing-bits') ?? data.checkTrailingBits,
    padding: args.flag('no-padding') ? undefined : (args.text('padding') ?? data.padding),
    requirePadding: args.flag('require-padding') ?? data.requirePadding,
    allowConcatenation: args.flag('allow-concatenation') ?? data.allowConcatenation,
    wrap: wrapOf(data, args),
  });
  for (const characters of args.texts('ignore')) specification = specification.ignore(characters);
  for (const halves of args.texts('translate')) {
    specification = specification.translate(...splitTranslation(halves));
  }
  return args.flag('ignore-case') ? specification.ignoreCase() : specification;
}

export const applyFields = (base: Specification, args: Arguments): Encoding =>
  fromOptions(() => withFields(base, args).encoding());

/** Each of these reads all that was read without it, and more. The mildest comes first. */
const REMEDIES: [string, (base: Specification) => Specification][] = [
  ['--no-require-padding', (base) => base.requirePadding(false)],
  ['--padding =', (base) => base.padding('=')],
  ['--ignore-case', (base) => base.ignoreCase()],
  ['--ignore-case --no-require-padding', (base) => base.ignoreCase().requirePadding(false)],
];

/** The options or the preset that read `block`, which `base` refuses. */
export function findRemedy(base: Specification, block: string): string | undefined {
  const remedy = REMEDIES.find(([, change]) =>
    attempt(() => change(base).encoding().isValid(block)),
  );
  if (remedy) return remedy[0];
  const { symbols } = base.toJSON();
  const isOfOtherBase64 =
    symbols.slice(0, 62) === BASE64_ANY.specification().toJSON().symbols.slice(0, 62) &&
    [...block].some((character) => '+/-_'.includes(character) && !symbols.includes(character));
  return isOfOtherBase64 && BASE64_ANY.isValid(block) ? 'base64-any' : undefined;
}
