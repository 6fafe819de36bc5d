import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import * as library from '../../src/index.js';
import * as kit from '../../src/testing/index.js';
import { CLI, isInstalled, useCommand } from '../support/command.js';
import { inProject, typeErrors } from '../support/declarations.js';
import { presetsOf } from '../support/values.js';
import { buildReference } from './reference.js';

const { path, spawn } = useCommand();
const read = (page) => readFileSync(inProject(page), 'utf8');
const PAGES = [
  'README.md',
  ...readdirSync(inProject('docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const BLOCKS = PAGES.flatMap((page) =>
  [...read(page).matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(([, language, code], i) => ({
    page,
    number: i + 1,
    language,
    code,
  })),
);
const blocksIn = (...languages) => BLOCKS.filter(({ language }) => languages.includes(language));

const MODULES = {
  'data-encoding': library,
  'data-encoding/lite': await import('../../dist/lite.js'),
  'data-encoding/testing': kit,
};
const load = (name) => MODULES[name] ?? import(name);

afterEach(() => library.setBackends({ simd: true, native: true }));

test('no example is in a language that nothing runs', () => {
  expect(blocksIn('js', 'ts', 'python', 'console', 'sh', 'text')).toEqual(BLOCKS);
});

test.each(blocksIn('js', 'ts'))('example $number of $page', async ({ page, code }) => {
  const asserting = code.replace(/^(.+);\s*\/\/ => (.+)$/gm, 'expect($1).toEqual($2);');
  const body = transformSync(asserting, { loader: 'ts' })
    .code.replace(/^import (\w+) from/gm, 'import { default: $1 } from')
    .replace(/^import ({[^}]*}) from (".*");$/gm, 'const $1 = await load($2);');
  const scope = { expect, load, ...(page.endsWith('reference.md') && { ...library, ...kit, fc }) };
  await new Function(...Object.keys(scope), `return (async () => { ${body} })()`)(
    ...Object.values(scope),
  );
  expect(expect.getState().assertionCalls).toBe(code.split('// =>').length - 1);
});

test('the TypeScript examples compile', () => {
  mkdirSync(inProject('reports/examples'), { recursive: true });
  const paths = blocksIn('ts').map(({ code }, i) => {
    writeFileSync(inProject(`reports/examples/${i}.ts`), code);
    return inProject(`reports/examples/${i}.ts`);
  });
  expect(typeErrors(paths)).toEqual([]);
});

describe.skipIf(!isInstalled('python3'))('in Python', () => {
  test.each(blocksIn('python'))('example $number of $page', ({ code }) => {
    expect(spawn('python3', ['-c', code])).toMatchObject({ status: 0, err: '' });
  });
});

describe.skipIf(!isInstalled('bash'))('in a shell', () => {
  test.each(blocksIn('console'))('example $number of $page', ({ code }) => {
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
  for (const [link, file, anchor] of read(page).matchAll(
    /\]\((?!https:)([\w./]*)(?:#([\w-]+))?\)/g,
  )) {
    const target = file ? join(dirname(page), file) : page;
    expect(existsSync(inProject(target)), link).toBe(true);
    if (anchor)
      expect(read(target), link).toMatch(
        new RegExp(`^#+ ${anchor.replaceAll('-', '\\W+')}$`, 'im'),
      );
  }
});

test('the reference is current, and has every export; `npm run reference` renews it', async () => {
  const reference = read('docs/reference.md');
  expect(reference).toBe(await buildReference());
  for (const name of Object.keys({ ...library, ...kit })) {
    expect(reference).toMatch(new RegExp(`^(### ${name}$|\\| \`${name}\`)`, 'm'));
  }
});

test('every entry of the reference has a description', () => {
  const reference = read('docs/reference.md');
  expect(reference.match(/^\| `.*` +\| +(\(`.*`\) +)?\|$/gm)).toBeNull();
  expect(reference.match(/^### (?!Presets).*\n\n(`.*`\n\n)?(#|\||```|It is a)/gm)).toBeNull();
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
  expect(rows).toHaveLength(9);
  for (const [, name, ...lengths] of rows) {
    const longest = (size) => `${library[name].encode(new Uint8Array(size).fill(255)).length}`;
    expect([name, ...[4, 8, 16].map(longest)]).toEqual([name, ...lengths]);
  }
});
