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
  const [{ HEX_COLON_FORMAT }, { POSITIONAL }, { ENVELOPES }] = await Promise.all([
    import('./hex-colon.js'),
    import('./positional.js'),
    import('./envelopes.js'),
  ]);
  const whole = { HEX_COLON: HEX_COLON_FORMAT, ...POSITIONAL, ...ENVELOPES };
  return new Map([...STREAMED, ...named(whole, (format) => format)]);
}

export async function findFormat(name: string | undefined): Promise<Format> {
  const advice = 'see data-encoding list';
  if (name === undefined) throw new UsageError(`the name of an encoding is missing; ${advice}`);
  const formats = STREAMED.has(commandName(name)) ? STREAMED : await allFormats();
  const format = formats.get(commandName(name));
  if (!format) throw unknown('encoding', name, [...formats.keys()], advice);
  return format;
}

async function chooseFormat(args: Arguments): Promise<[name: string, format: Format]> {
  if (args.has('radix')) {
    const { ownRadixFormat } = await import('./positional.js');
    return ['--radix', ownRadixFormat(args.text('radix')!)];
  }
  if (args.has('spec') || args.has('symbols')) {
    return ['a specification', bitStreamFormat(() => readBase(args))];
  }
  const name = args.operands.shift();
  return [name!, await findFormat(name)];
}

/** The format of `--symbols`, `--spec` or `--radix`, or else the one that the next operand names. */
export async function takeFormat(args: Arguments): Promise<Format | BitStreamFormat> {
  const [name, format] = await chooseFormat(args);
  const others = Object.keys(FORMAT_OPTIONS).filter((option) => !format.options.includes(option));
  args.refuse(others, name);
  return format;
}
