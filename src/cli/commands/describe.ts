import type { Encoding } from '../../encoding/encoding.js';
import { Arguments, OUTPUT_OPTION } from '../arguments.js';
import { UsageError } from '../failures.js';
import { FORMATS } from '../formats.js';
import { print } from '../io/output.js';
import { FORMAT_OPTIONS, takeSpecifiedFormat } from '../specification-options.js';

export const printSpecification = (encoding: Encoding, path?: string): Promise<void> =>
  print(`${JSON.stringify(encoding.specification(), null, 2)}\n`, path);

export function specCommand(argv: string[]): Promise<void> {
  const args = new Arguments(argv, { ...FORMAT_OPTIONS, ...OUTPUT_OPTION });
  const [name] = args.operands;
  const { kind, codec } = takeSpecifiedFormat(args);
  args.end();
  if (kind !== 'encoding')
    throw new UsageError(`${name} is not a bit-stream encoding, so it has no specification`);
  return printSpecification(codec, args.text('output'));
}

const SAMPLE = 'Hello?!';
const KINDS = { encoding: 'bit stream', radix: 'positional', base85: 'base85' };

export function listCommand(argv: string[]): Promise<void> {
  new Arguments(argv, {}).end();
  const row = (name: string, kind: string, sample: string): string =>
    `${name.padEnd(24)}${kind.padEnd(12)}${sample}\n`;
  const rows = [...FORMATS].map(([name, { kind, codec }]) =>
    row(
      name,
      KINDS[kind],
      codec.encode(Buffer.from(SAMPLE)).replace('\r', '\\r').replace('\n', '\\n'),
    ),
  );
  return print(row('NAME', 'KIND', `SAMPLE OF "${SAMPLE}"`) + rows.join(''));
}
