// Earlier releases, built from this repository's history, so that a loss of speed shows.

import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

export const LAST_RELEASE = 'a0a56bf';

/** The topic `recovered`, and the time to import, are held to this one. */
export const FASTER_RELEASE = 'a9efe18';

function build(commit, folder) {
  const archive = spawnSync('git', ['archive', commit], { cwd: ROOT, maxBuffer: 2 ** 28 });
  if (archive.status !== 0) return false;
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-x', '-C', folder], { input: archive.stdout });
  execFileSync('npx', ['rollup', '-c', '--silent'], { cwd: folder });
  return true;
}

/**
 * The folder of `commit`, built, or `undefined` if the history lacks it. It has a copy of today's
 * cases, in which `data-encoding` is then that release.
 */
export function releaseFolder(commit) {
  const folder = join(ROOT, 'reports/releases', commit);
  if (!existsSync(join(folder, 'dist')) && !build(commit, folder)) return undefined;
  for (const name of ['bench', 'spec'])
    rmSync(join(folder, name), { recursive: true, force: true });
  cpSync(join(ROOT, 'bench'), join(folder, 'bench'), { recursive: true });
  symlinkSync(join(ROOT, 'spec'), join(folder, 'spec'));
  return folder;
}
