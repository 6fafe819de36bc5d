// What `run` does with the streams, the signals and the SIMD switch that it is given.

import { EventEmitter } from 'node:events';
import * as fs from 'node:fs';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { streamOf } from '../../src/cli/io/descriptors.js';
import { asTyped, findOnCommandLine } from '../../src/cli/io/paths.js';
import { TextOnly } from '../../src/cli/io/terminal.js';
import { useCommand } from '../support/command.js';
import { endless, failing, pipe, terminal } from '../support/io.js';

const { run, succeed, fail, write, read, path, spawn } = useCommand();
const files = () => fs.readdirSync(path()).sort();

afterEach(() => vi.useRealTimers());

it('is the GNU program that it is named for', async () => {
  const link = { programName: 'base32' };
  expect(await succeed([], 'foo', link)).toBe('MZXW6===\n');
  expect((await run('-x', '', link)).err).toMatch(/^base32: invalid option/);
});

it.each([
  ['encode hex', 0],
  ['base64', 141],
])('%s ends at a closed pipe with status %i, in silence', async (args, status) => {
  expect(await run(args, endless('a'), { stdout: failing('EPIPE') })).toMatchObject({
    status,
    err: '',
  });
});

it('names a stream that fails, and gives a status where it cannot say so', async () => {
  const [stdin, stdout, stderr] = Array(3).fill(failing('EIO'));
  expect(await fail(1, 'encode hex', '', { stdin })).toBe('cannot read standard input: EIO');
  write('long', Buffer.alloc(5e6));
  for (const args of ['list', 'encode hex long']) {
    expect(await fail(1, args, '', { stdout })).toBe('cannot write standard output: EIO');
  }
  expect((await run('encode', '', { stderr })).status).toBe(2);
});

it("takes Windows's error at the end of a pipe for the end", async () => {
  expect(await succeed('encode hex', '', { stdin: failing('EOF') })).toBe('');
});

it('switches SIMD on for a long input only', async () => {
  write('short', Buffer.alloc(10_000));
  write('long', Buffer.alloc(300_000));
  for (const [args, input, isUsed] of [
    ['encode hex', 'a', false],
    ['encode hex', 'a'.repeat(10_000), true],
    ['encode hex short', '', false],
    ['encode hex long', '', true],
    ['id new', '', false],
  ]) {
    const useSimd = vi.fn();
    await succeed(args, input, { useSimd });
    expect([useSimd.mock.calls[0], useSimd.mock.lastCall], args).toEqual([[false], [isUsed]]);
  }
});

it('removes its temporary file before a signal ends the process', async () => {
  const signals = new EventEmitter();
  const seen = [];
  function* interrupted() {
    yield 'some input';
    seen.push(files().length);
    signals.emit('SIGTERM');
    throw new Error('the process has ended');
  }
  const raise = (signal) => seen.push(signal, files());
  await fail(1, 'encode hex -o out', interrupted(), { signals, raise });
  expect(seen).toEqual([1, 'SIGTERM', []]);
});

it('writes values to a file, however many they are', async () => {
  await succeed('int encode hex -o out 1 2');
  expect(read('out')).toBe('01\n02\n');
  await succeed('id new --bits 65536 --encoding base2msbf --count 260 -o out');
  expect(fs.statSync(path('out')).size).toBe(260 * 65537);
});

describe('on a terminal', () => {
  const shown = (args, input) => run(args, input, { stdout: terminal() });

  it('ends text with one newline', async () => {
    for (const args of ['encode base64', 'encode base64 -w 76']) {
      expect((await shown(args, 'f')).out).toBe('Zg==\n');
    }
  });

  it('shows text, and binary only when forced', async () => {
    expect(await shown('decode hex', ['c3', 'a9'])).toMatchObject({ status: 0, out: 'é' });
    for (const input of ['1b63', 'c3']) {
      expect(await shown('decode hex', input)).toMatchObject({
        status: 2,
        out: '',
        err: expect.stringContaining('--force'),
      });
    }
    expect((await shown('decode hex --force', '1b63')).out).toBe('\x1bc');
  });

  it('stops at endless binary', () => {
    const [guard, mebibyte] = [new TextOnly(() => {}), new Uint8Array(2 ** 20)];
    for (let i = 0; i <= 256; i++) guard.write(mebibyte);
    expect(() => guard.write(mebibyte)).toThrow('--force');
  });

  /** What standard error shows of a run in which each read takes a second. */
  async function progressOf(stdin, changes) {
    vi.useFakeTimers({ toFake: ['Date'] });
    const readSync = (buffer) => (vi.advanceTimersByTime(1000), stdin.readSync(buffer));
    const slow = { stdin: { ...stdin, readSync }, stderr: terminal(), ...changes };
    return (await run('encode hex -o out', '', slow)).err;
  }

  it('shows progress, with the share of a file, and clears it', async () => {
    const input = Buffer.alloc(120_000);
    const stat = () => ({ isFile: () => true, size: input.length });
    expect(await progressOf(pipe(input))).toBe('\r0.1 MiB\x1b[K\r0.1 MiB\x1b[K\r\x1b[K');
    expect(await progressOf({ ...pipe(input), stat })).toContain('0.1 MiB of 0.1 MiB (51%)');
    expect(await progressOf(terminal(input))).toBe('');
    expect(await progressOf(pipe(input), { stderr: pipe() })).toBe('');
  });
});

it('finds the bytes of a name that is not UTF-8 on a command line', () => {
  for (const line of ['encode\0caf\xe9\0', 'encode\0--output=caf\xe9\0']) {
    expect(findOnCommandLine('caf\ufffd', line)).toEqual(Buffer.from('caf\xe9', 'latin1'));
  }
  expect(findOnCommandLine('caf\ufffd', 'caf\xef\xbf\xbd\0')).toBeUndefined();
  expect(asTyped('caf\ufffd')).toBe('caf\ufffd');
});

describe.skipIf(process.platform !== 'linux')('on Linux', () => {
  it('leaves no file open, whatever happens', async () => {
    const opened = () =>
      fs
        .readdirSync('/proc/self/fd')
        .filter((fd) => fs.existsSync(`/proc/self/fd/${fd}`))
        .map((fd) => fs.readlinkSync(`/proc/self/fd/${fd}`))
        .filter((name) => name.startsWith(fs.realpathSync(path())) || name === '/dev/full');
    write('good', '6869');
    write('bad', `${'68'.repeat(50_000)}*`);
    write('old', '');
    write('linked', '');
    fs.linkSync(path('linked'), path('twin'));
    for (const command of ['decode hex', 'detect']) {
      for (const input of ['good', 'bad', '.']) {
        for (const output of ['-', 'new', 'old', 'twin', 'no/out', '/dev/full']) {
          await run(`${command} ${input} -o ${output}`);
        }
      }
    }
    const own = fs.openSync(path('good'));
    expect(opened()).toEqual([fs.realpathSync(path('good'))]);
    fs.closeSync(own);
  });

  it('writes to an open descriptor by its path, unless that is the input', async () => {
    expect(await run('encode hex -o /dev/stderr', 'a')).toMatchObject({ out: '', err: '61' });
    write('log', 'old');
    const fd = fs.openSync(path('log'), 'a');
    await succeed(`encode hex -o /dev/fd/${fd}`, 'a');
    expect(await fail(1, `encode hex log -o /dev/fd/${fd}`)).toContain('it is also the input');
    await succeed('encode hex -o 3', 'a');
    fs.closeSync(fd);
    expect([read('log'), read('3')]).toEqual(['old61', '61']);
  });

  it('refuses a link that leads nowhere it can name', async () => {
    fs.symlinkSync('loop', path('loop'));
    expect(await fail(1, 'encode hex -o loop')).toContain('too many symbolic links');
    fs.symlinkSync(Buffer.from('caf\xe9', 'latin1'), path('link'));
    expect(await fail(1, 'encode hex -o link')).toContain('not UTF-8');
  });

  it('waits for a pipe that does not block', async () => {
    spawn('mkfifo', ['pipe']);
    const fd = fs.openSync(path('pipe'), fs.constants.O_RDWR | fs.constants.O_NONBLOCK);
    const [stream, buffer] = [streamOf(fd), Buffer.alloc(9)];
    const reading = stream.read(buffer);
    setTimeout(() => stream.write(Buffer.from('ab')), 10);
    expect(await reading).toBe(2);
    spawn('bash', ['-c', '(sleep 0.05; printf c) > pipe 2>&- &']);
    expect([stream.readSync(buffer), buffer[0]]).toEqual([1, 99]);
    fs.closeSync(fd);
    await expect(streamOf(2 ** 20).read(buffer)).rejects.toThrow('EBADF');
    await expect(streamOf(2 ** 20).write(buffer)).rejects.toThrow('EBADF');
  });
});
