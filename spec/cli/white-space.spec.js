// The rule for white space, as properties: what we wrap reads back, and no text that means
// something else is read as other bytes in silence.

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BASE58, BASE64, BASE64URL_NOPAD, HEX } from '../../src/index.js';
import { useCommand } from '../support/command.js';
import { argumentsOf, FORMATS, through, valuesFor } from '../support/formats.js';
import { endless } from '../support/io.js';
import { noise } from '../support/values.js';

const { run, succeed, fail } = useCommand();

const linesOf = (texts) => texts.map((text) => `${text}\n`).join('');
const cut = (text, width) => text.match(new RegExp(`[^]{1,${width}}`, 'g')) ?? [];

it.each(FORMATS.filter(([, , { options }]) => options.includes('wrap')))(
  '%s reads back what it writes, at every width',
  (name, sample, format) => {
    const decoder = format.decoder(argumentsOf());
    const values = fc.sample(valuesFor(name, 100), 80);
    values.forEach((value, i) => {
      const encoder = format.encoder(argumentsOf(...sample, '-w', `${i + 1}`));
      const text = through(encoder, value);
      expect(through(decoder, text).equals(value), `${text}`).toBe(true);
    });
  },
);

describe('a list', () => {
  it.each(FORMATS.filter(([name]) => name !== 'pem'))(
    'in %s is joined in silence only as even lines of whole blocks',
    async (name, sample, format) => {
      const encoder = format.encoder(argumentsOf(...sample, '--each-line'));
      const lists = fc.array(
        valuesFor(name, 12).filter(({ length }) => length > 0),
        { minLength: 2, maxLength: 4 },
      );
      const property = fc.asyncProperty(lists, async (values) => {
        const texts = values.map((value) => `${through(encoder, value)}`);
        const { status, bytes, err } = await run(['decode', name], linesOf(texts));
        if (err !== '') return void expect(err).toContain('--each-line');
        expect([status, bytes]).toEqual([0, Buffer.concat(values)]);
        expect(new Set(texts.slice(0, -1).map(({ length }) => length)).size).toBe(1);
      });
      await fc.assert(property, { numRuns: 20 });
    },
  );

  it('with a title, or with its end cut off, has a warning or an error', async () => {
    const outcomes = new Set();
    for (let seed = 1; seed < 100; seed++) {
      const list = linesOf(
        Array.from({ length: 6 }, (_, i) => BASE64URL_NOPAD.encode(noise(16, seed + i))),
      );
      for (const text of [
        `${'name'.repeat(2).slice(seed % 8)}\n${list}`,
        list.slice(0, -(seed % 22) - 1),
      ]) {
        const { status, err } = await run('decode base64url-nopad', text);
        expect(err, text).not.toBe('');
        outcomes.add(status);
      }
    }
    expect(outcomes).toEqual(new Set([0, 1]));
  });

  it('is read as wrapped where that is as likely, with a warning that can be switched off', async () => {
    const text = linesOf([1, 2].map((seed) => BASE64URL_NOPAD.encode(noise(16, seed))));
    const { status, bytes, err } = await run('decode base64url-nopad', text);
    expect([status, bytes.length]).toEqual([0, 33]);
    expect(err).toMatch(/^data-encoding: warning: standard input: .*--each-line.*\n$/);
    for (const options of [['--no-each-line'], ['-w', '22'], ['-g', '\n']]) {
      const quiet = await run(['decode', 'base64url-nopad', ...options], text);
      expect(quiet).toMatchObject({ status: 0, bytes, err: '' });
    }
  });

  it('is refused with no output, and each of the two remedies reads it', async () => {
    const text = linesOf([BASE58.encodeText('one'), BASE58.encodeText('three')]);
    expect(await run('decode base58', text)).toMatchObject({ status: 1, out: '' });
    expect(await succeed('decode base58 --each-line', text)).toBe('one\nthree\n');
    const { bytes } = await run('decode base58 --no-each-line', text);
    expect(BASE58.encode(bytes)).toBe(text.replaceAll('\n', ''));
    const tokens = 'YWxwaGE\nYmV0YQ\nZ2FtbWE\n';
    const [, remedy] = /use (.*), or/.exec(await fail(1, ['decode', 'base64', '-g', ' '], tokens));
    expect(await succeed(`decode base64 ${remedy}`, tokens)).toBe('alpha\nbeta\ngamma\n');
  });

  it('is judged alike in one chunk, whose even lines are skipped, and line by line', async () => {
    const odd = fc.constantFrom(
      'YWJjYQ==',
      'YWI\nYWJj',
      'YWJj YWI',
      'YWJj',
      'YWJjYQ',
      'YWJjYWJjYWJj',
      '',
    );
    const line = fc.oneof({ arbitrary: fc.constant('YWJjYWJj'), weight: 8 }, odd);
    const ending = fc.constantFrom('\n', '\r\n', '\n  ', '\n\n');
    const property = fc.asyncProperty(
      fc.array(line, { minLength: 4 }),
      ending,
      async (lines, end) => {
        const pieces = lines.map((text) => text + end);
        const [whole, cut] = [
          await run('decode base64-any', pieces.join('')),
          await run('decode base64-any', pieces),
        ];
        expect([whole.status, whole.err]).toEqual([cut.status, cut.err]);
      },
    );
    await fc.assert(property, { numRuns: 150 });
  });

  it('is found however late it shows, and however long it is', async () => {
    const late = `${'YWJj\n'.repeat(300_000)}YQ\nYWJjYQ\n`;
    expect(await fail(1, 'decode base64url-nopad', late)).toMatch(/line 300002, .*--each-line/);
    expect(await fail(1, 'decode base64url-nopad', endless('YQ\nYWI\n'))).toContain('--each-line');
    const long = linesOf([200_000, 300_001].map((length) => BASE64URL_NOPAD.encode(noise(length))));
    expect(await fail(1, 'decode base64url-nopad', long.replaceAll('\n', '\r'))).toContain(
      '--each-line',
    );
    expect(await fail(1, 'decode base64url-nopad', long)).toContain('--each-line');
  });

  it.each([
    ['base64url-nopad', 'YmV0YQ Z2FtbWFzcw'],
    ['base58', '2NEpo7TZRR\t2NEpo7TZRR\n'],
    ['base58', `${'2NEpo7TZRR '.repeat(400)}`],
  ])('on one line has a warning in %s (%#)', async (name, text) => {
    const { status, err } = await run(`decode ${name}`, text);
    expect([status, err]).toEqual([0, expect.stringContaining('put each on a line')]);
  });

  it('is not seen in groups for the eye', async () => {
    await succeed('decode base32-totp', 'JBSW Y3DP EHPK 3PXP JB\n');
    await succeed('decode base58', '2NEp o7TZ RR');
  });
});

describe("psql's output", () => {
  /** PostgreSQL ends a line after each 57 bytes, even at the end of the value. */
  function shown(bytes, indent) {
    const lines = cut(BASE64.encode(bytes), 76);
    if (bytes.length % 57 === 0) lines.push('');
    return `${indent}${lines.join(`+\n${indent}`)}\n\n`;
  }

  it('is refused at every size, whatever a hint might add', async () => {
    for (let length = 57; length < 300; length++) {
      const options = [[], ['-g', ' '], ['--no-require-padding'], ['--no-each-line']][length % 4];
      const result = await run(['decode', 'base64', ...options], shown(noise(length), ' '));
      expect([result.status, result.out]).toEqual([1, '']);
      expect(result.err).toContain('"+" at the ends of lines');
    }
  });

  it('is named even without its indent', async () => {
    for (let length = 58; length < 300; length += 7) {
      const { err } = await run('decode base64', shown(noise(length), ''));
      expect(err).toContain('"+" at the ends of lines');
    }
  });

  it("and lists are read by GNU's command lines as GNU reads them", async () => {
    expect((await run('base64 -di', shown(noise(240), ' '))).bytes).toHaveLength(243);
    expect(await succeed('base64 -d', 'YQ==\nYg==\n')).toBe('ab');
  });
});

it('a wrapped text that has lost a symbol is not read in silence, nor is that advised', async () => {
  const property = fc.asyncProperty(fc.nat(), fc.nat(75), fc.nat(2), async (seed, column, row) => {
    const lines = cut(BASE64.encode(noise(210, seed)), 76);
    lines[row] = lines[row].slice(0, column) + lines[row].slice(column + 1);
    for (const args of ['decode base64', 'decode base64 --no-require-padding']) {
      expect((await run(args, linesOf(lines))).err).toMatch(/may be damaged|--each-line/);
    }
  });
  await fc.assert(property, { numRuns: 60 });
});

it('hex that has lost the leading zeros of its bytes is not read in silence', async () => {
  const property = fc.asyncProperty(fc.uint8Array({ minLength: 2 }), async (value) => {
    const text = Array.from(value, (byte) => byte.toString(16)).join(' ');
    const { bytes, err } = await run('decode hex', text);
    if (err === '') expect(HEX.encode(bytes)).toBe(HEX.encode(value));
  });
  await fc.assert(property);
});
