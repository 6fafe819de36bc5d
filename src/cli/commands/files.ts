import { Arguments, FLAG, OUTPUT_OPTION, type OptionTypes } from '../arguments.js';
import { FORMAT_OPTIONS, takeSpecifiedFormat } from '../specification-options.js';
import { decode, encode, type Job } from '../transcode.js';

function readJob(argv: string[], own: OptionTypes): Job {
  const args = new Arguments(argv, { ...FORMAT_OPTIONS, ...OUTPUT_OPTION, ...own });
  const format = takeSpecifiedFormat(args);
  const inputPath = args.operands.shift();
  args.end();
  return {
    format,
    inputPath,
    outputPath: args.text('output'),
    width: args.count('wrap'),
    strict: args.flag('strict'),
    force: args.flag('force'),
  };
}

export const encodeCommand = (argv: string[]): Promise<void> => encode(readJob(argv, {}));

export const decodeCommand = (argv: string[]): Promise<void> =>
  decode(readJob(argv, { strict: FLAG, force: { ...FLAG, short: 'f' } }));
