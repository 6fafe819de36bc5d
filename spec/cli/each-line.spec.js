import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BASE58CHECK, BECH32 } from '../../src/index.js';
import { SAVED_FORMS, useCommand } from '../support/command.js';
import { FORMATS, valuesFor } from '../support/formats.js';
import { endless, pipe } from '../support/io.js';
import { ascii } from '../support/values.js';

const { run, succeed, fail, write, read } = useCommand();

const drip = (input) => Array.from(Buffer.from(input), (byte) => [byte]);

it.each(FORMATS.filter(([name]) => name !== 'pem'))(
  'a list in %s has the text of each value, and reads back',
  async (name, sample) => {
    const values = fc.sample(valuesFor(name, 70, { min: 14 }), 30);
    const list = Buffer.concat(values.flatMap((value) => [value, Buffer.of(10)]));
    const { out } = await run(['encode', name, ...sample, '--each-line'], list);
    const texts = out.split('\n');
    expect(texts).toHaveLength(values.length + 1);
    const alone = await succeed(['encode', name, ...sample], values[9]);
    expect(texts[9]).toBe(alone.replace(/[\r\n]/g, ''));
    for (const text of [out, out.replaceAll('\n', '\r\n')]) {
      for (const options of [[], ['--strict']]) {
        const result = await run(['decode', name, '--each-line', ...options], text);
        expect(result).toMatchObject({ status: 0, bytes: list, err: '' });
      }
    }
  },
);

it.each([
  ['encode hex', '', ''],
  ['encode hex', '\n', '\n'],
  ['encode hex', 'a\r\n\r\n b \nc', '61\n\n206220\n63\n'],
  ['encode hex -w 2 -s : --between', 'ab\nc\n', '61:62\n63\n'],
  ['encode hex -w 0', 'ab\n', '6162\n'],
  ['decode hex', '61\r\n\r\n 62 63\t\r\r64', 'a\n\nbc\n\nd\n'],
  ['decode hex', '610d62\n', 'a\rb\n'],
  ['decode base45', ' 50\n', '\x01\x05\n'],
  ['decode --symbols 01', '01100001\n', 'a\n'],
])('%s reads %j as %j, however it is cut', async (args, input, output) => {
  for (const pieces of [input, drip(input)]) {
    expect(await succeed(`${args} --each-line`, pieces)).toBe(output);
  }
});

it.each(Object.entries(SAVED_FORMS).filter(([form]) => !form.includes('blank')))(
  'a list is read %s',
  async (_, save) => {
    expect(await succeed('decode base64 --each-line', save('YQ==\nYmM=\n'))).toBe('a\nbc\n');
  },
);

describe('an error', () => {
  it.each([
    ['decode hex', '61\r\n\r\n6*\r\n62', 'a\n\n', 'line 3, column 2: invalid symbol at 7'],
    [
      'decode hex',
      SAVED_FORMS['as UTF-16LE']('61\n6*'),
      'a\n',
      'line 2, column 2: invalid symbol at 12',
    ],
    ['decode hex', '61\n1 2\n', 'a\n', 'line 2, column 1: invalid length at 3: found a hex word'],
    ['decode hex --strict', '61\n6\r62\n', 'a\n', 'line 2, column 2: invalid symbol at 4'],
    ['decode hex', '61\n620a63\n', 'a\n', 'line 2: the value holds a line break'],
    ['decode hex', '620d', '', 'line 1: the value holds a line break'],
    ['decode base58check', `${BASE58CHECK.encodeText('a')}\n\n`, 'a\n', 'line 2, column 1'],
    ['decode bech32 --label b', BECH32.encode('a', ascii('a')), '', 'line 1: the label is "a"'],
    [
      'encode base58 --max-length 2',
      'ab\r\nabc\n',
      '8Qq\n',
      'line 2: it is longer than the limit, 2',
    ],
    ['encode --symbols 0\n', '\0\n\x01\n', '00000000\n', 'line 2: its text holds a line break'],
  ])('of %j in %j comes after the lines before it', async (args, input, out, message) => {
    for (const pieces of [input, drip(input)]) {
      const result = await run(`${args} --each-line`, pieces);
      expect(result).toMatchObject({ status: 1, out });
      expect(result.err).toContain(`standard input, ${message}`);
    }
  });

  it('leaves the file of -o as it was', async () => {
    write('list', '61\n6\n');
    await fail(1, 'decode hex --each-line list -o list');
    expect(read('list')).toBe('61\n6\n');
  });

  it.each(['encode pem --label A', 'decode pem', 'encode hex -w 4', 'encode hex -w 4 -s \n'])(
    '%j is bad usage',
    async (args) => expect(await fail(2, `${args} --each-line`)).toContain('--each-line'),
  );
});

it.each([
  ['encode hex', '\ufeffa\n', 'efbbbf61\n', 'line 1: a byte-order mark'],
  [
    'encode hex',
    SAVED_FORMS['as UTF-16LE']('a'),
    'fffe6100\n',
    'line 1: the input looks like UTF-16',
  ],
  ['encode hex', 'a\nb\rc\r', '61\n620d630d\n', 'line 2: a CR'],
  ['decode base64url-nopad', 'YQ\nYQ YWJjYQ', 'a\na\x06\x16&6\x10\n', 'line 2: the words'],
])('%s warns of %j', async (args, input, out, warning) => {
  const result = await run(`${args} --each-line`, input);
  expect(result).toMatchObject({ status: 0, out, err: expect.stringContaining(warning) });
});

it('takes a value of 16 MiB there and back, and refuses an endless line', async () => {
  const line = Buffer.alloc(2 ** 24 + 1, 'a').fill('\n', 2 ** 24);
  const { bytes } = await run('encode base64 --each-line', line);
  expect((await run('decode base64 --each-line', bytes)).bytes.equals(line)).toBe(true);
  for (const action of ['encode', 'decode']) {
    expect(await fail(1, `${action} base64 --each-line`, endless('A', '\n'))).toContain(
      'line 2: it is longer than the limit, 16777216 bytes',
    );
  }
});

it.each(['encode hex --each-line', 'decode hex --each-line', 'decode hex'])(
  'the memory of %s does not grow with the count of lines',
  async (args) => {
    setFlagsFromString('--expose-gc');
    const collect = runInNewContext('gc');
    const used = [];
    function* lines() {
      for (const count of [2, 10]) {
        for (let i = 0; i < count; i++) yield `${'61'.repeat(20)}\n`.repeat(10_000);
        // The second collection waits for the buffers that the first one has freed.
        collect();
        collect();
        const { heapUsed, arrayBuffers } = process.memoryUsage();
        used.push(heapUsed + arrayBuffers);
      }
    }
    await succeed(args, lines(), { stdout: { ...pipe(), writeSync() {} } });
    // Keeping the output, or one small object for each line, would take more.
    expect(used[1] - used[0]).toBeLessThan(1_500_000);
  },
);
