// What `int` and `id` share: values from the command line or from lines, and one result a line.

import { DecodeError } from '../codec/decode-error.js';
import type { Arguments } from './arguments.js';
import { openInput, readChunks } from './io/input.js';
import { describePlace, locatedError } from './io/locator.js';
import { withOutput, type Output } from './io/output.js';
import { TextFile } from './io/text-file.js';

type Convert = (value: string) => string | bigint;

/** `-5`, or an ID that starts with a dash. The two short options are only ever written alone. */
export const isDashedValue = (arg: string): boolean =>
  /^-[^-]/.test(arg) && arg !== '-h' && arg !== '-o';

export function parseInteger(text: string): bigint {
  const [, sign, digits] = /^([+-]?)(\d+|0x[\da-f]+)$/i.exec(text) ?? [];
  if (!digits) throw new Error('expected a whole number, in decimal or after 0x');
  return sign === '-' ? -BigInt(digits) : BigInt(digits);
}

function convertOperands(values: string[], convert: Convert, output: Output): void {
  values.forEach((value, index) => {
    let result;
    try {
      result = convert(value.trim());
    } catch (error) {
      throw new Error(`value ${index + 1}: ${(error as Error).message}`, { cause: error });
    }
    output.write(`${result}\n`);
  });
}

async function convertLines(
  file: TextFile,
  chunks: AsyncIterable<Uint8Array>,
  convert: Convert,
  output: Output,
): Promise<void> {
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
      if (error instanceof DecodeError) throw locatedError(file, place, error, start + at);
      throw new Error(`${describePlace(file, place)}: ${(error as Error).message}`, {
        cause: error,
      });
    }
  }

  let unfinished = '';
  for await (const chunk of file.characters(chunks)) {
    // Each line keeps its end. A last CR waits, as it may be half of a CRLF.
    const waiting = unfinished.endsWith('\r') ? '\r' : '';
    const lines = (waiting + Buffer.from(chunk).toString('latin1')).split(/(?<=\n|\r(?!\n))/);
    lines[0] = (waiting ? unfinished.slice(0, -1) : unfinished) + lines[0];
    unfinished = chunk.at(-1) === 10 ? '' : lines.pop()!;
    let results = '';
    try {
      for (const text of lines) results += convertLine(text);
    } finally {
      output.write(results);
    }
  }
  output.write(convertLine(unfinished));
}

/** Converts the remaining operands or, if there are none, the lines of standard input. */
export function convertValues(args: Arguments, convert: Convert): Promise<void> {
  const input = args.operands.length ? undefined : openInput();
  return withOutput(args.text('output'), input?.stats, (output) =>
    input
      ? convertLines(new TextFile(input.name, false, true), readChunks(input), convert, output)
      : convertOperands(args.operands, convert, output),
  );
}
