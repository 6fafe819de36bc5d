import { Arguments } from '../arguments.js';
import { FORMAT_OPTIONS, type Format } from '../formats/format.js';
import { ID_TYPES } from '../formats/id-types.js';
import { allFormats } from '../formats/names.js';
import type { Io } from '../io/io.js';
import { print } from '../io/output.js';

const SAMPLE = 'Hello?!';

const row = (name: string, kind: string, sample: string): string =>
  `${name.padEnd(24)}${kind.padEnd(12)}${sample}\n`;

function sampleOf(format: Format): string {
  let text = '';
  const coder = format.encoder(new Arguments(format.sample ?? [], FORMAT_OPTIONS))((piece) => {
    text += Buffer.from(piece).toString();
  });
  coder.push(Buffer.from(SAMPLE));
  coder.finish();
  return text.replaceAll('\r', '\\r').replaceAll('\n', '\\n');
}

export async function listCommand(argv: string[], io: Io): Promise<void> {
  new Arguments(argv, {}).end();
  const formats = [...(await allFormats())];
  const rows = [
    row('NAME', 'KIND', `SAMPLE OF "${SAMPLE}"`),
    ...formats.map(([name, format]) => row(name, format.kind, sampleOf(format))),
    ...[...ID_TYPES].map(([name, define]) => row(name, 'id --type', define('user').MAX)),
  ];
  return print(io, rows.join(''));
}
