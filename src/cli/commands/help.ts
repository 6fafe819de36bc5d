import { Arguments } from '../arguments.js';
import { unknown } from '../failures.js';
import { allFormats } from '../formats/names.js';
import { OVERVIEW, TOPICS } from '../help-text.js';
import type { Io } from '../io/io.js';
import { print } from '../io/output.js';
import { readVersion } from '../version.js';

export const printVersion = (io: Io, lead = ''): Promise<void> =>
  print(io, `${lead}${readVersion()}\n`);

export async function helpCommand(argv: string[], io: Io): Promise<void> {
  const [topic = 'help'] = new Arguments(argv, {}).operands;
  const sections = topic === 'help' ? OVERVIEW : TOPICS.get(topic);
  if (!sections) throw unknown('command', topic, [...TOPICS.keys()]);
  const names = [...(await allFormats()).keys()].join(', ');
  const lines = names.replace(/(.{1,76})(?: |$)/g, '  $1\n');
  return print(io, sections.join('\n').replace('{names}\n', lines));
}
