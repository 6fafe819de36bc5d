import { basename } from 'node:path';
import { ClosedPipe, HelpWanted, unknown, UsageError } from './failures.js';
import { writeAll } from './io/descriptors.js';
import { commandName, messageOf } from './terms.js';

type Command = (argv: string[]) => Promise<void>;

/** People run this in loops, so each command loads its own code and no other. */
const COMMANDS = new Map<string, () => Promise<Command>>([
  ['encode', async () => (await import('./commands/files.js')).encodeCommand],
  ['decode', async () => (await import('./commands/files.js')).decodeCommand],
  ['detect', async () => (await import('./commands/detect.js')).detectCommand],
  ['spec', async () => (await import('./commands/spec.js')).specCommand],
  ['list', async () => (await import('./commands/list.js')).listCommand],
  ['int', async () => (await import('./commands/int.js')).intCommand],
  ['id', async () => (await import('./commands/id.js')).idCommand],
  ['help', async () => (await import('./commands/help.js')).helpCommand],
]);

const GNU_PROGRAMS = ['base64', 'base32', 'basenc'];

/** How a run ends for bad usage, and when its reader has gone. Any other failure is 1. */
const OWN_STATUSES = { usage: 2, closedPipe: 0 };
const GNU_STATUSES = { usage: 1, closedPipe: 141 };

const loadHelp = () => import('./commands/help.js');

async function runOwn(argv: string[]): Promise<void> {
  const [first = '-', ...rest] = argv;
  if (['--version', '-v', '-V'].includes(first)) return (await loadHelp()).printVersion();
  const load = COMMANDS.get(first);
  if (!load && !first.startsWith('-')) {
    const { allFormats } = await import('./formats/names.js');
    if ((await allFormats()).has(commandName(first))) {
      throw new UsageError(
        `${first} is an encoding, not a command; use encode ${first} or decode ${first}`,
      );
    }
    throw unknown('command', first, [...COMMANDS.keys(), ...GNU_PROGRAMS]);
  }
  try {
    if (load) await load().then((command) => command(rest));
    else await (await import('./commands/rust.js')).rustCommand(argv);
  } catch (error) {
    if (!(error instanceof HelpWanted)) throw error;
    await (await loadHelp()).helpCommand(load ? [first] : []);
  }
}

async function runGnu([program, ...argv]: string[]): Promise<void> {
  const { gnuCommand } = await import('./commands/gnu.js');
  const wanted = await gnuCommand(program!, argv);
  if (wanted === 'help') await (await loadHelp()).helpCommand([program!]);
  if (wanted === 'version') await (await loadHelp()).printVersion(`${program} (data-encoding) `);
}

function complain(name: string, error: Error): void {
  // A file's name or contents may bring line breaks and terminal codes into a message.
  const message = messageOf(error).replace(/[\p{Cc}\p{Bidi_Control}]+/gu, ' ');
  try {
    writeAll(2, `${name}: ${message}\n`);
  } catch {
    // With standard error closed, the exit status is all that is left to tell.
  }
}

async function main(invokedAs: string, given: string[]): Promise<void> {
  const isLink = GNU_PROGRAMS.includes(invokedAs);
  const argv = isLink ? [invokedAs, ...given] : given;
  const isGnu = GNU_PROGRAMS.includes(argv[0] ?? '');
  try {
    await (isGnu ? runGnu(argv) : runOwn(argv));
  } catch (error) {
    const statuses = isGnu ? GNU_STATUSES : OWN_STATUSES;
    if (error instanceof ClosedPipe) {
      process.exitCode = statuses.closedPipe;
      return;
    }
    process.exitCode = error instanceof UsageError ? statuses.usage : 1;
    complain(isLink ? invokedAs : 'data-encoding', error as Error);
  }
}

void main(basename(process.argv[1] ?? ''), process.argv.slice(2));
