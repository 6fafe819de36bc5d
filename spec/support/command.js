import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterEach, beforeEach, expect } from 'vitest';
import { run as runCommand } from '../../src/cli/run.js';
import { setBackends } from '../../src/index.js';
import { createIo } from './io.js';

export const CLI = fileURLToPath(new URL('../../dist/cli/main.cjs', import.meta.url));
export const LAUNCHER = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

export const isInstalled = (program) => spawnSync(program, ['--version']).status === 0;

const resultOf = (status, bytes, errors) => ({
  status,
  bytes,
  get out() {
    return bytes.toString();
  },
  err: errors.toString(),
});

/**
 * Gives each test a fresh directory to run the command in. `run`, `succeed` and `fail` call the command in this
 * process. `spawn`, `shell` and `onTerminal` start processes, in which the built command runs.
 */
export function useCommand() {
  let directory;
  let running = 0;
  beforeEach(() => {
    directory = mkdtempSync(join(tmpdir(), 'data-encoding-'));
  });
  afterEach(() => {
    rmSync(directory, { recursive: true });
    expect(running, 'runs that were not awaited').toBe(0);
  });

  /** `args` is a list, or words between single spaces. `input` and `changes` are `createIo`'s. */
  async function run(args, input, changes) {
    const io = createIo(input, { useSimd: (simd) => setBackends({ simd }), ...changes });
    const home = process.cwd();
    process.chdir(directory);
    running++;
    const status = await runCommand(Array.isArray(args) ? args : args.split(' '), io);
    running--;
    process.chdir(home);
    setBackends({ simd: true });
    expect(io.signals.eventNames(), 'signal listeners that are left').toEqual([]);
    const bytes = io.stdout.written();
    return resultOf(status, bytes, io.stderr.written());
  }

  function spawn(program, args, input = '') {
    const env = { ...process.env, NODE: process.execPath, CLI };
    const options = { cwd: directory, input, env, maxBuffer: 2 ** 28 };
    const { status, stdout, stderr } = spawnSync(program, args, options);
    return resultOf(status, stdout, stderr);
  }
  const path = (name = '') => join(directory, name);
  const expand = (script) => script.replaceAll('data-encoding', '"$NODE" "$CLI"');

  return {
    path,
    run,
    spawn,
    write: (name, contents) => writeFileSync(path(name), contents),
    read: (name) => readFileSync(path(name), 'latin1'),
    shell: (script) => spawn('bash', ['--norc', '-o', 'pipefail', '-c', expand(script)]),
    /** Runs with a terminal as its output, which is all in `out`. */
    onTerminal: (script) => spawn('script', ['-qec', expand(script), '/dev/null']),
    /** The output of a run that must succeed in silence. */
    async succeed(args, input, changes) {
      const { status, out, err } = await run(args, input, changes);
      expect({ status, err }).toEqual({ status: 0, err: '' });
      return out;
    },
    /** The message of a run that must fail with `status` and one line. */
    async fail(status, args, input, changes) {
      const result = await run(args, input, changes);
      expect(result.err).toMatch(/^data-encoding: [^\n]+\n$/);
      expect(result.status).toBe(status);
      return result.err.slice('data-encoding: '.length, -1);
    },
  };
}

const utf16 = (text) => Buffer.from(text, 'utf16le');

/** The ways in which people save a text. */
export const SAVED_FORMS = {
  'as it is': (text) => text,
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'with blank lines and spaces': (text) => `\n  ${text.replaceAll('\n', ' \t\n\n ')}`,
  'with a byte-order mark': (text) => `\ufeff${text}`,
  'as UTF-16LE': (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'as UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'as UTF-16LE with no mark': utf16,
};
