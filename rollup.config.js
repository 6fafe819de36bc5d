import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import esbuild from 'rollup-plugin-esbuild';

const inProject = (path) => fileURLToPath(new URL(path, import.meta.url));
const inSource = (path) => inProject(`src/${path}`);

/** Adds `file` to `found`, with the source files whose code it imports, by itself or through others. */
function closureOf(file, found = new Set()) {
  if (found.has(file) || !file.startsWith(inSource(''))) return found;
  found.add(file);
  const imports = readFileSync(file, 'utf8').matchAll(
    /^(?:im|ex)port (?!type)[^;]*'(\.\.?\/.*?)(?:\.js)?';/gm,
  );
  for (const [, path] of imports) closureOf(resolve(dirname(file), `${path}.ts`), found);
  return found;
}

const KERNELS = 'simd/kernels/index.ts';

async function compileKernels(options) {
  const { main } = await import('assemblyscript/asc');
  const baseDir = inSource('encoding/backends');
  let binary;
  const { error, stderr } = await main(
    [KERNELS, '--baseDir', baseDir, '-o', 'kernels.wasm', ...options.split(' ')],
    { writeFile: (_, contents) => void (binary = Buffer.from(contents)) },
  );
  if (error) throw new Error(`the kernels do not compile:\n${stderr}`);
  return binary;
}

/** Compiling takes seconds, so a binary is cached under the hash of all that goes into it. */
async function cachedKernels(features) {
  // Six pages are WORKSPACE_SIZE, and can never grow.
  const options = `-O3 --shrinkLevel 1 --enable ${features} --runtime stub --initialMemory 6 --maximumMemory 6`;
  const files = [
    inProject('package-lock.json'),
    ...closureOf(inSource(`encoding/backends/${KERNELS}`)),
  ];
  const hash = createHash('sha256').update(options);
  for (const file of files) hash.update(readFileSync(file));
  const path = inProject(`node_modules/.cache/kernels/${hash.digest('hex')}.wasm`);
  if (!existsSync(path)) {
    mkdirSync(dirname(path), { recursive: true });
    // Another process may be reading the cache, and must not see half a file.
    writeFileSync(`${path}.${process.pid}`, await compileKernels(options));
    renameSync(`${path}.${process.pid}`, path);
  }
  return readFileSync(path);
}

let binaries;

async function kernelBinaries() {
  binaries ??= {
    baseline: await cachedKernels('simd'),
    relaxed: await cachedKernels('simd,relaxed-simd'),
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

const BACKENDS = inSource('encoding/backends/available.ts');
const LITE = '.lite.ts';

const isBound = (file) => closureOf(file).has(BACKENDS);

/**
 * Gives each module that is bound to the build's back ends a twin, `name.lite.ts`, which leads to
 * available.lite.ts. All other modules are shared.
 */
const liteTwins = () => ({
  name: 'lite-twins',
  async resolveId(id, importer) {
    if (id.endsWith(LITE)) return id;
    if (!importer?.endsWith(LITE)) return null;
    const { id: file } = await this.resolve(id, importer.replace(LITE, '.ts'));
    return isBound(file) ? file.replace(/\.ts$/, LITE) : file;
  },
  load(id) {
    const original = id.replace(LITE, '.ts');
    return id.endsWith(LITE) && original !== BACKENDS ? readFileSync(original, 'utf8') : null;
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

// Bundled packages go through esbuild too. One character past ASCII in a comment of theirs would have
// V8 hold the whole file in two bytes a character, which is slower to load.
const typescript = () => [esbuild({ target: 'es2022', exclude: [] }), nodeResolve(), licences()];

const declarations = (name) => [{ file: `dist/${name}.d.ts` }, { file: `dist/${name}.d.cts` }];

const ENTRIES = {
  index: inSource('index.ts'),
  lite: inSource(`index${LITE}`),
  mini: inSource('mini/index.ts'),
};

const isIn = (id, ...paths) => paths.some((path) => id.startsWith(inSource(path)));

const ENVELOPES = ['formats', 'core/codec/checksum'];

/**
 * Each file takes Node about half a millisecond to load, so there are few. With `isFine`, there are
 * enough that the command need not load the formats that it does not use.
 */
function assignChunks(isFine) {
  const common = closureOf(ENTRIES.mini);
  return (id) => {
    const isEntry = Object.values(ENTRIES).includes(id) || isIn(id, 'workerd', 'for-command');
    if (isEntry || id.endsWith(LITE) || isIn(id, 'cli', 'mini')) return undefined;
    if (common.has(id)) return 'common';
    if (isIn(id, 'encoding/backends/simd') || id.startsWith('\0')) return 'main';
    if (isBound(id)) {
      if (isFine && isIn(id, 'formats/id')) return 'main-ids';
      return isFine && isIn(id, 'formats') ? 'main-envelopes' : 'main';
    }
    if (isFine && isIn(id, 'numbers', 'presets/base36', 'formats/id')) return 'numbers';
    return isFine && (isIn(id, ...ENVELOPES) || !isIn(id, '')) ? 'envelopes' : 'library';
  };
}

const isCommand = ({ moduleIds }) => moduleIds.some((id) => isIn(id, 'cli'));

const chunks = (extension) => ({
  dir: 'dist',
  entryFileNames: `[name].${extension}`,
  chunkFileNames: (chunk) => `${isCommand(chunk) ? 'cli' : 'shared'}/[name].${extension}`,
  manualChunks: assignChunks(extension === 'cjs'),
  onlyExplicitManualChunks: true,
  generatedCode: 'es2015',
  minifyInternalExports: false,
});

const emptyFirst = () => ({
  name: 'empty-first',
  buildStart: () => rmSync('dist', { recursive: true, force: true }),
});

/** The kit imports the package by name, so it switches the back ends of its user's own copy. */
const kit = (input, plugin) => ({
  input,
  external: ['fast-check'],
  plugins: [
    {
      name: 'self',
      resolveId: (id) => (id === '../index.js' ? { id: 'data-encoding', external: true } : null),
    },
    plugin,
  ],
});

// Not under node_modules, which the plugin would take for another package.
const inDeclarations = (path) => inProject(`reports/declarations/${path}`);

/** Writes each module's declarations, in a process that runs while the code is bundled. */
function emitDeclarations() {
  rmSync(inDeclarations(''), { recursive: true, force: true });
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  // `npm run lint` checks the types.
  const flags = '--noEmit false --declaration --emitDeclarationOnly --noCheck'.split(' ');
  const folders = ['-p', inProject('.'), '--rootDir', inSource(''), '--outDir', inDeclarations('')];
  return promisify(execFile)(process.execPath, [tsc, ...flags, ...folders]).then(
    () => undefined,
    (error) => new Error(`the declarations do not compile:\n${error.stdout}${error.stderr}`),
  );
}

const codeBundles = () => [
  {
    input: { ...ENTRIES, workerd: inSource('workerd.ts') },
    plugins: [emptyFirst(), liteTwins(), kernels(), kernelFiles(), typescript()],
    output: chunks('js'),
  },
  {
    // Node starts CommonJS several milliseconds sooner than an ES module, so the command is that.
    input: { ...ENTRIES, 'cli/main': inSource('cli/main.ts') },
    external: /^node:/,
    // The command then loads what it takes from index.ts, and not all that index.ts names.
    treeshake: { moduleSideEffects: false },
    plugins: [liteTwins(), kernels(), typescript(), launcher()],
    output: {
      ...chunks('cjs'),
      format: 'cjs',
      dynamicImportInCjs: false,
      banner: ({ name }) => (name === 'cli/main' ? SHEBANG : ''),
    },
  },
  {
    ...kit(inSource('testing/index.ts'), typescript()),
    output: [{ file: 'dist/testing.js' }, { file: 'dist/testing.cjs', format: 'cjs' }],
  },
];

async function declarationBundles() {
  const emitted = emitDeclarations();
  const { dts } = await import('rollup-plugin-dts');
  const afterEmit = {
    name: 'after-emit',
    async buildStart() {
      const failure = await emitted;
      if (failure) throw failure;
    },
  };
  const plugins = () => [afterEmit, dts()];
  return [
    { input: inDeclarations('index.d.ts'), plugins: plugins(), output: declarations('index') },
    { input: inDeclarations('mini/index.d.ts'), plugins: plugins(), output: declarations('mini') },
    { ...kit(inDeclarations('testing/index.d.ts'), plugins()), output: declarations('testing') },
  ];
}

export default async () => [...codeBundles(), ...(await declarationBundles())];
