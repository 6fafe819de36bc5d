// The command reads what it writes, under every name.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findFormat } from '../../src/cli/formats/names.js';
import { readLines } from '../../src/cli/io/lines.js';
import { run } from '../../src/cli/run.js';
import { useCommand } from '../support/command.js';
import { argumentsOf, through } from '../support/formats.js';
import { createIo, endless } from '../support/io.js';
import { noise } from '../support/values.js';

const { succeed, fail } = useCommand();

const listing = createIo();
await run(['list'], listing);
const ROWS = `${listing.stdout.written()}`.trim().split('\n').slice(1);
const namesOf = (isWanted) => ROWS.filter(isWanted).map((row) => row.split(' ')[0]);
const NAMES = namesOf((row) => !row.includes('id --type'));
const CODECS = namesOf((row) => !/ (id --type|envelope) /.test(row));

test.each(NAMES)('encode %s', async (name) => {
  const format = await findFormat(name);
  const [minLength, maxLength] = /bech32|segwit/.test(name) ? [2, 40] : [0, 200];
  const inputs = fc.oneof(
    fc.uint8Array({ minLength, maxLength, size: 'max' }),
    fc.uint8Array({ minLength, maxLength, max: 0 }),
  );
  const widths = fc.constantFrom([], ['-w', '3'], ['-w', '76']);
  const property = fc.property(inputs, widths, (bytes, wrap) => {
    const options = [...(format.sample ?? []), ...(format.options.includes('wrap') ? wrap : [])];
    const text = through(format.encoder(argumentsOf(...options)), bytes);
    expect(through(format.decoder(argumentsOf()), text)).toEqual(Buffer.from(bytes));
  });
  fc.assert(property, { numRuns: 60 });
});

const linesOf = (values) => values.map((value) => `${value}\n`).join('');

/** Every value of up to eleven bits, which brings each symbol to the front, and wider ones. */
const VALUES = linesOf([
  ...Array(2048).keys(),
  ...fc.sample(fc.bigInt(0n, 2n ** 64n - 1n), 200),
  ...Array.from({ length: 2048 }, (_, i) => BigInt(i) << 48n),
]);

test.each(CODECS)('int and id in %s', async (name) => {
  for (const [command, options] of [
    ['int', name],
    ['id', `--encoding ${name}`],
  ]) {
    const texts = await succeed(`${command} encode ${options}`, VALUES);
    expect((await succeed(`${command} decode ${options}`, texts)) === VALUES).toBe(true);
  }
});

test.each(namesOf((row) => row.includes('id --type')))('id --type %s', async (type) => {
  const texts = await succeed(`id encode --type ${type}`, VALUES);
  expect((await succeed(`id decode --type ${type}`, texts)) === VALUES).toBe(true);
});

test('a space that starts a value is kept, as an argument too', async () => {
  expect(await succeed('int encode base45 261')).toBe(' 50\n');
  expect(await succeed(['int', 'decode', 'base45', ' 50', '\t 50 '])).toBe('261\n261\n');
  expect(await succeed('int decode base45', '\t 50 \r\n  \n')).toBe('261\n');
  for (const prefix of [' a', 'é_']) {
    const id = await succeed(['id', 'encode', '--prefix', prefix, '7']);
    expect(await succeed(['id', 'decode', '--prefix', prefix], id)).toBe('7\n');
  }
});

describe('the limit on a line', () => {
  test.each(['id decode', 'int decode base58', 'id encode', 'int encode hex --bits 64'])(
    '%s refuses an endless one',
    async (args) => {
      const err = await fail(1, args, endless('7', '\n'));
      expect(err).toMatch(/line 2: it is longer than the limit, 1\d{6} characters/);
    },
  );

  test('is above what the widest values need', async () => {
    const widest = (bits) => `${(1n << BigInt(bits)) - 1n}\n`;
    for (const [command, options, bits] of [
      ['id', '--bits 65536 --encoding base2msbf', 65536],
      ['int', 'base36', 65536 * 8],
      ['int', 'base2msbf --bits 1200000', 1_200_000],
    ]) {
      const text = await succeed(`${command} encode ${options}`, widest(bits));
      expect((await succeed(`${command} decode ${options}`, text)) === widest(bits)).toBe(true);
    }
    expect(await fail(1, 'id encode', widest(65))).toContain('does not fit');
  });

  test('lines are the same however their file is cut', async () => {
    const text = Buffer.from(noise(300).map((byte) => [10, 13, 65][byte % 3]));
    for (const size of [1, 2, 3, 7, 300]) {
      const chunks = Array.from({ length: 300 }, (_, i) => text.subarray(i * size, (i + 1) * size));
      const lines = [];
      for await (const batch of readLines(chunks, 99)) lines.push(...batch);
      expect(lines.filter(Boolean)).toEqual(`${text}`.split(/(?<=\n|\r(?!\n))/));
    }
  });
});
