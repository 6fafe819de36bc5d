import { readFileSync } from 'node:fs';
import { Arguments } from '../arguments.js';
import { unknown } from '../failures.js';
import { allFormats } from '../formats/names.js';
import { OVERVIEW, TOPICS } from '../help-text.js';
import { print } from '../io/output.js';

export function printVersion(lead = ''): Promise<void> {
  // This file is built into dist/cli/.
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  return print(`${lead}${(JSON.parse(manifest) as { version: string }).version}\n`);
}

export async function helpCommand(argv: string[]): Promise<void> {
  const [topic = 'help'] = new Arguments(argv, {}).operands;
  const sections = topic === 'help' ? OVERVIEW : TOPICS.get(topic);
  if (!sections) throw unknown('command', topic, [...TOPICS.keys()]);
  const names = [...(await allFormats()).keys()].join(', ');
  const lines = names.replace(/(.{1,76})(?: |$)/g, '  $1\n');
  return print(sections.join('\n').replace('{names}\n', lines));
}
