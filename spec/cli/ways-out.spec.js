// Each refusal names what to type, and that works.

import { expect, test } from 'vitest';
import { useCommand } from '../support/command.js';

const { fail, run, succeed } = useCommand();

test.each([
  ['base58', '', 2, 'encode base58', 'encode base58', /^$/],
  ['id new uuid', '', 2, '--type uuid', 'id new --type uuid', /^[\da-f-]{36}\n$/],
  ['decode base64 aGVsbG8=', 'aGVsbG8=', 1, 'standard input', 'decode base64', /^hello$/],
  ['detect aGk/', 'aGk/', 1, 'standard input', 'detect', /^base64 /],
  ['decode hex', '68:69:68:69\n', 1, 'use hex-colon', 'decode hex-colon', /^hihi$/],
  ['encode --symbols 0123456789', 'hi', 2, '--radix', 'encode --radix 0123456789', /^26729$/],
  ['int encode base62 -5', '', 1, '--signed', 'int encode base62 -5 --signed', /^9\n$/],
])('%s', async (mistake, input, status, advice, remedy, output) => {
  expect(await fail(status, mistake, input)).toContain(advice);
  expect(await succeed(remedy, input)).toMatch(output);
});

test('a missing file with an extension is only missing', async () => {
  expect(await fail(1, 'decode base64 key.txt')).toMatch(/no such file or directory$/);
});

test('hex-colon skips white space only beside a colon', async () => {
  expect(await succeed('decode hex-colon', '    68:69:\n    68:69\n')).toBe('hihi');
  expect(await fail(1, 'decode hex-colon', '6 8:69')).toContain('column 2');
  expect(await fail(1, 'decode hex-colon', '68:69\n68:69')).toContain('no colon beside it');
  expect(await fail(1, 'decode hex-colon', ' 6:9')).toMatch(/column 3.*two digits/);
  expect(await fail(1, 'decode hex-colon --strict', '68:69\n')).toContain('line break');
});

test('--radix reads back what it writes, as bytes and as integers', async () => {
  const long = 'x'.repeat(60_000);
  expect(
    await succeed('decode --radix abc -w 70', await succeed('encode --radix abc -w 70', long)),
  ).toBe(long);
  expect(await succeed('int encode --radix abc 5 0')).toBe('bc\na\n');
  expect(await succeed('int decode --radix abc', 'bc\n')).toBe('5\n');
  expect(await fail(2, ['encode', '--radix', 'a b'])).toContain('visible');
  expect(await fail(2, 'encode --radix aab')).toContain('two roles');
  expect(await fail(2, 'encode --radix abc --symbols 01')).toContain('does not apply');
});

test("detect reads spaced hex and a JWT's parts, and no dump", async () => {
  expect(await succeed('detect', '68 69\n68 69\n')).toMatch(/^hex +- +4 +"hihi"/);
  expect(await succeed('detect', 'e30.e30.AA\n')).toMatch(
    /^base64url-nopad +JWT header +2 +"{}"\n.*JWT payload/,
  );
  expect((await run('detect', '000010 68 69 68 69\n000014\n')).out).not.toMatch(/^hex/m);
});
