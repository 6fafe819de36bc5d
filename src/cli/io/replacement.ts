import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, isAbsolute, sep } from 'node:path';
import type { Target } from './output.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** Where `path` leads, even through a link to a file that is not there yet. */
function followLinks(path: string): string {
  while (fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) {
    const link = fs.readlinkSync(path);
    // Not `join`, which would fold `..` away before the system has followed what precedes it.
    path = isAbsolute(link) ? link : dirname(path) + sep + link;
  }
  return path;
}

interface Draft {
  path: string;
  fd: number;
}

function createDraft(directory: string, mode: number): Draft {
  const path = `${directory}${sep}.data-encoding-${process.pid}-${Math.random().toString(36).slice(2)}`;
  return { path, fd: fs.openSync(path, 'wx+', mode) };
}

/** A draft that can be renamed over `existing` without a change of its links, owner or mode. */
function createTwin(destination: string, existing: fs.Stats): Draft | undefined {
  if (existing.nlink !== 1) return undefined;
  let draft: Draft | undefined;
  try {
    draft = createDraft(dirname(destination), 0o600);
    fs.fchownSync(draft.fd, existing.uid, existing.gid);
    fs.fchmodSync(draft.fd, existing.mode & 0o777);
    return draft;
  } catch {
    if (draft) fs.rmSync(draft.path);
    return undefined;
  }
}

/** Grows the file before it overwrites any of it, so that a full disk leaves it as it was. */
function copyOver(from: number, path: string): void {
  const to = fs.openSync(path, 'r+');
  const size = fs.fstatSync(from).size;
  const oldSize = fs.fstatSync(to).size;
  const buffer = Buffer.allocUnsafe(1 << 20);
  const copy = (at: number, end: number): void => {
    while (at < end)
      at += fs.writeSync(
        to,
        buffer,
        0,
        fs.readSync(from, buffer, 0, Math.min(buffer.length, end - at), at),
        at,
      );
  };
  try {
    copy(oldSize, size);
  } catch (error) {
    fs.ftruncateSync(to, oldSize);
    throw error;
  }
  copy(0, Math.min(oldSize, size));
  fs.ftruncateSync(to, size);
  fs.closeSync(to);
}

/** Collects output in a draft, which takes the place of the file at `path` only when it is whole. */
export function openReplacement(path: string, existing: fs.Stats | undefined): Target {
  if (existing) fs.accessSync(path, fs.constants.W_OK);
  // Listening first: a signal between the two steps would leave the draft behind.
  for (const signal of SIGNALS) process.once(signal, onSignal);
  const destination = followLinks(path);
  const sibling = existing
    ? createTwin(destination, existing)
    : createDraft(dirname(destination), 0o666);
  const draft = sibling ?? createDraft(tmpdir(), 0o600);

  const discard = (): void => fs.rmSync(draft.path, { force: true });
  function onSignal(signal: NodeJS.Signals): void {
    discard();
    process.kill(process.pid, signal);
  }
  function commit(): void {
    if (!sibling) return copyOver(draft.fd, path);
    if (existing) fs.fsyncSync(draft.fd);
    fs.closeSync(draft.fd);
    fs.renameSync(draft.path, destination);
  }
  return { fd: draft.fd, commit, discard };
}
