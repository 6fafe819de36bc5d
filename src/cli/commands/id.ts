import { defineId } from '../../id/define-id.js';
import { Id128, Id16, Id32, Id64 } from '../../id/ready-made.js';
import { Arguments, FLAG, OUTPUT_OPTION, TEXT } from '../arguments.js';
import { fromOptions } from '../failures.js';
import { findFormat, unwrapped } from '../formats.js';
import { withOutput } from '../io/output.js';
import { convertValues, isDashedValue, parseInteger } from '../values.js';

const OPTIONS = {
  bits: TEXT,
  encoding: TEXT,
  prefix: TEXT,
  signed: FLAG,
  count: TEXT,
  ...OUTPUT_OPTION,
};

/** One random ID in 4,096 starts with two dashes. */
const isValue = (arg: string): boolean =>
  isDashedValue(arg) ||
  (!Object.hasOwn(OPTIONS, arg.slice(2)) && [Id16, Id32, Id64, Id128].some((type) => type.is(arg)));

export function idCommand(argv: string[]): Promise<void> {
  const args = new Arguments(argv, OPTIONS, (arg) => arg !== '--help' && isValue(arg));
  const action = args.choice('action', ['new', 'encode', 'decode']);
  const encoding = unwrapped(findFormat(args.text('encoding') ?? 'base64url-nopad'));
  const bits = args.count('bits') ?? 64;
  const type = fromOptions(() =>
    defineId({ name: 'the ID', bits, encoding, prefix: args.text('prefix') }),
  );

  if (action === 'new') {
    args.end();
    const count = args.count('count') ?? 1;
    return withOutput(args.text('output'), undefined, (output) => {
      for (let i = 0; i < count; i++) output.write(`${type.random()}\n`);
    });
  }
  args.refuse(['count'], `id ${action}`);
  if (action === 'encode') return convertValues(args, (text) => type.from(parseInteger(text)));
  return convertValues(args, (text) =>
    args.flag('signed') ? type.toSigned(type.parse(text)) : type.toUnsigned(type.parse(text)),
  );
}
