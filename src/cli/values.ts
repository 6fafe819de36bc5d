// What `int` and `id` share: values from the command line or from lines, and one result a line.

import { DecodeError } from '../index.js';
import type { Arguments } from './arguments.js';
import { openInput, readChunks, type Input } from './io/input.js';
import { describePlace, locatedError } from './io/locator.js';
import { withOutput, type Output } from './io/output.js';
import { hearSignals } from './io/signals.js';
import { TextFile } from './io/text-file.js';

type Convert = (value: string) => string | bigint;

/** Results in batches. An error comes after the batch of those before it. */
type Batches = Iterable<string> | AsyncIterable<string>;

/** `-5`, or an ID that starts with a dash. The two short options are only ever written alone. */
export const isDashedValue = (arg: string): boolean =>
  /^-[^-]/.test(arg) && arg !== '-h' && arg !== '-o';

export function parseInteger(text: string): bigint {
  const [, sign, digits] = /^([+-]?)(\d+|0x[\da-f]+)$/i.exec(text) ?? [];
  if (!digits) throw new Error('expected a whole number, in decimal or after 0x');
  return sign === '-' ? -BigInt(digits) : BigInt(digits);
}

function* convertOperands(values: string[], convert: Convert): Batches {
  for (const [index, value] of values.entries()) {
    try {
      yield `${convert(value.trim())}\n`;
    } catch (error) {
      throw new Error(`value ${index + 1}: ${(error as Error).message}`, { cause: error });
    }
  }
}

/** Each line keeps its end. */
async function* readLines(file: TextFile, input: Input): AsyncIterable<string[]> {
  let unfinished = '';
  for await (const chunk of file.characters(readChunks(input))) {
    // A last CR waits, as it may be half of a CRLF.
    const waiting = unfinished.endsWith('\r') ? '\r' : '';
    const lines = (waiting + chunk.toString('latin1')).split(/(?<=\n|\r(?!\n))/);
    lines[0] = (waiting ? unfinished.slice(0, -1) : unfinished) + lines[0];
    unfinished = chunk.at(-1) === 10 ? '' : lines.pop()!;
    yield lines;
  }
  yield [unfinished];
}

async function* convertLines(input: Input, convert: Convert): Batches {
  const file = new TextFile(input.name);
  let line = 0;
  let lineStart = 0;
  function convertLine(text: string): string {
    const indent = text.search(/[^\t-\r ]/);
    const start = lineStart + indent;
    line++;
    lineStart += text.length;
    if (indent < 0) return '';
    // Not `trim`, which would take byte A0 for a space.
    let end = text.length;
    while (/[\t-\r ]/.test(text[end - 1]!)) end--;
    try {
      return `${convert(text.slice(indent, end))}\n`;
    } catch (error) {
      const at = error instanceof DecodeError ? error.position : 0;
      const place = { line, column: indent + at + 1 };
      if (error instanceof DecodeError) throw locatedError(file, place, error, start);
      throw new Error(`${describePlace(file, place)}: ${(error as Error).message}`, {
        cause: error,
      });
    }
  }

  for await (const lines of readLines(file, input)) {
    let results = '';
    try {
      for (const text of lines) results += convertLine(text);
    } finally {
      yield results;
    }
  }
}

/**
 * Once a file's draft exists, a signal waits for the value at hand, and a huge one takes seconds.
 * So results for a file are kept back up to this length.
 */
const KEPT_BACK = 2 ** 24;

export async function writeBatches(batches: Batches, output: Output): Promise<void> {
  const isDraft = output.fd === undefined;
  let kept = '';
  for await (const batch of batches) {
    kept += batch;
    if (isDraft) await hearSignals();
    if (isDraft && kept.length < KEPT_BACK) continue;
    output.write(kept);
    kept = '';
  }
  output.write(kept);
}

/** Converts the remaining operands or, if there are none, the lines of standard input. */
export function convertValues(args: Arguments, convert: Convert): Promise<void> {
  const input = args.operands.length > 0 ? undefined : openInput();
  const batches = input ? convertLines(input, convert) : convertOperands(args.operands, convert);
  return withOutput(args.text('output'), input?.stats, (output) => writeBatches(batches, output));
}
