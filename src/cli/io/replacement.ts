import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, sep } from 'node:path';
import { promisify } from 'node:util';
import { attempt } from '../../for-command.js';
import { writeAll } from './descriptors.js';
import type { Io } from './io.js';
import { cleanUpOnSignal, yieldToSignals } from './signals.js';
import type { Target } from './target.js';

interface TemporaryFile {
  path: string;
  /** Absent once the file is closed. */
  fd?: number;
  /** Whether it is in the folder of the file that it replaces. */
  isBeside: boolean;
}

function createTemporary(directory: string, mode: number, isBeside: boolean): TemporaryFile {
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
function copyOver(from: number, to: number): void {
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
}

/**
 * Collects output in a temporary file, which replaces the named one only when it is complete. It is
 * created at the first write, so that until then a signal needs no listener.
 */
export class Replacement implements Target {
  readonly #io: Io;
  readonly #path: string;
  readonly #existing: fs.Stats | undefined;
  #temporary: TemporaryFile | undefined;
  #stopListening: (() => void) | undefined;

  constructor(io: Io, path: string, existing: fs.Stats | undefined) {
    fs.accessSync(existing ? path : dirname(path), fs.constants.W_OK);
    this.#io = io;
    this.#path = path;
    this.#existing = existing;
  }

  write(data: Uint8Array | string): void {
    if (data.length > 0) writeAll(this.#openTemporary().fd!, data);
  }

  async commit(): Promise<void> {
    const temporary = this.#openTemporary();
    const { path, isBeside } = temporary;
    const fd = temporary.fd!;
    const existing = this.#existing;
    const canRename =
      !existing || (isBeside && existing.nlink === 1 && (await copyAttributes(this.#path, path)));
    if (existing) await promisify(fs.fsync)(fd);
    await yieldToSignals();
    if (canRename) {
      temporary.fd = undefined;
      fs.closeSync(fd);
      return fs.renameSync(path, this.#path);
    }
    const original = fs.openSync(this.#path, 'r+');
    try {
      copyOver(fd, original);
    } finally {
      fs.closeSync(original);
    }
  }

  close(): void {
    this.#removeTemporary();
    this.#stopListening?.();
    if (this.#temporary?.fd !== undefined) fs.closeSync(this.#temporary.fd);
  }

  #removeTemporary(): void {
    if (this.#temporary) fs.rmSync(this.#temporary.path, { force: true });
  }

  #openTemporary(): TemporaryFile {
    if (this.#temporary) return this.#temporary;
    // The listener comes first, as a signal between the two steps would leave the file behind.
    this.#stopListening ??= cleanUpOnSignal(this.#io, () => this.#removeTemporary());
    const folder = dirname(this.#path);
    this.#temporary = this.#existing
      ? (attempt(() => createTemporary(folder, 0o600, true)) ??
        createTemporary(tmpdir(), 0o600, false))
      : createTemporary(folder, 0o666, true);
    return this.#temporary;
  }
}
