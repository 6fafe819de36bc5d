import { describe, expect, it } from 'vitest';
import * as library from '../../src/index.js';
import { SAVED_FORMS, useCommand } from '../support/command.js';
import { endless } from '../support/io.js';
import { ascii, noise, sameBytes } from '../support/values.js';

const { BASE58CHECK, BECH32, BECH32M, PEM } = library;
const { run, succeed, fail } = useCommand();

const CHAIN = ['CERTIFICATE', 'CERTIFICATE', 'PRIVATE KEY']
  .map((label, i) => `Subject: ${i}\n${PEM.encode(label, ascii(`block ${i + 1}`))}`)
  .join('');

describe('envelopes', () => {
  it.each([
    ['BECH32', 'npub'],
    ['BECH32M', 'npub'],
    ['PEM', 'PUBLIC KEY'],
    ['DATA_URL', 'image/png'],
    ['MULTIBASE', 'base58btc'],
    ['MULTIBASE', 'base45'],
  ])('%s under %s gives what the library gives', async (name, label) => {
    const bytes = noise(32);
    const text = await succeed(['encode', name, '--label', label], bytes);
    expect(text).toBe(library[name].encode(label, bytes));
    const saved = SAVED_FORMS['as UTF-16LE'](`${text}\n`);
    expect(sameBytes((await run(['decode', name, '--label', label], saved)).bytes, bytes)).toBe(
      true,
    );
    expect(await fail(1, `decode ${name} --label other`, text)).toContain(JSON.stringify(label));
    expect(await fail(2, `encode ${name}`)).toContain('--label');
  });

  it.each([
    ['encode pem --label a--b', 'a PEM label'],
    ['encode multibase --label base99', 'base58btc'],
    ['encode base64 --label a', 'does not apply'],
    ['encode pem --label A -w 76', 'does not apply'],
    ['decode bech32 --block 1', 'does not apply'],
    ['int encode pem 1', 'needs a label'],
    ['id new --encoding bech32', 'needs a label'],
  ])('%s is bad usage', async (args, words) => {
    expect(await fail(2, args)).toContain(words);
  });

  it.each(['base58check', 'multibase', 'pem', 'data-url', 'bech32'])(
    '%s refuses endless input',
    async (name) => {
      const err = await fail(1, `decode ${name}`, endless('y\n'));
      expect(err).toMatch(/standard input is longer than .*\d/);
    },
  );

  it.each([
    ['pem', '-----BEGIN A-----\nYX5 Yn5 Y35 ZH5 \n-----END A-----\n', 'line 2, column 4'],
    ['data-url', 'data:;base64,YX5 Yn5 Y35 ZH5 YQ==', 'line 1, column 17'],
    ['data-url', 'data:;base64,QUJD 0RFRkdI', 'line 1, column 18'],
    ['data-url', 'data:;base64,fn5 fn4', 'line 1, column 17'],
  ])('%s does not skip a space that may have been a +', async (name, text, place) => {
    expect(await fail(1, `decode ${name}`, text)).toMatch(new RegExp(`${place}.*"\\+" back`));
  });

  it.each([
    ['bech32', BECH32.encode('a', ascii('hi'))],
    ['segwit', library.SEGWIT.encode('bc', 1, ascii('hi'))],
    ['base58check', BASE58CHECK.encodeText('hi')],
  ])('%s skips white space, but not with --strict', async (name, text) => {
    expect(await succeed(`decode ${name}`, ` ${text}\n`)).toBe('hi');
    expect(await succeed(`decode ${name} --strict`, text)).toBe('hi');
    expect(await fail(1, `decode ${name} --strict`, `${text}\n`)).toContain('line break');
    expect(await fail(1, `decode ${name}`, ' \n')).toContain('line 1, column 1');
  });

  it('does not misread a data URL in UTF-16', async () => {
    expect(await succeed('decode data-url', 'data:,é\n')).toBe('é');
    expect(await fail(1, 'decode data-url', SAVED_FORMS['as UTF-16LE']('data:,é'))).toContain(
      'UTF-8',
    );
  });
});

describe('pem', () => {
  it.each(Object.entries(SAVED_FORMS))('is read %s', async (_, save) => {
    expect(await succeed('decode pem --block 2', save(CHAIN))).toBe('block 2');
  });

  it('says how to choose a block of a chain', async () => {
    expect(await fail(1, 'decode pem', CHAIN)).toBe(
      'found 3 blocks (1 is "CERTIFICATE", 2 is "CERTIFICATE", 3 is "PRIVATE KEY"); choose one with --block N or --label',
    );
    expect(await succeed(['decode', 'pem', '--label', 'PRIVATE KEY'], CHAIN)).toBe('block 3');
    expect(await fail(1, 'decode pem --label CERTIFICATE', CHAIN)).toContain('--block');
    expect(await fail(1, 'decode pem --block 4', CHAIN)).toContain('no such block');
    expect(await fail(1, 'decode pem', CHAIN.repeat(3))).toMatch(/9 blocks .*6 is [^,]*, …/);
    expect(await fail(1, 'decode pem', 'Zm9v')).toContain('no BEGIN line');
  });
});

describe('bech32', () => {
  const KEY = BECH32.encode('npub', noise(32));

  it('counts suspects in the file, white space and all', async () => {
    const slip = (at) => (KEY[at] === 'q' ? 'p' : 'q');
    const text = `\ufeff\n ${KEY.slice(0, 9)}${slip(9)}\n${slip(10)}${KEY.slice(11)}\n`;
    expect(await fail(1, 'decode bech32', text)).toBe(
      'standard input, line 2, column 11: invalid checksum at 14: the characters at 14 and 16 are likely mistyped',
    );
  });

  it("speaks of the command's names and options", async () => {
    expect(await fail(1, 'decode bech32m', KEY)).toMatch(/use bech32$/);
    const address = BECH32M.encodeWords('bc', [1, 2, 3]);
    expect(await fail(1, 'decode bech32m', address)).toMatch(/use --words$/);
    expect(await succeed('decode bech32m --words', address)).toBe('\x01\x02\x03');
    expect(await succeed('encode bech32m --words --label bc', '\x01\x02\x03')).toBe(address);
    expect(await fail(1, 'encode bech32 --label a', 'x'.repeat(60))).toContain('--limit');
    const long = await succeed('encode bech32 --label a --limit 999', 'x'.repeat(200));
    expect(await fail(1, 'decode bech32', long)).toContain('--limit is 90');
    expect(await succeed('decode bech32 --limit 999', long)).toBe('x'.repeat(200));
  });
});

describe('detect', () => {
  const rowsOf = async (text) =>
    (await succeed('detect', text))
      .trimEnd()
      .split('\n')
      .map((row) => row.split(/ {2,}/));

  it.each([
    ['aGVsbG8=\n', ['base64', '-', '5', '"hello"']],
    ['  dead\r\n  beef\r\n', ['hex', '-', '4', 'deadbeef']],
    [BASE58CHECK.encodeText('hi'), ['base58check', '-', '2', '"hi"']],
    [`${BECH32.encode('note', ascii('a\nb'))}\n`, ['bech32', 'note', '3', '"a\\nb"']],
    [BECH32M.encodeWords('bc', [1]), ['bech32m --words', 'bc', '1', '01']],
    ['data:text/html,é\n', ['data-url', 'text/html', '2', '"é"']],
    [SAVED_FORMS['as UTF-16BE']('6869\n'), ['hex', '-', '2', '"hi"']],
    ['61'.repeat(50), ['hex', '-', '50', `"${'a'.repeat(40)}…"`]],
  ])('reads %j first as %j', async (text, row) => {
    expect((await rowsOf(text))[0]).toEqual(row);
  });

  it('lists each block of a chain', async () => {
    expect((await rowsOf(CHAIN)).map(([, label]) => label)).toEqual([
      'CERTIFICATE',
      'CERTIFICATE',
      'PRIVATE KEY',
    ]);
  });

  it.each(['\x1b[2J', '\x9b2J', 'a\u202eb', '\x7f', 'a\u2028b'])(
    'prints no %j',
    async (hostile) => {
      expect(await succeed('detect', library.BASE64.encodeText(hostile))).toMatch(/^[ -~\n]+$/);
    },
  );

  it('fails where nothing reads the text', async () => {
    expect(await fail(1, 'detect', 'é')).toBe('no common format reads standard input');
    expect(await fail(1, 'detect', endless('\0'))).toContain('16 MiB');
  });
});

describe('segwit', () => {
  const TAPROOT = 'bc1p0xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7vqzk5jj0';

  it('is what detect names first, with the program', async () => {
    expect(await succeed('detect', `${TAPROOT}\n`)).toMatch(/^segwit +bc +32 +79be667e/);
  });

  it('assumes no version, and requires one that is given', async () => {
    expect(await fail(2, 'encode segwit --label bc', 'ab')).toContain('--witness-version');
    expect(await fail(2, 'encode segwit --label bc --witness-version 17', 'ab')).toContain(
      '0 to 16',
    );
    expect(await fail(1, 'encode segwit --label bc --witness-version 0', 'ab')).toContain(
      '20 or 32',
    );
    expect(await fail(1, 'decode segwit --witness-version 0', TAPROOT)).toContain('is 1, not 0');
    expect(await fail(1, 'decode segwit --label tb', TAPROOT)).toContain('"bc", not "tb"');
    const address = 'bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t4';
    expect(await fail(1, 'decode bech32', address)).toMatch(/use segwit for an address.*--words$/);
  });
});
