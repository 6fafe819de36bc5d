import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { BASE32_DNSCURVE, defineEncoding } from '../../src/index.js';
import { useCommand } from '../support/command.js';

const { succeed, fail, write } = useCommand();

describe('specifications', () => {
  it('has an option for each field', async () => {
    const options = `--symbols 01234567 --bit-order lsb --no-check-trailing-bits --padding = --no-require-padding --no-allow-concatenation --ignore - -g _ -w 5 -s ; --translate Oo00`;
    expect(JSON.parse(await succeed(`spec ${options}`))).toEqual({
      symbols: '01234567',
      bitOrder: 'lsb',
      checkTrailingBits: false,
      padding: '=',
      requirePadding: false,
      allowConcatenation: false,
      ignore: '-_',
      wrap: { width: 5, separator: ';' },
      translate: { from: 'Oo', to: '00' },
    });
  });

  it('reads back what spec prints', async () => {
    const json = await succeed('spec base32-dnscurve');
    expect(defineEncoding(JSON.parse(json)).equals(BASE32_DNSCURVE)).toBe(true);
    write('curve.json', json);
    expect(await succeed('encode --spec curve.json', 'foo')).toBe(
      BASE32_DNSCURVE.encodeText('foo'),
    );
  });

  it('changes a preset', async () => {
    expect(await succeed('encode base64 --no-padding', 'f')).toBe('Zg');
    expect(await succeed('encode base64-mime -w 2', 'f')).toBe('Zg\r\n==\r\n');
    expect(await succeed('encode base64-pem -w 0', 'f')).toBe('Zg==');
    expect(await succeed('encode hexupper -w 2 -s : --between', 'foo')).toBe('66:6F:6F');
    write('colons.json', await succeed('spec hex -w 2 -s : --between'));
    expect(await succeed('encode --spec colons.json -w 4', 'foo')).toBe('666f:6f');
    expect(await succeed('decode base32 --ignore-case', 'my======')).toBe('f');
  });
});

describe("the Rust tool's flags", () => {
  it.each([
    ['-me -b64 -p=', 'fo', 'Zm8='],
    ['-me -b64', 'fo', 'Zm8'],
    ['--mode=encode --base=16', 'o', '6F'],
    ['-m enc -b hex', 'o', '6f'],
    ['-md -bhex', '6F6f', 'oo'],
    ['-me -b32', 'f', 'MY'],
    ['-me -b32hex -p=', 'f', 'CO======'],
    ['-me -b64url --block 1', '???', 'Pz8_'],
    ['-me -b64 -w4 -s;', 'foob', 'Zm9v;Yg;'],
    ['-md -b64 -g-', 'Zm-8', 'fo'],
    ['-md -b32 --translate myMY', 'my', 'f'],
    ['-md -b64 --ignore_trailing_bits', 'Zh', 'f'],
    ['-me --symbols 01 --least_significant_bit_first', 'A', '10000010'],
  ])('%s', async (args, input, output) => {
    expect(await succeed(args, input)).toBe(output);
  });

  it('reads and writes files, and prints the specification', async () => {
    write('in', 'fo');
    expect((await succeed('-me -b64 -i in -o out')) + (await succeed('-md -b64 --input out'))).toBe(
      'fo',
    );
    expect(JSON.parse(await succeed('-ms --symbols 01'))).toEqual({ symbols: '01' });
  });

  it('decodes strictly', async () => {
    expect(await fail(1, '-md -b64 -p=', 'Zm8=\n')).toContain('invalid length at 4');
    expect(await fail(1, '-md -b16', '6f')).toContain('invalid symbol at 1');
  });
});

describe('usage', () => {
  it('gives help and the version', async () => {
    expect(await succeed('--help')).toContain('Examples:');
    expect(await succeed('help')).toBe(await succeed('--help'));
    expect(await succeed('id decode --help')).toBe(await succeed('help id'));
    expect(await succeed('help encode')).toMatch(/^Usage: data-encoding encode .*--wrap/s);
    expect(await succeed('help encode')).not.toContain('--strict');
    const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url)));
    expect(await succeed('--version')).toBe(`${version}\n`);
  });

  it.each([
    [[], '--help'],
    ['encdoe base64', 'did you mean encode?'],
    ['encode bsae64', 'did you mean base64?'],
    ['encode constructor', 'see data-encoding list'],
    ['encode', 'missing'],
    ['help encdoe', 'did you mean encode?'],
    ['encode hex --between', '--between needs --wrap'],
    ['id new --type uid', 'did you mean uuid?'],
    ['id new --type ulid --bits 8', 'does not apply'],
    ['id new --type typeid --prefix User', 'a TypeID prefix'],
    ['decode base64 --strcit', 'did you mean --strict?'],
    ['encode base64 -w', 'needs a value'],
    ['encode base64 -w x', 'whole number'],
    ['encode base64 a b', 'unexpected argument "b"'],
    ['encode base58 --padding =', 'does not apply'],
    ['encode --symbols abc', 'not 3'],
    ['spec z85', 'no specification'],
    ['-mx -b64', 'unknown mode'],
    ['-me -b65', 'unknown base'],
    ['-me', '--base'],
    ['-md -b64 --translate abc', 'halves'],
    ['int encode base62 --endian little 1', 'does not apply'],
    ['int encode hex --bits 0 1', 'bits'],
    ['decode hex --strict=yes', 'takes no value but true or false'],
    ['int', 'the action is missing'],
    ['-me -b64 --block 0', 'at least 1'],
    ['spec --radix abc', '--radix is not a bit-stream encoding'],
    ['decode bech32 --limit 0', 'at least 1'],
    [['encode', 'hex', '-o', ''], 'is empty'],
    ['id make', 'use new or encode or decode'],
  ])('%j is bad usage', async (args, words) => {
    expect(await fail(2, args)).toContain(words);
  });

  it('names a bad specification file', async () => {
    write('bad.json', '{"symbols": "01", "pading": "="}');
    expect(await fail(2, 'encode --spec bad.json')).toMatch(/bad.json.*"pading"/);
    expect(await fail(1, 'encode --spec none.json')).toContain('cannot read none.json');
  });
});
