// npm run playground:build -- [FOLDER]
import { cpSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const near = (path) => fileURLToPath(new URL(path, import.meta.url));

export const DEFAULT_FOLDER = near('../../site');

/** Every link in the page is relative, so the folder can be served under any path. */
export function buildPlayground(folder) {
  buildSync({ entryPoints: [near('main.js')], bundle: true, format: 'esm', outdir: folder });
  for (const file of ['index.html', 'style.css']) cpSync(near(file), join(folder, file));
  cpSync(near('../../LICENSE'), join(folder, 'licenses/data-encoding.txt'));
  cpSync(near('../../dist/licenses/noble-hashes.txt'), join(folder, 'licenses/noble-hashes.txt'));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  // npm runs a script in the project's root, wherever it was typed.
  const folder = resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? DEFAULT_FOLDER);
  buildPlayground(folder);
  console.log(`The playground is in ${folder}`);
}
