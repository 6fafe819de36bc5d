import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterEach, beforeEach, expect } from 'vitest';

export const CLI = fileURLToPath(new URL('../../dist/cli/main.cjs', import.meta.url));
export const LAUNCHER = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

export const isInstalled = (program) => spawnSync(program, ['--version']).status === 0;

/** A fresh directory for each test, in which the built command runs. */
export function useCommand() {
  let directory;
  beforeEach(() => {
    directory = mkdtempSync(join(tmpdir(), 'data-encoding-'));
  });
  afterEach(() => rmSync(directory, { recursive: true }));

  function spawn(program, args, input = '') {
    const env = { ...process.env, NODE: process.execPath, CLI };
    const options = { cwd: directory, input, env, maxBuffer: 2 ** 28 };
    const { status, stdout, stderr } = spawnSync(program, args, options);
    return { status, bytes: stdout, out: stdout.toString(), err: stderr.toString() };
  }
  const path = (name = '') => join(directory, name);
  /** `args` is a list, or words between single spaces. */
  const run = (args, input) =>
    spawn(process.execPath, [CLI, ...(Array.isArray(args) ? args : args.split(' '))], input);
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
    succeed(args, input) {
      const { status, out, err } = run(args, input);
      expect({ status, err }).toEqual({ status: 0, err: '' });
      return out;
    },
    /** The message of a run that must fail with `status` and one line. */
    fail(status, args, input) {
      const result = run(args, input);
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
