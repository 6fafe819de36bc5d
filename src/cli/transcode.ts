// Takes a file through a coder, for each style of command line.

import { DecodeError } from '../index.js';
import type { Coder, OpenCoder } from './coders/coder.js';
import { gather, openInput, readChunks, type Chunks, type Input } from './io/input.js';
import { locatedError, Locator } from './io/locator.js';
import { withOutput, type Output } from './io/output.js';
import { isTerminal, TextOnly, withProgress } from './io/terminal.js';
import { TextFile } from './io/text-file.js';
import { doWithoutKernels, withKernelsIfLong } from './kernels.js';

export interface Job {
  open: OpenCoder;
  inputPath?: string;
  outputPath?: string;
  chunkSize?: number;
  /** Whether the file's bytes are the text, with no byte-order mark and no UTF-16. */
  isStrict?: boolean;
  /** Whether binary may go to a terminal. */
  isForced?: boolean;
  /** Whether a terminal is a file like any other: no added newline, no guard and no progress. */
  isBare?: boolean;
}

const LINE_FEED = 10;

/** From this size, a file repays a second thread. */
const LONG_INPUT = 2 ** 22;

type Work = (input: Input, chunks: Chunks, output: Output, isOnTerminal: boolean) => Promise<void>;

function run(job: Job, work: Work): Promise<void> {
  doWithoutKernels();
  const input = openInput(job.inputPath);
  return withOutput(job.outputPath, input.stats, async (output) => {
    const isOnTerminal = !job.isBare && output.fd !== undefined && (await isTerminal(output.fd));
    const chunks = withKernelsIfLong(input, readChunks(input, job.chunkSize));
    if (output.isPipe && input.stats.isFile() && input.stats.size > LONG_INPUT) {
      const { withWriteBehind } = await import('./io/write-behind.js');
      return withWriteBehind(output, chunks, (behind, paced) => work(input, paced, behind, false));
    }
    // What reads a pipe may print on the same terminal, where progress would erase it.
    const showsProgress = !job.isBare && !isOnTerminal && !output.isPipe;
    return work(input, showsProgress ? withProgress(input, chunks) : chunks, output, isOnTerminal);
  });
}

const chunksFor = ({ limit }: Coder, input: Input, chunks: Chunks): Chunks =>
  limit ? gather(input, chunks, limit) : chunks;

export const encode = (job: Job): Promise<void> =>
  run(job, async (input, chunks, output, isOnTerminal) => {
    let lastByte = LINE_FEED;
    const coder = job.open((text) => {
      lastByte = text.at(-1) ?? lastByte;
      output.write(text);
    });
    for await (const chunk of chunksFor(coder, input, chunks)) coder.push(chunk);
    coder.finish();
    if (isOnTerminal && lastByte !== LINE_FEED) output.write('\n');
  });

export const decode = (job: Job): Promise<void> =>
  run(job, async (input, chunks, output, isOnTerminal) => {
    const isGuarded = isOnTerminal && !job.isForced && !job.outputPath;
    const guard = isGuarded ? new TextOnly(output.write) : undefined;
    const coder = job.open(guard ? (bytes) => guard.write(bytes) : output.write);
    const file = new TextFile(input.name, {
      isStrict: job.isStrict,
      mayHoldNul: coder.readsNul,
      keepsNonAscii: coder.readsNonAscii,
    });
    const locator = new Locator();
    let current: Buffer = Buffer.alloc(0);
    try {
      for await (current of chunksFor(coder, input, file.characters(chunks))) {
        coder.push(current);
        locator.pass(current, coder.pending?.() ?? []);
      }
      coder.finish();
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      throw locatedError(file, locator.find(current, error.position), error);
    }
    guard?.finish();
  });
