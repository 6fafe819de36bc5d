import { ClosedPipe, HelpWanted, unknown, UsageError } from './failures.js';
import type { Io } from './io/io.js';
import { report } from './io/report.js';
import { commandName, messageOf } from './terms.js';

type Command = (argv: string[], io: Io) => Promise<void>;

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

async function runOwn(argv: string[], io: Io): Promise<void> {
  const [first = '-', ...rest] = argv;
  if (['--version', '-v', '-V'].includes(first)) return (await loadHelp()).printVersion(io);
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
    if (load) await load().then((command) => command(rest, io));
    else await (await import('./commands/rust.js')).rustCommand(argv, io);
  } catch (error) {
    if (!(error instanceof HelpWanted)) throw error;
    await (await loadHelp()).helpCommand(load ? [first] : [], io);
  }
}

async function runGnu([program, ...argv]: string[], io: Io): Promise<void> {
  const { gnuCommand } = await import('./commands/gnu.js');
  const wanted = await gnuCommand(program!, argv, io);
  if (wanted === 'help') await (await loadHelp()).helpCommand([program!], io);
  if (wanted === 'version')
    await (await loadHelp()).printVersion(io, `${program} (data-encoding) `);
}

/**
 * Runs the command with the arguments `args`, and returns its exit status. A failure is reported on
 * `io.stderr`, never thrown. The run leaves no file open and no signal listener behind.
 */
export async function run(args: string[], io: Io): Promise<number> {
  const isLink = GNU_PROGRAMS.includes(io.programName);
  const argv = isLink ? [io.programName, ...args] : args;
  const isGnu = GNU_PROGRAMS.includes(argv[0] ?? '');
  io.useSimd(false);
  try {
    await (isGnu ? runGnu(argv, io) : runOwn(argv, io));
    return 0;
  } catch (error) {
    const statuses = isGnu ? GNU_STATUSES : OWN_STATUSES;
    if (error instanceof ClosedPipe) return statuses.closedPipe;
    report(io, messageOf(error as Error), isLink ? io.programName : undefined);
    return error instanceof UsageError ? statuses.usage : 1;
  }
}
