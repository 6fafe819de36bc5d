import { symlinkSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BASE32, BASE32HEX, BASE64, BASE64URL } from '../../src/index.js';
import { CLI, isInstalled, LAUNCHER, useCommand } from '../support/command.js';
import { useLauncher } from '../support/launcher.js';
import { noise } from '../support/values.js';

const { run, succeed, fail, write, path, shell, onTerminal } = useCommand();

const RUNS = Number(process.env.GNU_RUNS ?? 80);

describe("GNU's command lines", () => {
  it.each([
    ['base64', 'a'.repeat(60), `${'YWFh'.repeat(19)}\nYWFh\n`],
    ['base64 -w0', 'foo', 'Zm9v'],
    ['base64 -b 2', 'foo', 'Zm\n9v\n'],
    ['base64 --break=2', 'foo', 'Zm\n9v\n'],
    ['base64 -D', 'Zm9v\n', 'foo'],
    ['base64 -d', 'Zg==Zm8\n', 'ffo'],
    ['base64 -d', 'Zh==', 'f'],
    ['base64 -di', 'Z*é\r\nm9v', 'foo'],
    ['base32 --dec -', 'MY', 'f'],
    ['basenc --base16 -d', '6f6F', 'oo'],
    ['basenc --base16 -di', '6f=:6F', 'oo'],
    ['basenc --base58 -w2', '\0hi', '18\nwr\n'],
    ['basenc --base58 -di', '8w0\nr', 'hi'],
    ['basenc --z -w 99999999999999999999', 'abcd', 'vpA.S'],
  ])('%s reads %j', async (args, input, output) => {
    expect(await succeed(args, input)).toBe(output);
  });

  it.each([
    ['base64 -d', 'Zm9v\nYm*y', 'standard input, line 2, column 3: invalid symbol at 7: found "*"'],
    ['base64 -d', 'Zm9v\r\nZm9v', 'line 1, column 5: invalid symbol at 4: found a line break'],
    ['base64 -d', 'Zm9v\nZh\n', 'line 2, column 2: non-zero trailing bits at 6'],
    ['base64 -d', '-----BEGIN A-----\n', 'use data-encoding decode pem'],
    ['basenc --z85 -d', 'Hello\nWo', 'line 2, column 1: invalid length at 6'],
    ['basenc --z85', 'abc', 'not a multiple of 4'],
    ['base64 -w x', '', "invalid wrap size: 'x'"],
    ['basenc --base3', '', 'ambiguous: it may be --base32, --base32hex'],
    ['base64 -w', '', "'-w' requires an argument"],
    ['basenc', '', 'missing encoding type'],
  ])('%s refuses %j with status 1', async (args, input, message) => {
    expect(await fail(1, args, input)).toContain(message);
  });

  it('ends the options at the first operand under POSIXLY_CORRECT', async () => {
    expect(await succeed('base64 - -w0', 'f')).toBe('Zg==');
    const env = { POSIXLY_CORRECT: '' };
    expect(await fail(1, 'base64 - -w0', 'f', { env })).toContain("extra operand '-w0'");
  });

  it('gives its own help and version', async () => {
    expect(await succeed('basenc --he --bad')).toContain('--base2msbf');
    expect(await succeed('base32 --version')).toMatch(/^base32 \(data-encoding\) \d/);
  });
});

describe.skipIf(process.platform !== 'linux')('on Linux', () => {
  it.each([CLI, LAUNCHER])('a link to %s is the program that it is named for', (target) => {
    for (const name of ['base64', 'base32', 'basenc']) symlinkSync(target, path(name));
    const line = 'printf foo | ./base64 | ./basenc --base64 -d | ./base32; ./base64 -x';
    expect(shell(line)).toMatchObject({
      status: 1,
      out: 'MZXW6===\n',
      err: expect.stringMatching(/^base64: invalid option/),
    });
  });

  it('ends at a closed pipe as a shell sees GNU end', () => {
    expect(shell('data-encoding base64 /dev/zero | head -c 4')).toMatchObject({
      status: 141,
      err: '',
    });
  });

  it.skipIf(!isInstalled('script'))('treats a terminal as any other file', () => {
    expect(onTerminal('printf f | data-encoding base64 -w0').out).toBe('Zg==');
    expect(onTerminal('printf AQ== | data-encoding base64 -d').out).toBe('\x01');
  });
});

describe.skipIf(!isInstalled('basenc'))('beside the installed coreutils', () => {
  const BASES = 'base64 base64url base32 base32hex base16 base2msbf base2lsbf z85'.split(' ');
  const PADDED = { base64: BASE64, base64url: BASE64URL, base32: BASE32, base32hex: BASE32HEX };
  const outcome = ({ status, bytes }) => (status === 0 ? bytes.toString('latin1') : status);
  const start = useLauncher(path);
  const theirs = async (args, input) => outcome(await start(args, input));
  const ours = async (args, input) => outcome(await run(args, input));

  it('takes the same arguments', async () => {
    // Each base writes this and reads it too, so a slip in `-d` shows in the bytes.
    const input = '01100110'.repeat(15);
    write('file', input);
    write('-w', input);
    const good = `-d|-i|-di|-id|-w 5|-w5|-iw 7|-dw0|-w 0|-w +3|-w -0|-w 010|--wrap=9|--wrap 9|--w=1|--wr 64|--decode|--d|--ignore-garbage|--ign|file|-|--|-- -w|-w 9223372036854775807|-w 9223372036854775808`;
    const bad = `-w|-w x|-w -1|-w 1k|-w 0x10|-w=3|--wrap=|--decode=1|-h|-x|-o file|--b|--bad|---|--=|none|.|--base6|--base2|--base32h|--z|--base64`;
    const among = (list) => fc.constantFrom(...list.split('|').map((words) => words.split(' ')));
    const options = fc.array(fc.oneof({ arbitrary: among(good), weight: 6 }, among(bad)), {
      maxLength: 4,
    });
    const programs = fc.constantFrom(
      ['base64'],
      ['base32'],
      ['basenc'],
      ...BASES.map((base) => ['basenc', `--${base}`]),
    );
    await fc.assert(
      fc.asyncProperty(programs, options, async (program, words) => {
        const args = [...program, ...words.flat()];
        expect(await ours(args, input), args.join(' ')).toBe(await theirs(args, input));
      }),
      { numRuns: RUNS },
    );
  });

  it.each(BASES)('writes and reads the same %s, across chunks and threads', async (base) => {
    write('data', noise(4_200_004));
    for (const options of ['data', '-w 61 data', '-d text']) {
      const args = `--${base} ${options}`;
      const expected = (await start(['basenc', ...args.split(' ')])).bytes;
      const { status, bytes, err } = await run(`basenc ${args}`);
      expect([status, err, bytes.equals(expected)], args).toEqual([0, '', true]);
      if (options === 'data') write('text', expected);
    }
  });

  /** The text in a form that each version of coreutils reads alike, if it is of a kind on which they differ. */
  function levelled(base, text, ignoresGarbage) {
    if (base === 'z85') return text;
    const codec = PADDED[base];
    if (!codec)
      return (ignoresGarbage ? text.replaceAll('=', '') : text).replace(/[a-f]/g, (letter) =>
        base === 'base16' ? letter.toUpperCase() : letter,
      );
    const isKept = (character) =>
      ignoresGarbage ? codec.interpret(character).kind !== 'invalid' : character !== '\n';
    const bare = [...text].filter(isKept).join('');
    const lenient = codec.specification().checkTrailingBits(false).encoding();
    const blocks = bare.match(codec.bitWidth === 6 ? /[^]{1,4}/g : /[^]{1,8}/g) ?? [];
    const unpadded = codec.specification().padding(null).encoding();
    const level = (block) => {
      const { ok, value } = (block.includes('=') ? lenient : unpadded).tryDecode(block);
      return ok ? codec.encode(value) : '*';
    };
    const result = blocks.map(level).join('');
    return result.includes('*') ? text : result;
  }

  it('reads and refuses the same texts, but where its versions differ', async () => {
    const scrap = fc.constantFrom('', '', ...'\n\r =Aaf10+/-_*#~é\0', '==', '\n\n');
    const edits = fc.array(fc.tuple(fc.nat(40), fc.nat(2), scrap), { maxLength: 3 });
    const bytes = fc.uint8Array({ maxLength: 12 });
    const seen = new Set();
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...BASES),
        bytes,
        edits,
        fc.boolean(),
        async (base, data, changes, ignores) => {
          const whole = base === 'z85' ? data.subarray(data.length % 4) : data;
          let text = await theirs(['basenc', `--${base}`, '-w', '11'], whole);
          for (const [back, cut, put] of changes) {
            const at = text.length - (back % (text.length + 1));
            text = text.slice(0, at) + put + text.slice(at + cut);
          }
          const args = ['basenc', `--${base}`, ignores ? '-di' : '-d'];
          const result = await ours(args, text);
          seen.add(typeof result);
          const direct = await theirs(args, text);
          // Version 9.1 takes lower-case hex for garbage, and 9.5 a line feed for missing padding.
          fc.pre(
            direct === 1 ||
              !PADDED[base] ||
              typeof (await theirs(args, text.replaceAll('\n', ''))) === 'string',
          );
          const mayDiffer = direct === 1 || (base === 'base16' && ignores);
          expect(result, JSON.stringify(text)).toBe(
            mayDiffer ? await theirs(args, levelled(base, text, ignores)) : direct,
          );
        },
      ),
      { numRuns: RUNS * 2 },
    );
    expect(seen).toEqual(new Set(['string', 'number']));
  });
});
