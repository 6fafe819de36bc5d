// Takes a file through a coder, for each style of command line.

import { DecodeError } from '../index.js';
import type { Coder, OpenCoder } from './coders/coder.js';
import { LineError } from './failures.js';
import { gather, readChunks, withInput, type Chunks, type Input } from './io/input.js';
import type { Io } from './io/io.js';
import { locatedError, locatedLineError, Locator } from './io/locator.js';
import { withOutput, type Output } from './io/output.js';
import { report } from './io/report.js';
import { TextOnly, withProgress } from './io/terminal.js';
import { TextFile } from './io/text-file.js';
import { withKernelsIfLong } from './kernels.js';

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

/** From this size of input, writing on a second thread is faster. */
const LONG_INPUT = 2 ** 22;

type Work = (input: Input, chunks: Chunks, output: Output, isOnTerminal: boolean) => Promise<void>;

function runJob(io: Io, job: Job, work: Work): Promise<void> {
  async function transfer(input: Input, output: Output): Promise<void> {
    const isOnTerminal = !job.isBare && !!(await output.stream?.isTerminal());
    const chunks = withKernelsIfLong(io, input, readChunks(io, input, job.chunkSize));
    if (output.isPipe && input.stats.isFile() && input.stats.size > LONG_INPUT) {
      const { withWriteBehind } = await import('./io/write-behind.js');
      return withWriteBehind(output, chunks, (behind, paced) => work(input, paced, behind, false));
    }
    // What reads a pipe may print on the same terminal, where progress would erase it.
    const showsProgress = !job.isBare && !isOnTerminal && !output.isPipe;
    const watched = showsProgress ? withProgress(io.stderr, input, chunks) : chunks;
    return work(input, watched, output, isOnTerminal);
  }
  return withInput(io, job.inputPath, (input) =>
    withOutput(io, job.outputPath, input.stats, (output) => transfer(input, output)),
  );
}

const chunksFor = ({ limit }: Coder, input: Input, chunks: Chunks): Chunks =>
  limit ? gather(input, chunks, limit) : chunks;

function reportWarning(io: Io, { name }: Input, coder: Coder): void {
  const warning = coder.warning?.();
  if (warning) report(io, `warning: ${name}: ${warning}`);
}

export const encode = (io: Io, job: Job): Promise<void> =>
  runJob(io, job, async (input, chunks, output, isOnTerminal) => {
    let lastByte = LINE_FEED;
    const coder = job.open((text) => {
      lastByte = text.at(-1) ?? lastByte;
      output.write(text);
    });
    try {
      for await (const chunk of chunksFor(coder, input, chunks)) coder.push(chunk);
      coder.finish();
    } catch (error) {
      throw error instanceof LineError ? locatedLineError(new TextFile(input.name), error) : error;
    }
    if (isOnTerminal && lastByte !== LINE_FEED) output.write('\n');
    reportWarning(io, input, coder);
  });

export const decode = (io: Io, job: Job): Promise<void> =>
  runJob(io, job, async (input, chunks, output, isOnTerminal) => {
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
      if (error instanceof LineError) throw locatedLineError(file, error);
      if (!(error instanceof DecodeError)) throw error;
      throw locatedError(file, locator.find(current, error.position), error);
    }
    guard?.finish();
    reportWarning(io, input, coder);
  });
