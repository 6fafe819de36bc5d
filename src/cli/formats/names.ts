import { base32Presets, base64Presets, groupPresets, hexPresets } from '../../for-command.js';
import { HEXUPPER_PERMISSIVE, Specification } from '../../index.js';
import type { Arguments } from '../arguments.js';
import { unknown, UsageError } from '../failures.js';
import { commandName } from '../terms.js';
import { bitStreamFormat, type BitStreamFormat } from './bit-stream.js';
import { FORMAT_OPTIONS, type Format } from './format.js';
import { groupsFormat } from './groups.js';
import { HEX_0X_FORMAT } from './hex-0x.js';
import { readBase } from './specification-options.js';

/** GNU basenc's names for formats that have another here, or none. */
const BASENC = {
  base16: () => HEXUPPER_PERMISSIVE.specification(),
  base2msbf: () => new Specification({ symbols: '01' }),
  base2lsbf: () => new Specification({ symbols: '01', bitOrder: 'lsb' }),
};

const named = <Preset>(
  presets: Record<string, Preset>,
  toFormat: (preset: Preset) => Format,
): [string, Format][] =>
  Object.entries(presets).map(([name, preset]) => [commandName(name), toFormat(preset)]);

const STREAMED = new Map([
  ...named({ ...hexPresets, ...base32Presets, ...base64Presets }, (preset) =>
    'specification' in preset ? bitStreamFormat(() => preset.specification()) : HEX_0X_FORMAT,
  ),
  ...named(BASENC, bitStreamFormat),
  ...named(groupPresets, groupsFormat),
]);

/** Those that read their whole input are most of the library, so they load only when needed. */
export async function allFormats(): Promise<Map<string, Format>> {
  const [{ POSITIONAL }, { ENVELOPES }] = await Promise.all([
    import('./positional.js'),
    import('./envelopes.js'),
  ]);
  return new Map([...STREAMED, ...named({ ...POSITIONAL, ...ENVELOPES }, (format) => format)]);
}

export async function findFormat(name: string | undefined): Promise<Format> {
  const advice = 'see data-encoding list';
  if (name === undefined) throw new UsageError(`the name of an encoding is missing; ${advice}`);
  const formats = STREAMED.has(commandName(name)) ? STREAMED : await allFormats();
  const format = formats.get(commandName(name));
  if (!format) throw unknown('encoding', name, [...formats.keys()], advice);
  return format;
}

/** The format of `--symbols` or `--spec`, or else the one that the next operand names. */
export async function takeFormat(args: Arguments): Promise<Format | BitStreamFormat> {
  const isOwn = args.has('spec') || args.has('symbols');
  const name = isOwn ? 'a specification' : args.operands.shift();
  const format = isOwn ? bitStreamFormat(() => readBase(args)) : await findFormat(name);
  const others = Object.keys(FORMAT_OPTIONS).filter((option) => !format.options.includes(option));
  args.refuse(others, name!);
  return format;
}
