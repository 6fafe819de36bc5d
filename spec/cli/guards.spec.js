import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Arguments, FLAG } from '../../src/cli/arguments.js';
import { FORMAT_OPTIONS } from '../../src/cli/formats/format.js';
import { takeFormat } from '../../src/cli/formats/names.js';
import { Locator } from '../../src/cli/io/locator.js';
import { BASE64, HEX, PEM } from '../../src/index.js';
import { useCommand } from '../support/command.js';
import { noise } from '../support/values.js';

const { run, succeed, fail, shell, write } = useCommand();

/** What the decoder makes of `text` in chunks of `size`: its bytes in hex, or its error and place. */
async function decode(line, text, size) {
  const args = new Arguments(line.split(' '), { ...FORMAT_OPTIONS, strict: FLAG });
  let hex = '';
  const coder = (await takeFormat(args)).decoder(args)((bytes) => (hex += HEX.encode(bytes)));
  const locator = new Locator();
  let chunk;
  try {
    for (let at = 0; at < text.length; at += size) {
      chunk = Buffer.from(text.slice(at, at + size));
      coder.push(chunk);
      locator.pass(chunk, coder.pending());
    }
    coder.finish();
    return hex;
  } catch (error) {
    const { line, column } = locator.find(chunk, error.position);
    return `${line}:${column} ${error.hint}`;
  }
}

const WORD = 'found a hex word of odd length';
const DUMP = "found a dump's offsets";
const LIST = 'the lines are uneven, and each is a value by itself; use --each-line';
const PSQL = 'found a "+" at the ends of lines';
const PLUS = 'found a space that may have been a "+"';

it.each([
  ['hex', '1 2 ff', `1:1 ${WORD}`],
  ['hex', '0000000 61 62\n0000002\n', `1:1 ${DUMP}`],
  ['hex', '61\t6\t2', `1:4 ${WORD}`],
  ['hex', '61 a\n62 a\n', `1:4 ${WORD}`],
  ['hex', 'a\nb 61\n', `1:1 ${WORD}`],
  ['hex', '1\n2\nff\n', `1:1 ${WORD}`],
  ['hex', 'ff\n1\n2\n', `2:1 ${WORD}`],
  ['hex', '1\r\nff\r\n2\r\n', `1:1 ${WORD}`],
  ['hexupper', 'A B', `1:1 ${WORD}`],
  ['hex-0x', '0x1 2', `1:1 ${WORD}`],
  ['hex', '000000 61 62\n000002\n', `1:1 ${DUMP}`],
  ['hex', '\n000100 6162 6364\n000104 6566\n', `2:1 ${DUMP}`],
  ['hex', '000000 61 62 63 64', `1:1 ${DUMP}`],
  ['hex', '000000 00 00\n*\n000020\n', `1:1 ${DUMP}`],
  ['hex', '00000000  61 62  |ab|\n00000002\n', `1:1 ${DUMP}`],
  ['hex', '00000000: 6162  ab\n', `1:1 ${DUMP}`],
  ['hex -g :', '00000000: 6162\n00000002: 6364\n', `1:1 ${DUMP}`],
  ['hex', '00000000 00000001\n00000002 00000003\n', '00000000000000010000000200000003'],
  ['hex', '000000\n000003\n', '000000000003'],
  ['base64-any', 'QUJD 0RFRkdI', `1:5 ${PLUS}`],
  ['base64-any', 'QUJDREVG\n 0RFRkdI\nQUJDREVG\n', `2:1 ${PLUS}`],
  ['base64', 'QUJD REVGR0hJ SktM TU5P UFFS', `1:5 ${PLUS}`],
  ['base64-any', 'Zm9v YmE', '666f6f6261'],
  ['hex', '61 6x 62', '1:5 found "x"'],
  ['hex', ' 61 62\n 63\n', '616263'],
  ['hex', '6162 63\t64', '61626364'],
  ['hex', '  616 \r\n  263 \r\n  64', '61626364'],
  ['hex', '6\n1\n6\n2\n', '6162'],
  ['hex -g :', '6:1', '61'],
  ['hex-0x', ' 0X61 62\n', '6162'],
  ['hex-0x', '0\nx\n6\n1\n', '61'],
  ['hex-0x', '0061', '0061'],
  ['hex-0x', '0x', ''],
  ['hex-0x', '0x0x61', '1:4 found "x"'],
  ['base64', 'YX5 Yn5 Y35 ZH5 ', `1:4 ${PLUS}`],
  ['base64', 'Zm9v\nYX5 Yg==\n', `2:4 ${PLUS}`],
  ['base64', 'Zm9vYX5 \n', `1:8 ${PLUS}`],
  ['base64-any', 'YX5 Yn5h', `1:4 ${PLUS}`],
  ['base64-pem', 'YX5 Yn5 Y35 ZH5 ', `1:4 ${PLUS}`],
  ['base64-nopad', 'YWJjZGU ', `1:8 ${PLUS}`],
  ['base64', 'Zm9v Zm9v Zm9v Zm9v Zm9v', '666f6f'.repeat(5)],
  ['base64', 'Zm 9v', '666f6f'],
  ['base64', '    Zm9vYm\n    Fy\n', '666f6f626172'],
  ['base64-nopad', 'Zg \n', '66'],
  ['base64url', 'Z m 9 v ', '666f6f'],
  ['base64-pem --strict', 'Z m 9 v ', '666f6f'],
  ['base64url-nopad', 'YWxwaGE\nYmV0YQ\nZ2FtbWE\n', `3:1 ${LIST}`],
  ['base64', 'YWxwaGE\r\nYmV0YQ\r\nZ2FtbWE', `3:1 ${LIST} --no-require-padding`],
  ['base32-crockford', 'C4\n\n  C5H-G\n', `3:1 ${LIST}`],
  ['ascii85', 'z@/\n@:E^\n@/\n@:E^', `2:1 ${LIST}`],
  ['base45', '72\nBB8\n', `2:1 ${LIST}`],
  ['base64', ' YWJjYWJj+\n YWJj\n\n', `1:1 ${PSQL}`],
  ['base64', 'YWJjYWJj+\n YWJj', `1:1 ${PSQL}`],
  ['base64', ' YWJjYWJj+\n \n', `1:1 ${PSQL}`],
  ['base64', ' YQ==\n YWJj    +\n YWJjYWJj+\n YQ==\n', `2:1 ${PSQL}`],
  ['base64-any', ' YWJjYWJj+\n YQ\n', `1:1 ${PSQL}`],
  ['base64-any -w 9', ' YWJjYWJj+\n w\n', '616263616263fb'],
  ['base64-any', 'note\n-----BEGIN A-----\n', '2:1 found a PEM header'],
  ['base64', 'Zm9v\rZm9v\r\nZm9v\r\rZ*9v', '5:2 found "*"'],
])('%s reads %j as %s, however it is cut', async (line, text, expected) => {
  for (const size of [1, 2, 3, 5, 7, 100]) {
    const result = await decode(line, text, size);
    expect(expected.includes(':') ? result.slice(0, expected.length) : result).toBe(expected);
  }
});

it('reads hex and base64 that are wrapped at any width, indented or not', async () => {
  const shapes = fc.tuple(
    fc.constantFrom(['hex', HEX], ['base64', BASE64]),
    fc.integer({ min: 1, max: 80 }),
    fc.constantFrom('\n', '\r\n', '\n    ', ' \n', '\n\t'),
  );
  await fc.assert(
    fc.asyncProperty(
      shapes,
      fc.uint8Array({ maxLength: 200, size: 'max' }),
      async ([[name, codec], width, separator], bytes) => {
        const text = codec.specification().wrap(width, separator).encoding().encode(bytes);
        expect(await decode(name, text, 37)).toBe(HEX.encode(bytes));
      },
    ),
    { numRuns: 500 },
  );
});

describe('from the command line', () => {
  it.each([
    ['hex', '1 2 ff', '\x12\ufffd'],
    ['base64', 'Z m 9 v ', 'foo'],
  ])('%s refuses %j with no output, until --ignore says so', async (name, text, output) => {
    expect(await run(`decode ${name}`, text)).toMatchObject({
      status: 1,
      out: '',
      err: expect.stringContaining('--ignore'),
    });
    expect(await succeed(['decode', name, '--ignore', ' '], text)).toBe(output);
  });

  it.each(['base64', 'base64-any', 'base64url', 'base32-crockford', 'z85', 'ascii85', 'base58'])(
    'points from %s to decode pem',
    async (name) => {
      expect(await fail(1, `decode ${name}`, PEM.encode('KEY', noise(48)))).toContain('decode pem');
    },
  );

  it.each([
    ['base64url', 'Zm9vYg', '--no-require-padding'],
    ['base64url-nopad', 'Zm9vYg==', '--padding ='],
    ['base32', 'mzxw6===', '--ignore-case'],
    ['base32', 'mzxw6', '--ignore-case --no-require-padding'],
    ['base64', '-_8=', 'base64-any'],
  ])('%s names what reads %s: %s', async (name, text, remedy) => {
    expect((await fail(1, `decode ${name}`, text)).split('; try ')[1]).toBe(remedy);
    await succeed(remedy.startsWith('-') ? `decode ${name} ${remedy}` : `decode ${remedy}`, text);
  });

  it.for(['od -Ax -tx1', 'od -Ax -tx2', 'od -Ad -tx1', 'od -tx1', 'hexdump', 'hexdump -C', 'xxd'])(
    'names the offsets of %s',
    async (dump, { skip }) => {
      if (shell(`command -v ${dump.split(' ')[0]}`).status !== 0) skip();
      for (const length of [3, 25, 4000]) {
        write('data', noise(length));
        const { status, out, err } = await run('decode hex', shell(`${dump} data`).bytes);
        expect([status, out, err]).toEqual([1, '', expect.stringContaining('offset')]);
      }
    },
  );

  it('names an SSH2 key, and no lost "+"', async () => {
    const key = '---- BEGIN SSH2 PUBLIC KEY ----\nAAAA\n---- END SSH2 PUBLIC KEY ----\n';
    for (const name of ['base64', 'base64-any', 'pem']) {
      expect(await fail(1, `decode ${name}`, key)).toContain('SSH2 key of RFC 4716');
    }
  });

  it('names no remedy where none works', async () => {
    expect(await fail(1, 'decode base64', 'Zm9vZg=')).not.toContain('try');
  });
});
