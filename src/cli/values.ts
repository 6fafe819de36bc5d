// What `int` and `id` share: values from the command line or from lines, and one result a line.

import { dialectOf } from '../for-command.js';
import { DecodeError, type Codec } from '../index.js';
import type { Arguments } from './arguments.js';
import { trimBlanksAtEnd } from './coders/coder.js';
import { readChunks, withInput, type Input } from './io/input.js';
import type { Io } from './io/io.js';
import { LongLine, readLines } from './io/lines.js';
import { describePlace, locatedError } from './io/locator.js';
import { withOutput, type Output } from './io/output.js';
import { yieldToSignals } from './io/signals.js';
import { TextFile } from './io/text-file.js';
import { messageOf } from './terms.js';

/** What is done to each value. */
export interface Conversion {
  convert: (value: string) => string | bigint;
  /** The most characters that a value needs. */
  longest: number;
  /** Whether a value may start with a space, as in base45. None ends with one. */
  keepsSpaces?: boolean;
}

/** Room on a line for blanks, leading zeros, a prefix and skipped characters. */
const LINE_ALLOWANCE = 2 ** 20;

/** From an integer of up to `bits` bits, in decimal or hex, to its text. */
export const fromIntegers = (bits: number, write: (value: bigint) => string): Conversion => ({
  convert: (text) => write(parseInteger(text)),
  longest: Math.ceil(bits / 3),
});

/** From the text that `codec` gives for up to `bits` bits. */
export function fromTexts(codec: Codec, bits: number, convert: Conversion['convert']): Conversion {
  const charactersPerByte = Math.ceil(codec.encode(new Uint8Array(8).fill(255)).length / 8);
  return {
    convert,
    // A varint holds seven bits in a byte.
    longest: Math.ceil(bits / 7) * charactersPerByte,
    keepsSpaces: dialectOf(codec)?.symbols.includes(' '),
  };
}

/** Results in batches. An error comes after the batch of those before it. */
type Batches = Iterable<string> | AsyncIterable<string>;

/** `-5`, or an ID that starts with a dash. The two short options are only ever written alone. */
export const isDashedValue = (arg: string): boolean =>
  /^-[^-]/.test(arg) && arg !== '-h' && arg !== '-o';

function parseInteger(text: string): bigint {
  const [, sign, digits] = /^([+-]?)(\d+|0x[\da-f]+)$/i.exec(text) ?? [];
  if (!digits) throw new Error('expected a whole number, in decimal or after 0x');
  return sign === '-' ? -BigInt(digits) : BigInt(digits);
}

function* convertOperands(values: string[], { convert, keepsSpaces }: Conversion): Batches {
  for (const [index, value] of values.entries()) {
    try {
      yield `${convert(keepsSpaces ? value.trimEnd().replace(/^[^\S ]+/, '') : value.trim())}\n`;
    } catch (error) {
      throw new Error(`value ${index + 1}: ${messageOf(error as Error)}`, { cause: error });
    }
  }
}

/** A line's bytes are UTF-8, which only an ID's prefix has a use for. */
const asUtf8 = (text: string): string =>
  /[\x80-\xff]/.test(text) ? Buffer.from(text, 'latin1').toString() : text;

async function* convertLines(
  io: Io,
  input: Input,
  { convert, longest, keepsSpaces }: Conversion,
): Batches {
  const file = new TextFile(input.name);
  const limit = longest + LINE_ALLOWANCE;
  let line = 0;
  let lineStart = 0;
  function convertLine(text: string): string {
    const indent = text.search(keepsSpaces ? /[^\t-\r]/ : /[^\t-\r ]/);
    const start = lineStart + indent;
    line++;
    lineStart += text.length;
    const value = trimBlanksAtEnd(text).slice(indent);
    if (indent < 0 || value === '') return '';
    try {
      return `${convert(asUtf8(value))}\n`;
    } catch (error) {
      const at = error instanceof DecodeError ? error.position : 0;
      const place = { line, column: indent + at + 1 };
      if (error instanceof DecodeError) throw locatedError(file, place, error, start);
      throw new Error(`${describePlace(file, place)}: ${messageOf(error as Error)}`, {
        cause: error,
      });
    }
  }

  try {
    for await (const lines of readLines(file.characters(readChunks(io, input)), limit)) {
      let results = '';
      try {
        for (const text of lines) results += convertLine(text);
      } finally {
        yield results;
      }
    }
  } catch (error) {
    if (!(error instanceof LongLine)) throw error;
    const reason = `it is longer than the limit, ${limit} characters, which no value here needs`;
    throw new Error(`${file.name}, line ${line + 1}: ${reason}`, { cause: error });
  }
}

/**
 * Once the temporary file of `-o` exists, a signal must wait for the current value, and a huge one
 * takes seconds. So results for a file are held in memory up to this length.
 */
const MAX_HELD = 2 ** 24;

export async function writeBatches(batches: Batches, output: Output): Promise<void> {
  const isTemporary = !output.stream;
  let kept = '';
  for await (const batch of batches) {
    kept += batch;
    if (isTemporary) await yieldToSignals();
    if (isTemporary && kept.length < MAX_HELD) continue;
    output.write(kept);
    kept = '';
  }
  output.write(kept);
}

/** Converts the remaining operands or, if there are none, the lines of standard input. */
export function convertValues(io: Io, args: Arguments, conversion: Conversion): Promise<void> {
  const write = (batches: Batches, input?: Input): Promise<void> =>
    withOutput(io, args.text('output'), input?.stats, (output) => writeBatches(batches, output));
  if (args.operands.length > 0) return write(convertOperands(args.operands, conversion));
  return withInput(io, '-', (input) => write(convertLines(io, input, conversion), input));
}
