import type { Encoding } from '../../index.js';
import { Arguments, OUTPUT_OPTION } from '../arguments.js';
import { UsageError } from '../failures.js';
import { FORMAT_OPTIONS } from '../formats/format.js';
import { takeFormat } from '../formats/names.js';
import type { Io } from '../io/io.js';
import { print } from '../io/output.js';

export const printSpecification = (io: Io, encoding: Encoding, path?: string): Promise<void> =>
  print(io, `${JSON.stringify(encoding.specification(), null, 2)}\n`, path);

export async function specCommand(argv: string[], io: Io): Promise<void> {
  const args = new Arguments(argv, { ...FORMAT_OPTIONS, ...OUTPUT_OPTION });
  const name = args.has('radix') ? '--radix' : args.operands[0];
  const format = await takeFormat(args);
  args.end();
  if (!('encoding' in format)) {
    throw new UsageError(`${name} is not a bit-stream encoding, so it has no specification`);
  }
  return printSpecification(io, format.encoding(args), args.text('output'));
}
