import type { Dialect } from '../groups/dialect.js';
import { dialectOf } from '../groups/group-format.js';
import type { StrictCodec } from '../codec/types.js';
import type { Encoding } from '../encoding/encoding.js';
import { definePreset } from '../encoding/specification.js';
import * as base32 from '../presets/base32.js';
import * as base64 from '../presets/base64.js';
import * as base85 from '../presets/base85.js';
import * as hex from '../presets/hex.js';
import * as radix from '../presets/radix.js';
import { Radix } from '../radix/radix.js';
import type { Arguments } from './arguments.js';
import { fromOptions, UsageError } from './failures.js';
import { unknown } from './suggest.js';

/** What a name on the command line stands for. */
export type Format =
  | { kind: 'encoding'; codec: Encoding }
  | { kind: 'radix'; codec: Radix }
  | { kind: 'base85'; codec: StrictCodec; dialect: Dialect };

const normalize = (name: string): string => name.toLowerCase().replaceAll('_', '-');

const named = <Preset>(
  presets: Record<string, Preset>,
  toFormat: (preset: Preset) => Format,
): [string, Format][] =>
  Object.entries(presets).map(([name, preset]) => [normalize(name), toFormat(preset)]);

/** GNU basenc's names for formats that have another here, or none. */
const { HEX_0X, ...plainHex } = hex;
void HEX_0X;

const BASENC = {
  base16: hex.HEXUPPER_PERMISSIVE,
  base2msbf: definePreset({ symbols: '01' }),
  base2lsbf: definePreset({ symbols: '01', bitOrder: 'lsb' }),
};

export const FORMATS = new Map<string, Format>([
  ...named<Encoding>({ ...plainHex, ...base32, ...base64, ...BASENC }, (codec) => ({
    kind: 'encoding',
    codec,
  })),
  ...named<Radix>({ ...radix }, (codec) => ({ kind: 'radix', codec })),
  ...named<StrictCodec>({ ...base85 }, (codec) => ({
    kind: 'base85',
    codec,
    dialect: dialectOf(codec)!,
  })),
]);

/** The codec of `format` without any wrapping, for values that go one to a line. */
export const unwrapped = ({ kind, codec }: Format): StrictCodec =>
  kind === 'encoding' ? codec.specification().wrap(null).encoding() : codec;

export function findFormat(name: string | undefined): Format {
  const advice = 'see data-encoding list';
  if (name === undefined) throw new UsageError(`the name of an encoding is missing; ${advice}`);
  const format = FORMATS.get(normalize(name));
  if (!format) throw unknown('encoding', name, [...FORMATS.keys()], advice);
  return format;
}

/** Takes the next operand as a format's name, and applies `--max-length`. */
export function takeFormat(args: Arguments): Format {
  const name = args.operands.shift();
  const format = findFormat(name);
  if (format.kind !== 'radix') {
    args.refuse(['max-length'], name!);
    return format;
  }
  const maxLength = args.count('max-length');
  return { kind: 'radix', codec: fromOptions(() => Radix.from(format.codec, { maxLength })) };
}
