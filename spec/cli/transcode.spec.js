import { describe, expect, it } from 'vitest';
import * as library from '../../src/index.js';
import { isInstalled, SAVED_FORMS, useCommand } from '../support/command.js';
import { byteCodecsOf, noise, sameBytes } from '../support/values.js';

const { run, succeed, fail, write, spawn } = useCommand();

describe('encode and decode', () => {
  const presets = byteCodecsOf(library);

  it.each(presets)('%s gives what the library gives', async (name, codec) => {
    const bytes = noise(/^BASE(36|58|62)/.test(name) ? 3000 : 600_001);
    const text = await succeed(['encode', name], bytes);
    expect(text === codec.encode(bytes)).toBe(true);
    const decoded = await run(
      ['decode', name.toLowerCase().replaceAll('_', '-'), '--strict'],
      text,
    );
    expect(sameBytes(decoded.bytes, bytes)).toBe(true);
  });

  it('lists every format with a sample, and names each in the help', async () => {
    const [list, help] = [await succeed('list'), await succeed('help')];
    const formats = Object.keys(library).filter((name) => library[name].encode);
    for (const name of [...formats, 'uuid', 'short-uuid', 'ulid', 'ksuid', 'typeid']) {
      const word = name.toLowerCase().replaceAll('_', '-');
      expect(list).toMatch(new RegExp(`^${word} `, 'm'));
      expect(help).toMatch(new RegExp(` ${word}[,; \n]`));
    }
    expect(list).toMatch(/^base64 .* SGVsbG8\/IQ==$/m);
  });

  it('counts the prefix of hex-0x when it wraps', async () => {
    expect(await succeed('encode hex-0x -w 3', 'abc')).toBe('0x6\n162\n63\n');
    expect(await succeed('encode hex-0x -w 1', '')).toBe('0\nx\n');
  });

  it('turns nothing into nothing', async () => {
    for (const name of ['base64', 'base58', 'z85']) {
      expect((await succeed(`encode ${name} -w 76`)) + (await succeed(`decode ${name}`))).toBe('');
    }
  });

  it('takes input that comes a byte at a time', async () => {
    const drip = Array.from(SAVED_FORMS['as UTF-16LE']('Zg=='), (byte) => [byte]);
    expect(await succeed('decode base64', drip)).toBe('f');
  });

  it('refuses a long positional input, until the limit is raised', async () => {
    const bytes = noise(70_000);
    expect(await fail(1, 'encode base58', bytes)).toContain('--max-length');
    const text = await succeed('encode base58 --max-length 70000', bytes);
    expect(await fail(1, 'decode base58', text)).toContain('maxLength');
    expect(sameBytes((await run('decode base58 --max-length 70000', text)).bytes, bytes)).toBe(
      true,
    );
  });
});

describe.skipIf(!isInstalled('basenc'))('beside GNU basenc', () => {
  const names = 'base64 base64url base32 base32hex base16 base2msbf base2lsbf z85'.split(' ');
  it.each(names)('%s is the same, byte for byte', async (name) => {
    for (const [length, width] of [
      [4, 0],
      [52, 1],
      [228, 76],
      [500_008, 70],
    ]) {
      const bytes = noise(length);
      const theirs = spawn('basenc', [`--${name}`, '-w', `${width}`], bytes).out;
      expect((await succeed(`encode ${name} -w ${width}`, bytes)) === theirs).toBe(true);
      expect(sameBytes((await run(`decode ${name}`, theirs)).bytes, bytes)).toBe(true);
    }
  });
});

describe('text as people save it', () => {
  it.each(Object.entries(SAVED_FORMS))('is read %s', async (_, save) => {
    expect(await succeed('decode base64', save('Zm9v\nYmFy\n'))).toBe('foobar');
    expect(await succeed('decode base58 --no-each-line', save('t1Zv\n2yaZ\n'))).toBe('foobar');
    expect(await succeed('decode z85', save('w]zP%\nvr8\n'))).toBe('foobar');
    write('octal.json', save('{"symbols": "01234567",\n"padding": "="}\n'));
    expect(await succeed('encode --spec octal.json', 'A')).toBe('202=====');
    expect(await succeed('int decode base62', save('G7\n10\n'))).toBe('999\n62\n');
    expect(await succeed('id encode', save('1\n-1\n'))).toBe('AAAAAAAAAAE\n__________8\n');
  });

  it('is refused with --strict', async () => {
    expect(await fail(1, 'decode base64 --strict', 'Zm9v\n')).toContain('a line break');
    expect(await fail(1, 'decode base64 --strict', '\ufeffZm9v')).toContain('byte-order mark');
  });

  it('keeps white space and NUL where they are symbols', async () => {
    expect(await succeed(['decode', '--symbols', ' \t'], ' \t     \t\r\n')).toBe('A');
    write('nul.json', JSON.stringify({ symbols: '\0x' }));
    expect(await succeed('decode --spec nul.json', '\0x\0x\0\0\0\0')).toBe('P');
  });
});

describe('bad data', () => {
  it.each([
    ['base64', 'Zm9v\r\nYm*y\r\n', 'line 2, column 3: invalid symbol at 8: found "*"'],
    ['base64', '\ufeffZm9v\n*m9v', 'line 2, column 1: invalid symbol at 8: found "*"'],
    [
      'base64',
      'Zm9v\nYg\n\n',
      'line 2, column 1: invalid length at 5: padding is missing or wrong; try --no-require-padding',
    ],
    ['base64', 'Zm9v\n Yh==\n', 'line 2, column 3: non-zero trailing bits at 7'],
    ['base58', '12\nP0', 'line 2, column 2: invalid symbol at 4: found "0"'],
    [
      'z85',
      '00000\n#####',
      'line 2, column 1: value out of range at 6: the group does not fit 32 bits',
    ],
    ['ascii85', '<~!!\n~!', 'line 2, column 1: invalid symbol at 5: found "~" without ">"'],
    [
      'base64',
      Buffer.from('\ufeffZm9v\r\nZm9\u0176', 'utf16le'),
      'line 2, column 4: invalid symbol at 20: found a non-ASCII character',
    ],
  ])('is placed in the file: %s %j', async (name, text, message) => {
    write('in.txt', text);
    expect(await fail(1, `decode ${name} in.txt`)).toBe(`in.txt, ${message}`);
  });

  it('is placed far into a file, and in a block that began many chunks ago', async () => {
    write('far.txt', `${'Zm9v\n'.repeat(200_000)}Z*${'\n'.repeat(900_000)}9v`);
    expect(await fail(1, 'decode base64 far.txt')).toContain(
      'line 200001, column 2: invalid symbol at 1000001',
    );
  });

  it('is placed in UTF-16BE that has no mark', async () => {
    const text = Buffer.from('68*9', 'utf16le').swap16();
    expect(await fail(1, 'decode hex', text)).toContain('column 3: invalid symbol at 4');
  });

  it('includes half a UTF-16 character', async () => {
    expect(await fail(1, 'decode hex', Buffer.from('fffe3000300030', 'hex'))).toContain('UTF-16');
  });
});
