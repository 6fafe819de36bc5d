import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import { CLI, isInstalled, useCommand } from '../support/command.js';

const { succeed, fail, write, read, path, shell, onTerminal } = useCommand();
const files = () => fs.readdirSync(path()).sort();

describe('-o', () => {
  it('leaves a file as it was after a failure, and makes none', async () => {
    write('out', 'precious');
    await fail(1, 'decode base64 -o out', `${'Zm9v'.repeat(200_000)}*`);
    await fail(1, 'decode base64 -o new', '*');
    await fail(1, 'encode base64 missing -o out');
    expect([files(), read('out')]).toEqual([['out'], 'precious']);
  });

  it('may name the input', async () => {
    write('data', 'foo'.repeat(200_000));
    await succeed('encode base64 data -o data');
    expect(read('data') === 'Zm9v'.repeat(200_000)).toBe(true);
  });

  it('names what cannot be read or written', async () => {
    expect(await fail(1, 'encode hex none')).toBe(
      "cannot read none: no such file or directory; give a file's name, or pipe the text to standard input",
    );
    expect(await fail(1, 'encode hex .')).toBe('cannot read .: it is a directory');
    expect(await fail(1, 'encode hex -o no/out')).toBe(
      'cannot write no/out: no such file or directory',
    );
  });
});

describe.skipIf(process.platform !== 'linux')('on Linux', () => {
  it.each(['SIGINT', 'SIGTERM'])('leaves the -o file as it was after %s', async (signal) => {
    write('out', 'precious');
    const child = spawn(process.execPath, [CLI, 'encode', 'hex', '-o', path('out')]);
    child.stdin.write('some input');
    await vi.waitUntil(() => files().length === 2, { timeout: 60_000 });
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual([null, signal]);
    expect([files(), read('out')]).toEqual([['out'], 'precious']);
  });

  it.each([
    'id new --count 900000000',
    'encode base58 --max-length 99000000 long',
    'encode hex /dev/zero',
  ])('stops %s at a signal, and leaves nothing', async (line) => {
    write('out', 'precious');
    write('long', Buffer.alloc(30_000_000, 'long'));
    const child = spawn(process.execPath, [CLI, ...line.split(' '), '-o', 'out'], { cwd: path() });
    // Left alone, each would take minutes.
    if (line.includes('base58')) await setTimeout(1000);
    else await vi.waitUntil(() => files().length === 3, { timeout: 60_000 });
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    expect([files(), read('out')]).toEqual([['long', 'out'], 'precious']);
  });

  it.each([
    '-o /dev/stderr 2>> log',
    '-o /dev/fd/3 3>> log',
    '-o /proc/self/fd/3 3>> log',
    '-o link 3>> log',
    '-o /proc/$$/fd/4',
  ])('appends through %s', (redirection) => {
    const setUp = 'ln -s /dev/fd/3 link; printf old > log; exec 4>> log';
    shell(`${setUp}; printf a | data-encoding encode hex ${redirection}; printf new >&4`);
    expect(read('log')).toBe('old61new');
  });

  it.each(['out', 'twin'])('keeps setgid through the name %s', async (name) => {
    write('out', 'old');
    fs.chmodSync(path('out'), 0o2750);
    if (name === 'twin') fs.linkSync(path('out'), path('twin'));
    await succeed(`encode hex -o ${name}`, 'a');
    expect([read('out'), fs.statSync(path('out')).mode & 0o7777]).toEqual(['61', 0o2750]);
  });

  it('keeps an ACL and extended attributes', async ({ skip }) => {
    write('out', 'old');
    const set = shell('setfacl -m u:1234:rw out && setfattr -n user.note -v kept out');
    skip(set.status !== 0, 'needs setfacl, setfattr and a file system with both');
    const attributes = () => shell('getfacl -n out; getfattr -d out').out;
    const before = attributes();
    await succeed('encode hex -o out', 'a');
    expect([read('out'), attributes()]).toEqual(['61', before]);
  });

  it('reads a file whose name is not UTF-8, and says why it writes none', async () => {
    const name = `"$(printf 'caf\\351')"`;
    expect(shell(`printf a > ${name}; data-encoding encode hex ${name}`).out).toBe('61');
    expect(shell(`data-encoding list | data-encoding encode hex --output=${name}`).err).toContain(
      'not UTF-8',
    );
    expect(files()).toHaveLength(1);
    await succeed('encode hex -o \ufffd', 'a');
    expect(read('\ufffd')).toBe('61');
  });

  it('gives a pipe the good blocks of a long file before its error', () => {
    write('long', `${'Zm9v'.repeat(2_000_000)}*AAA`);
    expect(shell('data-encoding decode base64 long | wc -c')).toMatchObject({
      status: 1,
      out: '6000000\n',
    });
    expect(shell('data-encoding encode hex long | head -c 2')).toMatchObject({
      status: 0,
      out: '5a',
      err: '',
    });
  });

  it('keeps a mode, symbolic links and hard links', async () => {
    write('secret', 'old');
    fs.chmodSync(path('secret'), 0o640);
    fs.symlinkSync('secret', path('link'));
    await succeed('encode hex -o link', 'a');
    expect([read('secret'), fs.statSync(path('secret')).mode & 0o777]).toEqual(['61', 0o640]);
    expect(fs.readlinkSync(path('link'))).toBe('secret');

    fs.linkSync(path('secret'), path('twin'));
    await succeed('encode hex secret -o twin');
    expect([read('secret'), read('twin')]).toEqual(['3631', '3631']);

    fs.symlinkSync('later', path('dangling'));
    await succeed('encode hex -o dangling', 'b');
    expect(read('later')).toBe('62');
  });

  it('writes to devices and pipes', async () => {
    expect(await succeed('encode hex -o /dev/null', 'a')).toBe('');
    expect(shell('mkfifo p; cat p & printf a | data-encoding encode hex -o p; wait').out).toBe(
      '61',
    );
    shell('printf old > log; printf a | data-encoding encode hex -o /dev/stdout >> log');
    expect(read('log')).toBe('old61');
  });

  it('refuses to append to its own input', () => {
    write('data', 'a');
    expect(shell('data-encoding encode hex data >> data').status).toBe(1);
    expect(read('data')).toBe('a');
  });

  it('ends quietly at a closed pipe, but not at a full disk', async () => {
    const closed = shell('data-encoding encode hex /dev/zero | head -c 4');
    expect(closed).toMatchObject({ status: 0, out: '0000', err: '' });
    expect(await fail(1, 'encode hex -o /dev/full', 'a')).toContain('no space left');
    expect(shell('data-encoding list > /dev/full').status).toBe(1);
  });
});

describe.skipIf(process.platform !== 'linux' || !isInstalled('script'))('on a terminal', () => {
  it('ends text with one newline', () => {
    expect(onTerminal('printf f | data-encoding encode base64').out).toBe('Zg==\r\n');
    expect(onTerminal('printf f | data-encoding encode base64 -w 76').out).toBe('Zg==\r\n');
  });

  it('shows text, and binary only when forced', () => {
    expect(onTerminal('printf c3a9 | data-encoding decode hex').out).toBe('é');
    const refused = onTerminal('printf 1b63 | data-encoding decode hex');
    expect(refused).toMatchObject({ status: 2, out: expect.stringMatching(/^[^\x1b]*--force/) });
    expect(onTerminal('printf 1b63 | data-encoding decode hex --force').out).toBe('\x1bc');
  });

  it('tells of bad input rather than of the binary before it', () => {
    write('bad', `${'00'.repeat(100_000)}zz`);
    expect(onTerminal('data-encoding decode hex bad')).toMatchObject({
      status: 1,
      out: expect.stringContaining('invalid symbol at 200000'),
    });
  });

  it('shows no progress while a pipe reads the output', () => {
    expect(onTerminal('(printf a; sleep 1; printf b) | data-encoding encode hex | cat').out).toBe(
      '6162',
    );
  });

  it('shows progress for long work only, and clears it', () => {
    const slowly = '(head -c 300000 /dev/zero; sleep 1; printf a)';
    expect(onTerminal(`${slowly} | data-encoding encode hex -o out`).out).toMatch(
      /MiB.*\r\x1b\[K$/s,
    );
    expect(onTerminal('printf a | data-encoding encode hex -o out').out).toBe('');
  });
});
