import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import * as nanoid from 'nanoid5';
import { expect, test } from 'vitest';
import { BASE64URL_NOPAD, defineCode, Radix } from '../../../src/index.js';

/** Debian's own Python, which has python3-stdnum. Runs `expression` on each row of `rows`. */
function inPython(expression, rows) {
  const script = `import json, sys, zlib
from stdnum.iso7064 import mod_11_2, mod_11_10, mod_37_2, mod_37_36
print(json.dumps([${expression} for body, alphabet in json.load(sys.stdin)]))`;
  const options = { input: JSON.stringify(rows), encoding: 'utf8' };
  return JSON.parse(execFileSync('/usr/bin/python3', ['-c', script], options));
}

const ASCII = String.fromCharCode(...Array(128).keys());
const EVERY_BASE = Array.from({ length: 127 }, (_, i) => ASCII.slice(126 - i));

/** Bodies in each alphabet, with the check that we give them. */
function sample(alphabets, check, count) {
  return alphabets.flatMap((alphabet, i) => {
    const bodies = fc.string({ unit: fc.constantFrom(...alphabet), minLength: 1, maxLength: 60 });
    return fc.sample(bodies, { numRuns: count, seed: i }).map((body) => {
      const { from } = defineCode({ name: 'Code', alphabet, length: body.length, check });
      return [body, alphabet, from(new Radix(alphabet).decodeInteger(body)).slice(body.length)];
    });
  });
}

const theirs = (expression, rows) =>
  inPython(
    expression,
    rows.map((row) => row.slice(0, 2)),
  );

test.each([
  ['mod_11_10.calc_check_digit(body)', ['0123456789'], 500],
  ['mod_11_2.calc_check_digit(body)', ['0123456789X'], 500],
  ['mod_37_36.calc_check_digit(body, alphabet)', EVERY_BASE.filter((_, i) => i % 2 === 0), 30],
  ['mod_37_2.calc_check_digit(body, alphabet)', EVERY_BASE.filter((_, i) => i % 2 === 1), 30],
])("stdnum's %s", (expression, alphabets, count) => {
  const rows = sample(alphabets, 'symbol', count);
  expect(rows.map(([, , check]) => check)).toEqual(theirs(expression, rows));
});

test("zlib's CRC-32, in every base", () => {
  const rows = sample(EVERY_BASE, 'crc32', 15);
  const values = rows.map(([, alphabet, check]) => new Radix(alphabet).decodeNumber(check));
  expect(values).toEqual(theirs('zlib.crc32(body.encode())', rows));
});

test("a code type reads nanoid's IDs", () => {
  const NanoId = defineCode({ name: 'NanoId', alphabet: BASE64URL_NOPAD, length: 21 });
  const ids = Array.from({ length: 500 }, () => nanoid.nanoid());
  expect(ids.filter(NanoId.is)).toEqual(ids);
});
