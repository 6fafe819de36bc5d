import { createContext, runInContext } from 'node:vm';
import { build } from 'esbuild';
import { baseline, relaxed } from 'virtual:kernels';
import { inProject } from './declarations.js';

/** Mutants are in the source, so mutation testing bundles that as the build would. */
const fromSource = (entry) => ({
  entryPoints: [inProject('src/index.ts')],
  plugins: [
    {
      name: 'build',
      setup({ onResolve, onLoad }) {
        onResolve({ filter: /^virtual:kernels$/ }, ({ path }) => ({ path, namespace: 'virtual' }));
        onLoad({ filter: /./, namespace: 'virtual' }, () => ({
          contents: JSON.stringify({ baseline, relaxed }),
          loader: 'json',
        }));
        if (entry !== 'lite') return;
        onResolve({ filter: /\/available\.js$/ }, () => ({
          path: inProject('src/encoding/backends/available.lite.ts'),
        }));
      },
    },
  ],
});

async function bundle(entry) {
  const input = process.env.MUTATED_FOLDER
    ? fromSource(entry)
    : { entryPoints: [inProject(`dist/${entry}.js`)] };
  const { outputFiles } = await build({
    ...input,
    globalName: 'library',
    bundle: true,
    write: false,
  });
  return outputFiles[0].text;
}

/** For each entry, one script that leaves its exports in `library`, for a realm with no loader. */
export const SCRIPTS = (globalThis.entryScripts ??= {
  index: await bundle('index'),
  lite: await bundle('lite'),
});

/** A realm with `globals`, which runs `prelude` and then loads the entry. */
export function loadInRealm(entry, prelude = '', globals = {}) {
  const realm = createContext({ __stryker__: globalThis.__stryker__, ...globals });
  runInContext(prelude, realm);
  runInContext(SCRIPTS[entry], realm);
  return realm;
}
