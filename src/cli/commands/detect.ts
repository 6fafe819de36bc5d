import { attempt, CERTAIN, rankReadings, type RankedReading } from '../../for-command.js';
import { Arguments, OUTPUT_OPTION } from '../arguments.js';
import { trimBlanksAtEnd } from '../coders/coder.js';
import { gather, readChunks, refuseData, withInput, type Input } from '../io/input.js';
import type { Io } from '../io/io.js';
import { withOutput } from '../io/output.js';
import { TextFile } from '../io/text-file.js';
import { commandName } from '../terms.js';

const LIMIT = { length: 2 ** 24, description: '16 MiB, the most that detect reads' };

const PREVIEW_CHARACTERS = 40;
const PREVIEW_BYTES = 20;
const LABEL_CHARACTERS = 40;

/** What could command a terminal, reorder a line, or hide in one. Tabs and line breaks are escaped. */
const UNSAFE = /[^\t\n\r\P{C}]|[\p{Zl}\p{Zp}]/u;

async function readText(io: Io, input: Input): Promise<Buffer> {
  const characters = new TextFile(input.name, { keepsNonAscii: true }).characters(
    readChunks(io, input),
  );
  for await (const text of gather(input, characters, LIMIT)) return text;
  return Buffer.alloc(0);
}

/** Line breaks belong to the file, and so do blanks around lines, unless they are base45's. */
function readingsOf(saved: Buffer): RankedReading[] {
  const rank = (text: string): RankedReading[] => rankReadings(Buffer.from(text, 'latin1'));
  const text = saved.toString('latin1');
  const asSaved = rank(text);
  const framed = asSaved.filter(({ name, cost }) => cost === CERTAIN && /PEM|URL/.test(name));
  if (framed.length > 0) return framed;
  const lines = text.split(/[\r\n]+/);
  const [joined, trimmed] = [lines.join(''), lines.map(trimBlanks).join('')];
  // Hex is judged by its own lines, as joining them would hide a dump's offsets.
  const isHex = ({ name }: RankedReading): boolean => name === 'HEX';
  const isSpaced = trimmed.includes(' ');
  const readings = isSpaced
    ? [...asSaved.filter(isHex), ...rank(trimmed).filter((one) => !isHex(one))]
    : rank(trimmed);
  if (joined === trimmed) return readings;
  const isBase45 = ({ name }: RankedReading): boolean => name === 'BASE45';
  const merged = [...readings.filter((one) => !isBase45(one)), ...rank(joined).filter(isBase45)];
  return merged.sort((a, b) => a.cost - b.cost);
}

const trimBlanks = (line: string): string => trimBlanksAtEnd(line).replace(/^[\t-\r ]+/, '');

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

const cellsOf = ({ name, label, bytes, areWords }: RankedReading): string[] => [
  commandName(name) + (areWords ? ' --words' : ''),
  shorten(label || '-', LABEL_CHARACTERS),
  `${bytes.length}`,
  preview(bytes),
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
      const readings = readingsOf(await readText(io, input));
      if (readings.length === 0) throw new Error(`no common format reads ${input.name}`);
      output.write(tabulate(readings.map(cellsOf)));
    }),
  );
}
