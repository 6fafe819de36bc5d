import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { dts } from 'rollup-plugin-dts';
import esbuild from 'rollup-plugin-esbuild';

async function compileKernels(features) {
  const { main } = await import('assemblyscript/asc');
  const baseDir = fileURLToPath(new URL('src/backends', import.meta.url));
  // Six pages are WORKSPACE_SIZE, and can never grow.
  const options = `-O3 --shrinkLevel 1 --enable ${features} --runtime stub --initialMemory 6 --maximumMemory 6`;
  let binary;
  const { error, stderr } = await main(
    ['simd/kernels/index.ts', '--baseDir', baseDir, '-o', 'kernels.wasm', ...options.split(' ')],
    { writeFile: (_, contents) => void (binary = Buffer.from(contents)) },
  );
  if (error) throw new Error(`the kernels do not compile:\n${stderr}`);
  return binary;
}

let binaries;

async function kernelBinaries() {
  binaries ??= {
    baseline: await compileKernels('simd'),
    relaxed: await compileKernels('simd,relaxed-simd'),
  };
  return binaries;
}

/**
 * Serves `virtual:kernels`. The tests use this plugin too. In hexadecimal, unlike base64, gzip finds
 * all that the two modules share.
 */
export const kernels = () => ({
  name: 'kernels',
  resolveId: (id) => (id === 'virtual:kernels' ? `\0${id}` : null),
  async load(id) {
    if (id !== '\0virtual:kernels') return null;
    return Object.entries(await kernelBinaries())
      .map(([name, binary]) => `export const ${name} = '${binary.toString('hex')}';`)
      .join('\n');
  },
});

/** Writes the kernels as files beside the bundle, which imports them. */
const kernelFiles = () => ({
  name: 'kernel-files',
  resolveId: (id) =>
    /^virtual:.*\.wasm$/.test(id) ? { id: id.replace('virtual:', './'), external: true } : null,
  async generateBundle() {
    const { baseline, relaxed } = await kernelBinaries();
    this.emitFile({ type: 'asset', fileName: 'kernels.wasm', source: baseline });
    this.emitFile({ type: 'asset', fileName: 'kernels-relaxed.wasm', source: relaxed });
  },
});

/** Puts `name.variant.ts` in the place of `name.ts`. */
const swap = (name, variant) => ({
  name: `${name}-for-${variant}`,
  resolveId(id, importer) {
    if (!id.endsWith(`/${name}.js`)) return null;
    return this.resolve(id.replace(/js$/, `${variant}.js`), importer);
  },
});

/** Writes the licence of each package that a bundle holds code of to `dist/licenses/`. */
const licences = () => ({
  name: 'licences',
  generateBundle(_, bundle) {
    const ids = Object.values(bundle).flatMap(({ moduleIds = [] }) => moduleIds);
    const folders = ids.map((id) => /^.*node_modules[\\/](@.+?[\\/])?[^\\/]+/.exec(id)?.[0]);
    for (const folder of new Set(folders.filter(Boolean))) {
      const { name } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
      const fileName = `licenses/${name.replace('@', '').replace('/', '-')}.txt`;
      this.emitFile({ type: 'asset', fileName, source: readFileSync(`${folder}/LICENSE`) });
    }
  },
});

const SHEBANG = '#!/usr/bin/env node';

/** Writes `dist/cli.js`, the path that scripts know the command by, and lets both files run. */
const launcher = () => ({
  name: 'launcher',
  buildStart: () => rmSync('dist/cli', { recursive: true, force: true }),
  generateBundle() {
    const source = `${SHEBANG}
import { createRequire } from 'node:module';
createRequire(import.meta.url)('./cli/main.cjs');
`;
    this.emitFile({ type: 'asset', fileName: 'cli.js', source });
  },
  writeBundle() {
    for (const file of ['dist/cli.js', 'dist/cli/main.cjs']) chmodSync(file, 0o755);
  },
});

const typescript = () => [esbuild({ target: 'es2022' }), nodeResolve(), licences()];

const esm = (name) => ({ file: `dist/${name}.js`, sourcemap: true });
const cjs = (name) => ({ file: `dist/${name}.cjs`, format: 'cjs', sourcemap: true });
const declarations = (name) => [{ file: `dist/${name}.d.ts` }, { file: `dist/${name}.d.cts` }];

const library = (name, variants, formats = [esm, cjs]) => ({
  input: 'src/index.ts',
  plugins: [...variants, kernels(), typescript()],
  output: formats.map((format) => format(name)),
});

const withoutBuffer = () => swap('buffer', 'browser');
const withoutSimd = () => swap('simd', 'lite');

/** The kit imports the package by name, so it switches the back ends of its user's own copy. */
const kit = (plugin) => ({
  input: 'src/testing/index.ts',
  external: ['fast-check'],
  plugins: [
    {
      name: 'self',
      resolveId: (id) => (id === '../index.js' ? { id: 'data-encoding', external: true } : null),
    },
    plugin,
  ],
});

export default [
  library('index', []),
  library('browser', [withoutBuffer()]),
  library('workerd', [withoutBuffer(), swap('module', 'workerd'), kernelFiles()], [esm]),
  library('lite', [withoutSimd()]),
  library('lite-browser', [withoutSimd(), withoutBuffer()]),
  { input: 'src/index.ts', plugins: [dts()], output: declarations('index') },
  { ...kit(typescript()), output: [esm('testing'), cjs('testing')] },
  { ...kit(dts()), output: declarations('testing') },
  {
    input: 'src/cli/main.ts',
    external: /^node:/,
    plugins: [kernels(), typescript(), launcher()],
    // Node starts CommonJS several milliseconds sooner than an ES module.
    output: {
      dir: 'dist',
      format: 'cjs',
      entryFileNames: 'cli/[name].cjs',
      chunkFileNames: 'cli/[name].cjs',

      dynamicImportInCjs: false,
      generatedCode: 'es2015',
      sourcemap: true,
      banner: ({ isEntry }) => (isEntry ? SHEBANG : ''),
    },
  },
];
