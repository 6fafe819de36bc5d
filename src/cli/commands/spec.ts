import type { Encoding } from '../../index.js';
import { Arguments, OUTPUT_OPTION } from '../arguments.js';
import { UsageError } from '../failures.js';
import { FORMAT_OPTIONS } from '../formats/format.js';
import { takeFormat } from '../formats/names.js';
import { print } from '../io/output.js';

export const printSpecification = (encoding: Encoding, path?: string): Promise<void> =>
  print(`${JSON.stringify(encoding.specification(), null, 2)}\n`, path);

export async function specCommand(argv: string[]): Promise<void> {
  const args = new Arguments(argv, { ...FORMAT_OPTIONS, ...OUTPUT_OPTION });
  const name = args.has('radix') ? '--radix' : args.operands[0];
  const format = await takeFormat(args);
  args.end();
  if (!('encoding' in format)) {
    throw new UsageError(`${name} is not a bit-stream encoding, so it has no specification`);
  }
  return printSpecification(format.encoding(args), args.text('output'));
}
