// The flags of the Rust crate's command, translated onto the same jobs.

import { blockDecoder, blockEncoder } from '../../for-command.js';
import {
  BASE32,
  BASE32HEX,
  BASE64,
  BASE64URL,
  defineEncoding,
  HEX,
  HEXUPPER,
  type SpecificationData,
} from '../../index.js';
import { Arguments, FLAG, OUTPUT_OPTION, TEXT } from '../arguments.js';
import { fromOptions, unknown, UsageError } from '../failures.js';
import { splitTranslation } from '../formats/specification-options.js';
import { CHUNK_SIZE } from '../io/input.js';
import type { Io } from '../io/io.js';
import { decode, encode } from '../transcode.js';
import { printSpecification } from './spec.js';

const MODES = ['encode', 'decode', 'specification'];
const BASES = new Map(
  Object.entries({
    16: HEXUPPER,
    hex: HEX,
    32: BASE32,
    '32hex': BASE32HEX,
    64: BASE64,
    '64url': BASE64URL,
  }),
);

const OPTIONS = {
  mode: { ...TEXT, short: 'm' },
  base: { ...TEXT, short: 'b' },
  input: { ...TEXT, short: 'i' },
  ...OUTPUT_OPTION,
  block: TEXT,
  padding: { ...TEXT, short: 'p' },
  ignore: { ...TEXT, short: 'g' },
  width: { ...TEXT, short: 'w' },
  separator: { ...TEXT, short: 's' },
  symbols: TEXT,
  translate: TEXT,
  ignore_trailing_bits: FLAG,
  least_significant_bit_first: FLAG,
  force: FLAG,
};

function baseOf(args: Arguments): SpecificationData {
  const [name, symbols] = [args.text('base'), args.text('symbols')];
  if ((name === undefined) === (symbols === undefined)) {
    throw new UsageError('give one of --base and --symbols');
  }
  if (symbols !== undefined) return { symbols };
  const names = [...BASES.keys()];
  if (!BASES.has(name!)) throw unknown('base', name!, [], `use ${names.join(', ')}`);
  return BASES.get(name!)!.specification().toJSON();
}

function specificationOf(args: Arguments): SpecificationData {
  const data = { ...baseOf(args), padding: args.text('padding'), ignore: args.text('ignore') };
  if (args.has('translate')) {
    const [from, to] = splitTranslation(args.text('translate')!);
    data.translate = { from, to };
  }
  if (args.flag('ignore_trailing_bits')) data.checkTrailingBits = false;
  if (args.flag('least_significant_bit_first')) data.bitOrder = 'lsb';
  const wrap = { width: args.count('width') ?? 0, separator: args.text('separator') ?? '' };
  return wrap.width && wrap.separator ? { ...data, wrap } : data;
}

export function rustCommand(argv: string[], io: Io): Promise<void> {
  const args = new Arguments(argv, OPTIONS);
  const prefix = args.text('mode');
  if (!prefix) {
    throw new UsageError('start with a command, such as encode, or give --mode; see --help');
  }
  args.end();
  const mode = MODES.find((name) => name.startsWith(prefix));
  if (!mode) throw unknown('mode', prefix, MODES, `use ${MODES.join(', ')}`);
  const codec = fromOptions(() => defineEncoding(specificationOf(args)));
  if (mode === 'specification') return printSpecification(io, codec);

  const block = args.count('block') ?? CHUNK_SIZE;
  if (!block) throw new UsageError('--block must be at least 1');

  const job = {
    inputPath: args.text('input'),
    outputPath: args.text('output'),
    chunkSize: Math.min(block, CHUNK_SIZE),
    isStrict: true,
    isForced: args.flag('force'),
  };
  if (mode === 'encode') return encode(io, { ...job, open: (write) => blockEncoder(codec, write) });
  return decode(io, { ...job, open: (write) => blockDecoder(codec, write) });
}
