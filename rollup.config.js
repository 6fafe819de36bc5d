import { fileURLToPath } from 'node:url';
import { dts } from 'rollup-plugin-dts';
import esbuild from 'rollup-plugin-esbuild';
import { minify } from 'terser';

let compiled;

async function compileKernels() {
  const { main } = await import('assemblyscript/asc');
  const baseDir = fileURLToPath(new URL('src/backends', import.meta.url));
  // Six pages are WORKSPACE_SIZE, and can never grow.
  const options = `-Oz --converge --enable simd --runtime stub --initialMemory 6 --maximumMemory 6`;
  let binary;
  const { error, stderr } = await main(
    ['simd/kernels/index.ts', '--baseDir', baseDir, '-o', 'kernels.wasm', ...options.split(' ')],
    { writeFile: (_, contents) => void (binary = contents) },
  );
  if (error) throw new Error(`the kernels do not compile:\n${stderr}`);
  return binary;
}

/** Makes the commonest bytes of WebAssembly printable, which gzips far better than base64. */
const MIRROR = 116;

/** Serves `virtual:kernels`. The tests use this plugin too. */
export const kernels = () => ({
  name: 'kernels',
  resolveId: (id) => (id === 'virtual:kernels' ? `\0${id}` : null),
  async load(id) {
    if (id !== '\0virtual:kernels') return null;
    const binary = await (compiled ??= compileKernels());
    const text = String.fromCharCode(...binary.map((byte) => MIRROR - byte));
    return `export const MIRROR = ${MIRROR}, binary = ${JSON.stringify(text)};`;
  },
});

/** Properties of the tables and of a decoder's progress, which never leave the package. */
export const INTERNAL =
  `symbolBits block lsb checksTrailing pad needsPadding concatenates ignores lineWidth lineEnd
  roles pairs vectors engineName words inputArea offset goodEnd goodBytes closed count codes positions fault culprit`.split(
    /\s+/,
  );

/** Does what a user's minifier cannot or will not: it folds constants and shortens `INTERNAL`. */
const shrink = () => ({
  name: 'shrink',
  renderChunk: (code, _, { format }) =>
    minify(code, {
      module: format === 'es',
      toplevel: true,
      compress: {
        unsafe: true,
        inline: 1,
        reduce_funcs: false,
        hoist_funs: true,
        lhs_constants: false,
        conditionals: false,
      },
      mangle: {
        properties: { regex: new RegExp(`^(${INTERNAL.join('|')})$`), builtins: true },
        keep_classnames: true,
      },
      format: { preserve_annotations: true, ascii_only: true },
    }),
});

/** Puts `name.variant.ts` in the place of `name.ts`. */
const swap = (name, variant) => ({
  name: `${name}-for-${variant}`,
  resolveId(id, importer) {
    return id === `./${name}.js` ? this.resolve(`./${name}.${variant}.js`, importer) : null;
  },
});

/** Writes the kernels as a file beside the bundle, which imports it. */
const precompiledKernels = () => ({
  name: 'precompiled-kernels',
  resolveId: (id) =>
    id === 'virtual:kernels.wasm' ? { id: './kernels.wasm', external: true } : null,
  async generateBundle() {
    this.emitFile({
      type: 'asset',
      fileName: 'kernels.wasm',
      source: await (compiled ??= compileKernels()),
    });
  },
});

const typescript = () => esbuild({ target: 'es2022' });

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

const code = (name) => [{ file: `dist/${name}.js` }, { file: `dist/${name}.cjs`, format: 'cjs' }];
const declarations = (name) => [{ file: `dist/${name}.d.ts` }, { file: `dist/${name}.d.cts` }];

export default [
  { input: 'src/index.ts', plugins: [kernels(), typescript(), shrink()], output: code('index') },
  { input: 'src/index.ts', plugins: [dts()], output: declarations('index') },
  {
    input: 'src/index.ts',
    plugins: [swap('engine', 'browser'), kernels(), typescript(), shrink()],
    output: { file: 'dist/browser.js' },
  },
  {
    input: 'src/index.ts',
    plugins: [
      swap('engine', 'browser'),
      swap('module', 'workerd'),
      precompiledKernels(),
      typescript(),
      shrink(),
    ],
    output: { file: 'dist/workerd.js' },
  },
  { ...kit(typescript()), output: code('testing') },
  { ...kit(dts()), output: declarations('testing') },
  {
    input: 'src/cli/main.ts',
    external: /^node:/,
    plugins: [kernels(), typescript()],
    output: { file: 'dist/cli.js', banner: '#!/usr/bin/env node' },
  },
];
