import {
  attempt,
  findNearMiss,
  rankPasted,
  rankReadings,
  translateHint,
  withHint,
  type RankedReading,
} from '../../for-command.js';
import { Arguments, OUTPUT_OPTION } from '../arguments.js';
import { gather, readChunks, refuseData, withInput, type Input } from '../io/input.js';
import type { Io } from '../io/io.js';
import { withOutput } from '../io/output.js';
import { TextFile } from '../io/text-file.js';
import { commandName, messageOf } from '../terms.js';

const LIMIT = { length: 2 ** 24, description: '16 MiB, the most that detect reads' };

const PREVIEW_CHARACTERS = 40;
const PREVIEW_BYTES = 20;
const LABEL_CHARACTERS = 40;

/** What could command a terminal, reorder a line, or hide in one. Tabs and line breaks are escaped. */
const UNSAFE = /[^\t\n\r\P{C}]|[\p{Zl}\p{Zp}]/u;

async function readText(io: Io, input: Input, file: TextFile): Promise<string> {
  const characters = file.characters(readChunks(io, input));
  for await (const text of gather(input, characters, LIMIT)) return text.toString('latin1');
  return '';
}

/** Each character of `text` stands for a byte, which matters in the body of a data URL. */
const readingsOf = (text: string): RankedReading[] =>
  rankPasted(text, (part) => rankReadings(Buffer.from(part, 'latin1')));

/** What the text seems meant to be, with the command's names and the file's own offsets. */
function describeNearMiss(file: TextFile, text: string): string | undefined {
  const nearMiss = findNearMiss(text);
  if (!nearMiss) return undefined;
  const hint = translateHint(nearMiss.hint, { position: (at) => file.offsetOf(at) });
  return `${file.name} ${messageOf(withHint(hint, Error))}`;
}

function shorten(text: string, most: number): string {
  const characters = Array.from(text.slice(0, most * 2 + 1));
  return characters.length > most ? `${characters.slice(0, most).join('')}…` : text;
}

function preview(bytes: Uint8Array): string {
  const text = attempt(() =>
    new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes),
  );
  if (text !== undefined && !UNSAFE.test(text))
    return JSON.stringify(shorten(text, PREVIEW_CHARACTERS));
  return shorten(
    Buffer.from(bytes.subarray(0, PREVIEW_BYTES + 1)).toString('hex'),
    PREVIEW_BYTES * 2,
  );
}

/** The name that `decode` takes, or for an ID, `id --type`. */
const nameOf = ({ name, areWords }: RankedReading): string =>
  name === 'defineTypeId' ? 'typeid' : commandName(name) + (areWords ? ' --words' : '');

const labelOf = ({ label = '', time }: RankedReading): string =>
  [shorten(label, LABEL_CHARACTERS), time?.toISOString()].filter(Boolean).join(' ') || '-';

const cellsOf = (reading: RankedReading): string[] => [
  nameOf(reading),
  labelOf(reading),
  `${reading.bytes.length}`,
  preview(reading.bytes),
];

function tabulate(rows: string[][]): string {
  const widthOf = (column: number): number =>
    rows.reduce((widest, row) => Math.max(widest, row[column]!.length), 0);
  const widths = [widthOf(0), widthOf(1), widthOf(2), 0];
  return rows
    .map((row) => `${row.map((cell, i) => cell.padEnd(widths[i]!)).join('  ')}\n`)
    .join('');
}

export function detectCommand(argv: string[], io: Io): Promise<void> {
  const args = new Arguments(argv, OUTPUT_OPTION);
  const path = args.operands.shift();
  args.end();
  refuseData(path);
  return withInput(io, path, (input) =>
    withOutput(io, args.text('output'), input.stats, async (output) => {
      const file = new TextFile(input.name, { keepsNonAscii: true });
      const text = await readText(io, input, file);
      const readings = readingsOf(text);
      const nearMiss = describeNearMiss(file, text);
      if (readings.length === 0)
        throw new Error(nearMiss ?? `no common format reads ${input.name}`);
      // Scripts take each line of the output for a reading, so this goes beside it.
      if (nearMiss) io.stderr.writeSync(`data-encoding: ${nearMiss}\n`);
      output.write(tabulate(readings.map(cellsOf)));
    }),
  );
}
