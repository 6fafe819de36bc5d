import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, sep } from 'node:path';
import { promisify } from 'node:util';
import { attempt } from '../../for-command.js';
import { writeAll } from './descriptors.js';
import { cleanUpOnSignal, hearSignals } from './signals.js';
import type { Target } from './target.js';

interface Draft {
  path: string;
  fd: number;
  isBeside: boolean;
}

function createDraft(directory: string, mode: number, isBeside: boolean): Draft {
  const name = `.data-encoding-${process.pid}-${Math.random().toString(36).slice(2)}`;
  const path = directory + sep + name;
  return { path, fd: fs.openSync(path, 'wx+', mode), isBeside };
}

/** Node cannot read an ACL or extended attributes. GNU cp can, and says if it could not keep all. */
async function copyAttributes(from: string, to: string): Promise<boolean> {
  if (process.platform !== 'linux') return false;
  const { spawnSync } = await import('node:child_process');
  const options = ['--attributes-only', '--preserve=mode,ownership,xattr', '--'];
  return spawnSync('/bin/cp', [...options, from, to], { stdio: 'ignore' }).status === 0;
}

function copyRange(from: number, to: number, start: number, end: number): void {
  const buffer = Buffer.allocUnsafe(2 ** 20);
  for (let at = start; at < end;) {
    const length = fs.readSync(from, buffer, 0, Math.min(buffer.length, end - at), at);
    at += fs.writeSync(to, buffer, 0, length, at);
  }
}

/** Grows the file before it overwrites any of it, so that a full disk leaves it as it was. */
function copyOver(from: number, path: string): void {
  const to = fs.openSync(path, 'r+');
  const { size } = fs.fstatSync(from);
  const old = fs.fstatSync(to);
  try {
    copyRange(from, to, old.size, size);
  } catch (error) {
    fs.ftruncateSync(to, old.size);
    throw error;
  }
  copyRange(from, to, 0, Math.min(old.size, size));
  fs.ftruncateSync(to, size);
  // Writing clears setuid and setgid, which only the owner may set again.
  attempt(() => fs.fchmodSync(to, old.mode));
  fs.closeSync(to);
}

/**
 * Collects output in a draft, which takes the place of a file only when it is whole. The draft is
 * made at the first write, so that until then a signal needs no listener.
 */
export class Replacement implements Target {
  readonly #path: string;
  readonly #existing: fs.Stats | undefined;
  #draft: Draft | undefined;

  constructor(path: string, existing: fs.Stats | undefined) {
    fs.accessSync(existing ? path : dirname(path), fs.constants.W_OK);
    this.#path = path;
    this.#existing = existing;
  }

  write(data: Uint8Array | string): void {
    if (data.length > 0) writeAll(this.#openDraft().fd, data);
  }

  async commit(): Promise<void> {
    const draft = this.#openDraft();
    const existing = this.#existing;
    const canRename =
      !existing ||
      (draft.isBeside && existing.nlink === 1 && (await copyAttributes(this.#path, draft.path)));
    if (existing) await promisify(fs.fsync)(draft.fd);
    await hearSignals();
    if (!canRename) return copyOver(draft.fd, this.#path);
    fs.closeSync(draft.fd);
    fs.renameSync(draft.path, this.#path);
  }

  discard(): void {
    if (this.#draft) fs.rmSync(this.#draft.path, { force: true });
  }

  #openDraft(): Draft {
    if (this.#draft) return this.#draft;
    // Listening first: a signal between the two steps would leave the draft behind.
    cleanUpOnSignal(() => this.discard());
    const folder = dirname(this.#path);
    this.#draft = this.#existing
      ? (attempt(() => createDraft(folder, 0o600, true)) ?? createDraft(tmpdir(), 0o600, false))
      : createDraft(folder, 0o666, true);
    return this.#draft;
  }
}
