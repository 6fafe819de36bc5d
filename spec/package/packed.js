// The package as a user gets it from `npm pack`.

import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { inProject } from '../support/declarations.js';

/** Packs the project, and unpacks the result in `target`. */
export function unpackInto(target) {
  // This packs a copy without scripts, as they would build again while other tests read dist/.
  const source = mkdtempSync(join(tmpdir(), 'data-encoding-pack-'));
  try {
    const filter = (path) => basename(path) !== 'node_modules';
    for (const name of ['dist', 'docs', 'README.md', 'LICENSE'])
      cpSync(inProject(name), join(source, name), { recursive: true, filter });
    const manifest = JSON.parse(readFileSync(inProject('package.json'), 'utf8'));
    writeFileSync(join(source, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
    const options = { cwd: source, encoding: 'utf8' };
    const tarball = execFileSync('npm', ['pack', '--silent'], options).trim();
    mkdirSync(target, { recursive: true });
    execFileSync('tar', ['-xzf', tarball, '-C', target, '--strip-components=1'], options);
  } finally {
    rmSync(source, { recursive: true });
  }
}
