// npm run playground:build -- [FOLDER]
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const near = (path) => fileURLToPath(new URL(path, import.meta.url));

export const DEFAULT_FOLDER = near('../../site');

/**
 * The page uses the unpublished parts of detection, as the command does, so it is built from the
 * source. It takes the back ends of `lite`, which need no compiler.
 */
const liteSource = {
  name: 'lite-source',
  setup({ onResolve }) {
    onResolve({ filter: /^data-encoding$/ }, () => ({ path: near('../../src/index.ts') }));
    onResolve({ filter: /\/available\.js$/ }, () => ({
      path: near('../../src/encoding/backends/available.lite.ts'),
    }));
  },
};

/**
 * Every link in the page is relative, so the folder can be served under any path. Only in the site
 * has it a manual to link to.
 */
export async function buildPlayground(folder, { isInSite = false } = {}) {
  const options = { bundle: true, format: 'esm', target: 'es2022', plugins: [liteSource] };
  await build({ ...options, entryPoints: [near('main.js')], outdir: folder });
  const page = readFileSync(near('index.html'), 'utf8');
  writeFileSync(join(folder, 'index.html'), isInSite ? page : page.replace(/<nav.*<\/nav>/s, ''));
  cpSync(near('style.css'), join(folder, 'style.css'));
  cpSync(near('../../LICENSE'), join(folder, 'licenses/data-encoding.txt'));
  cpSync(near('../../dist/licenses'), join(folder, 'licenses'), { recursive: true });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  // npm runs a script in the project's root, wherever it was typed.
  const folder = resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? DEFAULT_FOLDER);
  await buildPlayground(folder);
  console.log(`The playground is in ${folder}`);
}
