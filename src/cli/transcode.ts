import { DecodeError } from '../codec/decode-error.js';
import { createDecodingCoder, createEncodingCoder } from './coders.js';
import type { Format } from './formats.js';
import { gather, openInput, readChunks, type Input } from './io/input.js';
import { locatedError, Locator } from './io/locator.js';
import { withOutput, type Output } from './io/output.js';
import { textOnly, withProgress } from './io/terminal.js';
import { TextFile } from './io/text-file.js';

/** One run of `encode` or `decode`, from either style of command line. */
export interface Job {
  format: Format;
  inputPath?: string;
  outputPath?: string;
  chunkSize?: number;
  /** The line length, for a format that is not an `Encoding`. */
  width?: number;
  strict?: boolean;
  force?: boolean;
}

type Chunks = AsyncIterable<Uint8Array>;

function run(
  job: Job,
  work: (input: Input, chunks: Chunks, output: Output) => Promise<void>,
): Promise<void> {
  const input = openInput(job.inputPath);
  return withOutput(job.outputPath, input.stats, (output) => {
    const chunks = readChunks(input, job.chunkSize);
    return work(input, output.isTerminal ? chunks : withProgress(input, chunks), output);
  });
}

/** A radix needs all of its input at once, which is refused past `perByte` times its limit. */
function wholeIfRadix(
  { kind, codec }: Format,
  input: Input,
  chunks: Chunks,
  perByte: number,
): Chunks {
  if (kind !== 'radix') return chunks;
  const tooLong = (): Error =>
    new Error(
      `${input.name} is longer than maxLength, ${codec.maxLength} bytes of value; raise it with --max-length`,
    );
  return gather(chunks, codec.maxLength * perByte + (perByte > 1 ? 2 ** 20 : 0), tooLong);
}

export const encode = (job: Job): Promise<void> =>
  run(job, async (input, chunks, output) => {
    let lastByte: number | undefined;
    const coder = createEncodingCoder(job.format, job.width ?? 0, (text) => {
      lastByte = text.at(-1) ?? lastByte;
      output.write(text);
    });
    for await (const chunk of wholeIfRadix(job.format, input, chunks, 1)) coder.push(chunk);
    coder.finish();
    if (output.isTerminal && lastByte !== undefined && lastByte !== 10) output.write('\n');
  });

export const decode = (job: Job): Promise<void> =>
  run(job, async (input, chunks, output) => {
    const { format, strict = false } = job;
    const guard =
      output.isTerminal && !job.force && !job.outputPath ? textOnly(output.write) : undefined;
    const coder = createDecodingCoder(format, strict, guard ?? output.write);
    const usesNul = format.kind === 'encoding' && format.codec.interpret('\0').kind !== 'invalid';
    const file = new TextFile(input.name, strict, !usesNul);
    const locator = new Locator();
    let current: Uint8Array = new Uint8Array(0);
    try {
      // Two characters for a byte leave room for white space.
      for await (current of wholeIfRadix(format, input, file.characters(chunks), 2)) {
        coder.push(current);
        locator.pass(current, coder.pending?.() ?? []);
      }
      coder.finish();
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      throw locatedError(file, locator.find(current, error.position), error, error.position);
    }
    guard?.();
  });
