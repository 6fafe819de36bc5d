import { Arguments, FLAG, OUTPUT_OPTION } from '../arguments.js';
import { FORMAT_OPTIONS } from '../formats/format.js';
import { takeFormat } from '../formats/names.js';
import { refuseData } from '../io/input.js';
import type { Io } from '../io/io.js';
import { decode, encode, type Job } from '../transcode.js';

const OPTIONS = { ...FORMAT_OPTIONS, ...OUTPUT_OPTION, 'each-line': FLAG };

const loadLists = () => import('../formats/lists.js');

function takePaths(args: Arguments): Pick<Job, 'inputPath' | 'outputPath'> {
  const inputPath = args.operands.shift();
  args.end('give one file, and name the output with -o');
  refuseData(inputPath);
  return { inputPath, outputPath: args.text('output') };
}

export async function encodeCommand(argv: string[], io: Io): Promise<void> {
  const args = new Arguments(argv, OPTIONS);
  args.refuse(['block'], 'encode');
  const format = await takeFormat(args);
  const open = args.flag('each-line')
    ? (await loadLists()).listEncoder(format, args)
    : format.encoder(args);
  return encode(io, { open, ...takePaths(args) });
}

export async function decodeCommand(argv: string[], io: Io): Promise<void> {
  const args = new Arguments(argv, { ...OPTIONS, strict: FLAG, force: { ...FLAG, short: 'f' } });
  const format = await takeFormat(args);
  const open = args.flag('each-line')
    ? (await loadLists()).listDecoder(format, args)
    : format.decoder(args);
  const [isStrict, isForced] = [args.flag('strict'), args.flag('force')];
  return decode(io, { open, ...takePaths(args), isStrict, isForced });
}
