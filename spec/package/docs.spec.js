import {
  existsSync,
  mkdirSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join, posix } from 'node:path';
import { transformSync } from 'esbuild';
import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import * as library from '../../src/index.js';
import * as kit from '../../src/testing/index.js';
import { CLI, isInstalled, useCommand } from '../support/command.js';
import { inProject, typeErrors } from '../support/declarations.js';
import { openPostgres } from '../support/postgres.js';
import { presetsOf } from '../support/values.js';
import { EXAMPLES, examplesIn, PAGES, read } from './examples.js';
import { unpackInto } from './packed.js';

const { path, spawn } = useCommand();

const MODULES = {
  'data-encoding/mini': await import('../../dist/mini.js'),
  'data-encoding': library,
  'data-encoding/lite': await import('../../dist/lite.js'),
  'data-encoding/testing': kit,
};
const load = (name) => MODULES[name] ?? import(name);

const proseOf = (page) => read(page).replace(/^```.*?^```$/gms, '');

/** The relative links and images of a page. Each `target` is a path from the project's root. */
const linksIn = (page) =>
  [...proseOf(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)].map(
    ([link, file, anchor]) => ({
      link,
      anchor,
      target: file ? posix.join(posix.dirname(page), file) : page,
    }),
  );

const anchorsIn = (page) =>
  proseOf(page)
    .match(/(?<=^#+ ).*/gm)
    .map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );

afterEach(() => {
  library.setBackends({ simd: true, native: true });
  process.chdir(inProject(''));
});

test('no example is in a language that nothing runs', () => {
  expect(examplesIn('ts', 'python', 'sql', 'console', 'sh', 'text')).toEqual(EXAMPLES);
});

test.each(examplesIn('ts'))('example $number of $page', async ({ code }) => {
  process.chdir(path());
  const asserting = code.replace(/^(.+);\s*\/\/ => (.+)$/gm, 'expect($1).toEqual($2);');
  const body = transformSync(asserting, { loader: 'ts' })
    .code.replace(/^import (\w+) from/gm, 'import { default: $1 } from')
    .replace(/^import \* as (\w+) from (".*");$/gm, 'const $1 = await load($2);')
    .replace(/^import ({[^}]*}) from (".*");$/gm, 'const $1 = await load($2);');
  await new Function('expect', 'load', `return (async () => { ${body} })()`)(expect, load);
  expect(expect.getState().assertionCalls).toBe(code.split('// =>').length - 1);
});

describe('in the packed package', () => {
  /** A user's project. It finds zod and the like in this one, above it. */
  const project = inProject('reports/examples');
  const installed = join(project, 'node_modules/data-encoding');
  let files;

  beforeAll(() => {
    rmSync(project, { recursive: true, force: true });
    unpackInto(installed);
    writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
    files = readdirSync(installed, { recursive: true })
      .filter((name) => statSync(join(installed, name)).isFile())
      .map((name) => name.replaceAll('\\', '/'));
  }, 60_000);

  test('each example compiles, with and without the types of the DOM', () => {
    const paths = examplesIn('ts').map(({ page, number, code }) => {
      const file = join(project, `${page.replace(/\W/g, '-')}-${number}.ts`);
      writeFileSync(file, code);
      return file;
    });
    for (const lib of [['lib.es2022.d.ts'], ['lib.es2022.d.ts', 'lib.dom.d.ts']]) {
      expect(typeErrors(paths, { lib, types: ['node'], noUncheckedIndexedAccess: true })).toEqual(
        [],
      );
    }
  });

  test('the manual is there with each file that it links to or shows, and no other', () => {
    const targets = PAGES.flatMap((page) => linksIn(page).map(({ target }) => target));
    const documents = files.filter((name) => !/^(dist\/|package\.json$)/.test(name));
    expect(targets).toEqual(expect.arrayContaining(['docs/speed.svg', 'LICENSE']));
    expect(documents.sort()).toEqual([...new Set([...PAGES, ...targets])].sort());
  });
});

test('no example gets round the types', () => {
  const escapes = /\bas (any|unknown|never|[A-Z])|: any\b|[\w)\]]![.;,)]|@ts-(ignore|nocheck)/;
  expect(
    examplesIn('ts').filter(({ code }) => escapes.test(code.replace(/\/\/ (?!@).*/g, ''))),
  ).toEqual([]);
});

test.each(examplesIn('sql'))('example $number of $page, in PostgreSQL', async ({ code }) => {
  const database = await openPostgres();
  await expect(database.exec(code)).resolves.toHaveLength(1);
  await database.close();
});

describe.skipIf(!isInstalled('python3'))('in Python', () => {
  test.each(examplesIn('python'))('example $number of $page', ({ code }) => {
    expect(spawn('python3', ['-c', code])).toMatchObject({ status: 0, err: '' });
  });
});

describe.skipIf(!isInstalled('bash'))('in a shell', () => {
  test.each(examplesIn('console'))('example $number of $page', ({ code }) => {
    mkdirSync(path('bin'));
    symlinkSync(CLI, path('bin/data-encoding'));
    for (const step of code.split(/^\$ /m).slice(1)) {
      const [command, ...output] = step.trimEnd().split('\n');
      const script = `PATH=$PWD/bin:$PATH; exec 2>&1; ${command}`;
      const { status, out } = spawn('bash', ['--norc', '-o', 'pipefail', '-c', script]);
      expect([status, out.trimEnd()]).toEqual([0, output.join('\n')]);
    }
  });
});

test('the demo takes a file there and back on SIMD, and names one that is missing', () => {
  const demo = (...args) => spawn(process.execPath, [inProject('docs/examples/demo.js'), ...args]);
  expect(demo(inProject('README.md')).out).toMatch(/the same bytes\n.*WebAssembly SIMD\n.*MB\/s/);
  expect(demo(inProject('nothing'))).toMatchObject({
    status: 1,
    err: expect.stringContaining('nothing'),
  });
});

test.each(PAGES)('the scripts and links that %s names exist', (page) => {
  const { scripts } = JSON.parse(read('package.json'));
  expect(read(page)).toMatch(/^# /);
  for (const [, script] of read(page).matchAll(/npm run ([\w:]+)/g))
    expect(Object.keys(scripts)).toContain(script);
  for (const { link, target, anchor } of linksIn(page)) {
    expect(existsSync(inProject(target)), link).toBe(true);
    if (anchor) expect(anchorsIn(target), link).toContain(anchor);
  }
});

test("the README's table lists every page", () => {
  const listed = read('README.md').match(/(?<=^\| \[.*?\]\()[^)]+/gm);
  expect(['README.md', ...listed].sort()).toEqual([...PAGES].sort());
});

test("the README's install command names the file that `npm pack` makes", () => {
  const { name, version } = JSON.parse(read('package.json'));
  expect(read('README.md')).toContain(`\nnpm install ./${name}-${version}.tgz\n`);
});

test('the table of presets has them all', () => {
  for (const [name] of presetsOf(library))
    expect(read('docs/specifications.md')).toContain(`\`${name}\``);
});

test("the table of bases gives each one's lengths", () => {
  const rows = [
    ...read('docs/integers.md').matchAll(/^\| `(\w+)` +\| (\d+) +\| (\d+) +\| (\d+) /gm),
  ];
  expect(rows).toHaveLength(10);
  for (const [, name, ...lengths] of rows) {
    const longest = (size) => `${library[name].encode(new Uint8Array(size).fill(255)).length}`;
    expect([name, ...[4, 8, 16].map(longest)]).toEqual([name, ...lengths]);
  }
});
