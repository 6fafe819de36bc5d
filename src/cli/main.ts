import { readFileSync } from 'node:fs';
import { HelpWanted } from './arguments.js';
import { listCommand, specCommand } from './commands/describe.js';
import { decodeCommand, encodeCommand } from './commands/files.js';
import { idCommand } from './commands/id.js';
import { intCommand } from './commands/int.js';
import { rustCommand } from './commands/rust.js';
import { ClosedPipe, UsageError } from './failures.js';
import { HELP } from './help.js';
import { print, writeAll } from './io/output.js';
import { unknown } from './suggest.js';

const COMMANDS = new Map<string, (argv: string[]) => Promise<void>>([
  ['encode', encodeCommand],
  ['decode', decodeCommand],
  ['spec', specCommand],
  ['list', listCommand],
  ['int', intCommand],
  ['id', idCommand],
  ['help', () => print(HELP)],
]);

function printVersion(): Promise<void> {
  // This file is built to dist/cli.js.
  const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8');
  return print(`${(JSON.parse(manifest) as { version: string }).version}\n`);
}

async function dispatch(argv: string[]): Promise<void> {
  const [first = '-', ...rest] = argv;
  if (['--version', '-v', '-V'].includes(first)) return printVersion();
  const command = COMMANDS.get(first);
  if (!command && !first.startsWith('-')) throw unknown('command', first, [...COMMANDS.keys()]);
  try {
    await (command ? command(rest) : rustCommand(argv));
  } catch (error) {
    if (!(error instanceof HelpWanted)) throw error;
    await print(HELP);
  }
}

try {
  await dispatch(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof ClosedPipe)) {
    process.exitCode = error instanceof UsageError ? 2 : 1;
    // A file's name or contents may bring line breaks and terminal codes into a message.
    const message = (error as Error).message.replace(/\p{Cc}+/gu, ' ');
    try {
      writeAll(2, `data-encoding: ${message}\n`);
    } catch {
      // With standard error closed, the exit status is all that is left to tell.
    }
  }
}
