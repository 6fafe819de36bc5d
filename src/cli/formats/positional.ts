import { radixPresets } from '../../for-command.js';
import { BASE58, BASE58CHECK, Radix } from '../../index.js';
import type { Arguments } from '../arguments.js';
import { isWhiteSpace, WHITE_SPACE, type Limit } from '../coders/coder.js';
import {
  RAISE_MAX_LENGTH,
  readWithout,
  textLimit,
  valueLimit,
  wholeDecoder,
  wholeEncoder,
} from '../coders/whole.js';
import { withAdvice } from '../terms.js';
import { fromOptions, UsageError } from '../failures.js';
import { guarded } from '../guards/guard.js';
import { pemHeaderGuard } from '../guards/pem-header.js';
import {
  guardWholeValues,
  separateLinesGuards,
  separateWordsGuard,
  type ValueRules,
} from '../guards/separate-values.js';
import type { Format } from './format.js';

const charactersPerByte = ({ symbols }: Radix): number => Math.ceil(8 / Math.log2(symbols.length));

const CHECKSUM_SIZE = 4;

/** `preset` with the limit of `--max-length`. */
const withMaxLength = (preset: Radix, args: Arguments): Radix =>
  fromOptions(() => Radix.from(preset, { maxLength: args.count('max-length') }));

const limitOf = ({ maxLength }: Radix): Limit => valueLimit(maxLength, RAISE_MAX_LENGTH);

function decodeWithAdvice(radix: Radix, text: Uint8Array): Uint8Array {
  const result = radix.tryDecode(text);
  if (result.ok) return result.value;
  throw result.error.kind === 'length' ? withAdvice(result.error, RAISE_MAX_LENGTH) : result.error;
}

const radixFormat = (preset: Radix): Format => ({
  kind: 'positional',
  options: ['wrap', 'max-length'],
  codec: () => preset,
  encoder(args) {
    const radix = withMaxLength(preset, args);
    return wholeEncoder((bytes) => radix.encode(bytes), limitOf(radix), args.count('wrap'));
  },
  decoder(args) {
    const isStrict = args.flag('strict');
    const radix = Radix.from(withMaxLength(preset, args), { ignore: isStrict ? '' : WHITE_SPACE });
    const limit = textLimit(limitOf(radix), charactersPerByte(radix));
    const open = wholeDecoder((text) => decodeWithAdvice(radix, text), limit);
    if (isStrict) return open;
    // The whole text is one block, so every line of symbols is a value.
    const rules: ValueRules = { classify: (text) => (radix.isValid(text) ? 'value' : 'invalid') };
    return guarded(open, () => [
      pemHeaderGuard(),
      ...separateLinesGuards(rules, args),
      separateWordsGuard(rules),
    ]);
  },
});

/** Lines and blanks belong to the file, so they cannot be digits. */
export function ownRadixFormat(symbols: string): Format {
  if (/[\0- ]/.test(symbols)) throw new UsageError('--radix takes only visible characters');
  const format = radixFormat(fromOptions(() => new Radix(symbols)));
  return { ...format, options: [...format.options, 'radix'] };
}

const CHECKED_LIMIT = valueLimit(BASE58.maxLength - CHECKSUM_SIZE);

const base58Check: Format = {
  kind: 'checksum',
  options: ['wrap'],
  codec: () => BASE58CHECK,
  encoder: (args) =>
    wholeEncoder((bytes) => BASE58CHECK.encode(bytes), CHECKED_LIMIT, args.count('wrap')),
  decoder(args) {
    const isSkipped = args.flag('strict') ? () => false : isWhiteSpace;
    const open = wholeDecoder(
      (text) => readWithout(text, isSkipped, (kept) => BASE58CHECK.decode(kept)),
      textLimit(CHECKED_LIMIT, charactersPerByte(BASE58)),
    );
    return guardWholeValues(open, args);
  },
};

export const POSITIONAL: Record<string, Format> = {
  ...Object.fromEntries(
    Object.entries(radixPresets).map(([name, preset]) => [name, radixFormat(preset)]),
  ),
  BASE58CHECK: base58Check,
};
