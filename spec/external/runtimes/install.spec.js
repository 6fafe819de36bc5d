import { cpSync, mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, inject, test } from 'vitest';
import { createConsumer, exec, ROOT, tool } from './consumer.js';

const { scratch, tarball, consumer } = inject('paths');
const node = (cwd, ...args) => exec(cwd, process.execPath, ...args);

function expectUsable(directory) {
  const print = 'process.stdout.write(BASE32.encodeText("f"))';
  expect(node(directory, '-e', `const { BASE32 } = require('data-encoding'); ${print}`)).toBe(
    'MY======',
  );
  expect(
    node(
      directory,
      '--input-type=module',
      '-e',
      `import { BASE32 } from 'data-encoding'; ${print}`,
    ),
  ).toBe('MY======');
  expect(exec(directory, 'node_modules/.bin/data-encoding', 'int', 'encode', 'base62', '999')).toBe(
    'G7\n',
  );
}

test('installed from npm pack, the library and the command work', () => expectUsable(consumer));

test('installed from a git URL, they work too, and bring nothing else along', () => {
  // A repository of the working tree, so that changes count before they are committed.
  const repository = mkdtempSync(join(scratch, 'repository-'));
  const isSource = (path) =>
    !['.git', 'node_modules', 'dist', '.stryker-tmp'].includes(basename(path));
  cpSync(ROOT, repository, { recursive: true, filter: isSource });
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'test']])
    exec(repository, 'git', ...args);
  const directory = createConsumer(scratch, `git+${pathToFileURL(repository)}`);
  expectUsable(directory);
  expect(readdirSync(join(directory, 'node_modules')).filter((name) => name[0] !== '.')).toEqual([
    'data-encoding',
  ]);
});

test.each(['node', 'jsdom'])('require works under Jest with %s', (environment) => {
  writeFileSync(
    join(consumer, 'user.test.js'),
    `const { BASE64, DecodeError, HEX, Id64 } = require('data-encoding');
    test('works', () => {
      expect(BASE64.encode(Buffer.from('f')) + BASE64.encode(Uint8Array.of(102))).toBe('Zg==Zg==');
      expect(BASE64.decode('Zg==')).toEqual(Uint8Array.of(102));
      expect(HEX.decodeText(HEX.encodeText('é'.repeat(999)))).toBe('é'.repeat(999));
      expect(() => BASE64.decode('Zg=')).toThrow(DecodeError);
      expect(Id64.is(Id64.random())).toBe(true);
      require('data-encoding/testing').verifyCodec(BASE64, { numRuns: 5 });
    });`,
  );
  const name = tool(`jest-environment-${environment}`);
  const report = node(consumer, tool('jest/bin/jest.js'), '--json', '--env', name);
  expect(JSON.parse(report)).toMatchObject({ numPassedTests: 1, success: true });
});

test('publint is clean', () => {
  expect(exec(scratch, tool('.bin/publint'), 'run', tarball, '--strict')).toContain('All good');
});

test('Are the Types Wrong is clean', () => {
  expect(exec(scratch, tool('.bin/attw'), tarball)).toContain('No problems found');
});

describe.each(['oldest', 'newest'])('the %s TypeScript', (age) => {
  test.each([
    ['mts', 'nodenext', 'nodenext'],
    ['cts', 'nodenext', 'nodenext'],
    ['ts', 'esnext', 'bundler'],
  ])('takes the types from a .%s file', (extension, module, resolution) => {
    cpSync(join(ROOT, 'spec/package/usage.ts'), join(consumer, `usage.${extension}`));
    const options = `--noEmit --strict --target es2022 --lib es2022,dom --module ${module} --moduleResolution ${resolution}`;
    const tsc = tool(`typescript-${age}/bin/tsc`);
    expect(node(consumer, tsc, `usage.${extension}`, ...options.split(' '))).toBe('');
  });
});
