import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
export const tool = (path) => join(ROOT, 'spec/external/runtimes/node_modules', path);

/** What `npm run` exports would make a nested npm act on this project. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(config_local_prefix|package|lifecycle)/.test(name),
  ),
);

/** The output of a program that must succeed. */
export function exec(cwd, program, ...args) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env,
    encoding: 'utf8',
  });
  if (status !== 0) throw error ?? new Error(`${program} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** A user's project, outside the checkout, with the package installed from `source`. */
export function createConsumer(parent, source) {
  const directory = mkdtempSync(join(parent, 'consumer-'));
  writeFileSync(join(directory, 'package.json'), '{ "private": true }');
  exec(directory, 'npm', 'install', '--no-audit', '--no-fund', source);
  return directory;
}

/** Packs the current build once, and installs it for all the tests. */
export function setup({ provide }) {
  const scratch = mkdtempSync(join(tmpdir(), 'data-encoding-'));
  mkdirSync(join(scratch, 'pack'));
  const name = exec(ROOT, 'npm', 'pack', '--silent', '--pack-destination', join(scratch, 'pack'));
  const tarball = join(scratch, 'pack', name.trim());
  const consumer = createConsumer(scratch, tarball);
  symlinkSync(join(ROOT, 'node_modules/fast-check'), join(consumer, 'node_modules/fast-check'));
  provide('paths', { scratch, tarball, consumer });
  return () => rmSync(scratch, { recursive: true });
}
