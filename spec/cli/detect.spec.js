import { describe, expect, it } from 'vitest';
import * as library from '../../src/index.js';
import { SAVED_FORMS, useCommand } from '../support/command.js';
import { noise } from '../support/values.js';

const { fail, run, succeed } = useCommand();

const MISTYPED = 'bc1qw508d6qejxtdg4y5r3zarwary0c5xw7kv8f3t4';
const TIME = '2024-02-29T12:00:00.000Z';

const rowsOf = (out) =>
  out
    .trimEnd()
    .split('\n')
    .map((row) => row.split(/ {2,}/));

it.each(['68 69\n68 69\n', '68 69 68 69 \n', ' 68696869\n'])(
  'reads %j as hex first',
  async (text) => {
    expect(rowsOf(await succeed('detect', text))[0]).toEqual(['hex', '-', '4', '"hihi"']);
  },
);

it.each([
  ['uuid', library.UuidV7, TIME],
  ['ulid', library.Ulid, TIME],
  ['ksuid', library.Ksuid, TIME],
  ['typeid', library.defineTypeId('user'), `user ${TIME}`],
])('names a %s as id takes it, with its time', async (name, type, label) => {
  const id = type.maxAt(new Date(TIME));
  expect(rowsOf(await succeed('detect', `${id}\n`))[0].slice(0, 2)).toEqual([name, label]);
  expect(await succeed(`id decode --type ${name} --time ${id}`)).toBe(`${TIME}\n`);
});

it('prints only names that decode takes for the same text', async () => {
  const { BASE58CHECK, BECH32M, DATA_URL, SEGWIT } = library;
  const texts = ['cafe2345', BASE58CHECK.encode(noise(21)), BECH32M.encodeWords('a', [1])];
  texts.push(SEGWIT.encode('bc', 0, noise(20)), DATA_URL.encode('a/b', noise(3)));
  for (const text of texts) {
    for (const [name, , size] of rowsOf(await succeed('detect', text))) {
      const { status, bytes } = await run(`decode ${name}`, text);
      expect([name, status, `${bytes.length}`]).toEqual([name, 0, size]);
    }
  }
});

describe('a near miss', () => {
  it.each([
    [`${MISTYPED}\n`, 'a SegWit address, with a bad checksum: the character at 25 is'],
    [
      SAVED_FORMS['as UTF-16LE'](MISTYPED),
      'a SegWit address, with a bad checksum: the character at 52',
    ],
    ['1A1zP1eP5QGefi2DMPTfTL5SXmv7DivfNa', 'base58check, with a bad checksum: the character at 24'],
    ['00000000: 4865 6c6c 6f0a     Hello.\n', 'a hex dump: remove the offset'],
    ['0x48 0x65\n', 'a list of bytes in hex: remove each 0x'],
  ])('is told beside the readings (%#)', async (text, message) => {
    const { status, out, err } = await run('detect', text);
    expect(err).toContain(`data-encoding: standard input looks like ${message}`);
    expect([status, rowsOf(out)[0].length]).toEqual([0, 4]);
  });

  it('is the error where nothing reads the text', async () => {
    expect(await fail(1, 'detect', '00000000  48 65 6c 6c 6f  |Hello|\n00000005\n')).toMatch(
      /^standard input looks like a hex dump/,
    );
  });

  it('prints nothing of the text that could command a terminal', async () => {
    for (const text of ['-----BEGIN \x1b[2J-----\n', 'data:\x1b[2J', 'eyJh.\x9b2J.AA']) {
      expect((await run('detect', text)).err).toMatch(/^[ -~]+\n$/);
    }
  });
});
