import { lstatSync, readFileSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, sep } from 'node:path';
import { attempt } from '../../for-command.js';

/** What Node puts in an argument or a link for bytes that are not UTF-8. */
const REPLACEMENT = '\ufffd';

/** The bytes of `path` on `line`, a command line as /proc gives it, if they are not UTF-8. */
export function findOnCommandLine(path: string, line: string): Buffer | undefined {
  for (const argument of line.split('\0')) {
    const bytes = Buffer.from(argument, 'latin1');
    const text = bytes.toString();
    // An option's name may come before it, and is ASCII.
    const isMatch = text === path || (text.startsWith('-') && text.endsWith(path));
    const raw = bytes.subarray(text.length - path.length);
    if (isMatch && !raw.equals(Buffer.from(path))) return raw;
  }
  return undefined;
}

/** Node passes arguments as strings. Only Linux tells what their bytes were. */
function findRawArgument(path: string): Buffer | undefined {
  if (!path.includes(REPLACEMENT)) return undefined;
  return findOnCommandLine(path, attempt(() => readFileSync('/proc/self/cmdline', 'latin1')) ?? '');
}

export const asTyped = (path: string): string | Buffer => findRawArgument(path) ?? path;

const NOT_UTF8 = "its name is not UTF-8; use the shell's > instead";

/** The system's own limit. */
const MAX_LINKS = 40;

function readLink(path: string): string {
  const bytes = readlinkSync(path, 'buffer');
  const link = bytes.toString();
  if (!bytes.equals(Buffer.from(link))) throw new Error(NOT_UTF8);
  // Not `join`, which would fold `..` away before the system has followed what precedes it.
  return isAbsolute(link) ? link : dirname(path) + sep + link;
}

/** Where writing to a path leads: to a file's own name, or to a descriptor that is already open. */
export type Destination = { path: string } | { descriptor: number; isOwn: boolean };

function asDescriptor(path: string): Destination | undefined {
  if (!/^\d+$/.test(basename(path))) return undefined;
  const folder = attempt(() => realpathSync.native(dirname(path))) ?? '';
  const match = /^\/(?:dev|proc\/(\d+)(?:\/task\/\d+)?)\/fd$/.exec(folder);
  if (!match) return undefined;
  const isOwn = match[1] === undefined || match[1] === readlinkSync('/proc/self');
  return { descriptor: Number(basename(path)), isOwn };
}

/** Follows links, even to a file that is not there yet. */
export function findDestination(given: string): Destination {
  if (findRawArgument(given)) throw new Error(NOT_UTF8);
  let path = given;
  for (let links = 0; links <= MAX_LINKS; links++) {
    const descriptor = asDescriptor(path);
    if (descriptor) return descriptor;
    if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return { path };
    path = readLink(path);
  }
  throw new Error('too many symbolic links');
}
