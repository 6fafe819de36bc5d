// The rule of PEM as properties: a real body is read, is switched off, or is an error.

import { X509Certificate } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { describe, expect, test } from 'vitest';
import { PEM } from '../../../src/index.js';
import { CERTIFICATES } from '../../support/certificates.js';
import { noise } from '../../support/values.js';

const [A, B, C] = CERTIFICATES;
const base64Of = (bytes) => Buffer.from(bytes).toString('base64');
const contentsOf = (blocks) => blocks.map((block) => base64Of(new X509Certificate(block).raw));

/** The contents of every block, or the hint of the error. */
function read(text) {
  try {
    return PEM.decodeAll(text).map(({ bytes }) => base64Of(bytes));
  } catch (error) {
    if (error.name !== 'DecodeError') throw error;
    return error.hint;
  }
}

/** The texts that gave neither an error nor what they should. */
const misread = (cases) =>
  cases.filter(([text, expected]) => {
    const outcome = read(text);
    return typeof outcome !== 'string' && outcome.join() !== expected.join();
  });

const flat = (text) => text.replaceAll('\n', ' ');
const prefixed = (text, prefix) => text.replace(/^/gm, prefix);
const each = (wrap) => (blocks) => blocks.map(wrap).join('');
const OFF = `${prefixed(A, '# ')}\n`;

const HOSTS = Object.entries({
  'a bundle': each((block) => `${block}\n`),
  'a bundle with CRLF': each((block) => `Name\n====\n${block}\n\n`.replaceAll('\n', '\r\n')),
  'a commented bundle': each((block) => `# Issuer: CN=x\n# Label: "x"\n#\n${block}\n`),
  'a commented bundle on one line': each((block) => flat(`# Issuer: one\n${block}\n`)),
  'one line': each((block) => `${flat(block)} `),
  'no line breaks': each((block) => block.replaceAll('\n', '')),
  YAML: each((block, i) => `# the ${i}th\nca${i}: |\n${prefixed(block, '    ')}\n`),
  'YAML in quotes': each((block) => `- cert: '${flat(block)}'\n`),
  JSON: (blocks) => JSON.stringify({ chain: blocks.map(flat) }),
  '.env': each((block, i) => `KEY${i}="${block}"\n`),
  JavaScript: each((block) => `/* prod */ const k = \`${block}\`; // ours\n`),
  'a class': each((block) => `class K {\n  #key = \`${block}\`;\n}\n`),
  XML: each((block) => `<!-- prod --> <c>${block}</c>`),
  'commented neighbours': each((block) => `${OFF}${block}\n#${B}\n`),
  prose: each((block) => `Copy from -----BEGIN A----- to -----END A----- here:\n${block}\n`),
});

/** `PEM` does not read these, but must not pass over what is in them. */
const ESCAPING_HOSTS = Object.entries({
  'JSON with escapes': (blocks) => JSON.stringify({ chain: blocks }),
  'XML with entities': each((block) => `<c v="${block.replaceAll('\n', '&#10;')}"/>`),
  'joined strings': each((block) => block.replace(/.+/g, 'out.append("$&\\n");') + '\n'),
  'a log': each((block) => `${prefixed(block, '2026-01-02 03:04:05 INFO ')}\n`),
  'a quoted mail': each((block) => `${prefixed(block, '> ')}\n`),
  'a URL': each((block) => `&c=${encodeURIComponent(block)}`),
});

const without = (text, at) => text.slice(0, at) + text.slice(at + 1);
const range = (start, end) => Array.from({ length: end - start }, (_, i) => start + i);

/** `block` without any one character of either marker, or of both. */
function damageMarkers(block) {
  const [beginEnd, endStart] = [block.indexOf('\n'), block.lastIndexOf('\n') + 1];
  return [
    ...[...range(0, beginEnd), ...range(endStart, block.length)].map((at) => without(block, at)),
    ...range(0, block.length - endStart).map((at) => without(without(block, endStart + at), at)),
  ];
}

describe.each([...HOSTS, ...ESCAPING_HOSTS])('in %s', (name, host) => {
  const isRead = HOSTS.some(([known]) => known === name);

  test(isRead ? 'every block is read' : 'a block is an error', () => {
    expect(read(host(CERTIFICATES))).toEqual(
      isRead ? contentsOf(CERTIFICATES) : expect.any(String),
    );
  });

  test('a marker that lost a character hides no block', () => {
    for (const blocks of [[A], CERTIFICATES]) {
      const expected = contentsOf(blocks);
      const texts = blocks.flatMap((block, i) =>
        damageMarkers(block).map((damaged) => host(blocks.with(i, damaged))),
      );
      expect(misread(texts.map((text) => [text, expected]))).toEqual([]);
    }
  });

  test('a file that is cut in a body is an error', () => {
    const text = host([C, A]);
    const lines = (block) => block.split('\n').slice(1, -1);
    // A body is found by its first and last symbols, which no host changes.
    const cuts = [C, A].flatMap((block) => {
      const [head, tail] = [
        lines(block)[0].slice(0, 8),
        lines(block)
          .at(-1)
          .replace(/.*\W\b|=/g, ''),
      ];
      const start =
        name === 'commented neighbours' && block === A
          ? text.lastIndexOf(`\n${head}`) + 1
          : text.indexOf(head);
      const end = text.indexOf(tail, start) + tail.length;
      expect(end - start).toBeGreaterThan(400);
      const least = isRead ? 1 : 220;
      return [
        ...range(start + least, end).map((at) => text.slice(0, at)),
        ...range(start, end - least).map((at) => text.slice(at)),
      ];
    });
    expect(cuts.filter((cut) => typeof read(cut) !== 'string')).toEqual([]);
  });

  test.each([
    ['without white space', (block) => block.replace(/\s/g, '')],
    ['with long dashes', (block) => block.replaceAll('-----', '—–')],
    ['with spaces inside its dashes', (block) => block.replace(/(-----)(\w.*\w)/g, '$1 $2 ')],
    ['in lower case', (block) => block.replace(/-----.*/g, (marker) => marker.toLowerCase())],
  ])('a block %s is not passed over', (_, damage) => {
    if (name === 'a URL') return expect(read(host([A]))).toEqual(expect.any(String));
    const text = host([A, damage(B)]);
    const cases = [text, Buffer.from(text)].map((form) => [form, contentsOf([A, B])]);
    expect(misread([...cases, [host([damage(B)]), contentsOf([B])]])).toEqual([]);
  });
});

test('a small block that we wrote is read or is an error, whatever a marker lost', () => {
  const cases = range(0, 50).flatMap((length) => {
    const bytes = noise(length, length);
    const block = PEM.encode('A B', bytes).trim();
    const expected = [base64Of(bytes), ...contentsOf([A])];
    expect(read(`${block}\n${A}`)).toEqual(expected);
    const damaged = [...damageMarkers(block), block.replace(/\s/g, '')];
    return damaged.flatMap((text) => [text, flat(text)]).map((text) => [`${text}\n${A}`, expected]);
  });
  expect(misread(cases)).toEqual([]);
});

test.each([
  ['', ''],
  ['key = "', '";\n'],
  ['Here is ', ' for you\n'],
])('what we write between %j and %j reads back, and no one edit drops it', (before, after) => {
  const sizes = [0, 1, 2, 3, 6, 45, 46, 47, 48, 49, 96];
  const bodies = ['then', 'thenthis'].map((symbols) => Buffer.from(symbols, 'base64'));
  for (const bytes of [...sizes.map((size) => noise(size, size)), ...bodies]) {
    const block = PEM.encode('A', bytes).trim();
    expect(read(before + block + after)).toEqual([base64Of(bytes)]);
    const edits = range(0, block.length).flatMap((at) =>
      ['', ' ', '\n', '-', 'x', ',', '\\'].flatMap((put) =>
        [at, at + 1].map((rest) => before + block.slice(0, at) + put + block.slice(rest) + after),
      ),
    );
    expect(edits.filter((text) => isDeepStrictEqual(read(text), []))).toEqual([]);
  }
});

test.each([
  ['UTF-16LE', Buffer.from(`\ufeff${B}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(B, 'utf16le').swap16()],
])('%s is named, as bytes or read as UTF-8, also beside ASCII blocks', (_, wide) => {
  const ascii = Buffer.from(`\n${A}\n`);
  for (const parts of [[wide], [ascii, wide], [wide, ascii]]) {
    const bytes = Buffer.concat(parts);
    expect([read(bytes), read(`${bytes}`)]).toEqual(
      Array(2).fill(expect.stringContaining('UTF-16')),
    );
  }
});

test.each([
  [A.replace(/\s/g, ''), 'lost its white space'],
  [`KEY="${C.slice(0, 500)}`, 'is missing'],
  [
    `KEY="-----BEGIN K-----\nProc-Type: 4,ENCRYPTED\nDEK-Info: X,00\n\n${C.slice(28, 300)}`,
    'is missing',
  ],
  [`KEY="-----BEGIN K----- ${base64Of(noise(90))}" and more`, 'is missing'],
  [`# It starts at -----BEGIN CERTIFICATE----- here\n${A.slice(28)}`, 'without a BEGIN'],
  [`# -----BEGIN CERTIFICATE-----\n${A.slice(1)}`, 'without a BEGIN'],
  [A.replaceAll('-----', '----'), 'the marker is damaged'],
  [flat(A).replace('E-----', 'E'), 'a PEM label'],
])('damage %# is named', (text, hint) => {
  expect(read(text)).toContain(hint);
});

test('a dash too many hides no block of a commented bundle on one line', () => {
  expect(read(flat(`# Label\n-${A}\n`))).toEqual(contentsOf([A]));
});

test('a label that ends without a line break does not switch its block off', () => {
  expect(read(`# Label${A}\n# Written in C#${B}\n`)).toEqual(contentsOf([A, B]));
});

test.each(['#', '//', ';', '-- ', 'REM '])(
  '%j on the lines of both markers switches a block off',
  (sign) => {
    expect(read(`${prefixed(`old: "${A}"`, sign)}\n${B}`)).toEqual(contentsOf([B]));
    expect(read(`${sign}old: "${flat(A)}"\n${B}`)).toEqual(contentsOf([B]));
  },
);

test.each([
  'It starts with -----BEGIN CERTIFICATE-----\n',
  'It ends with -----END CERTIFICATE-----\n',
  '-----BEGIN CERTIFICATE----- is the first line of it.\n',
  'Paste all from\n-----BEGIN CERTIFICATE-----\nto the last line.\n',
  'grep -c -- "-----BEGIN CERTIFICATE-----" bundle.pem\n',
  'pem.replace("-----BEGIN PUBLIC KEY-----", "").replaceAll(System.lineSeparator(), "")\n',
  'pem = "-----BEGIN KEY-----\\n" + body + "\\n-----END KEY-----"\n',
  'Example: "-----BEGIN KEY-----\\nMIIEvQIBADAN...\\n-----END KEY-----"\n',
  'NOT E: -----BEGIN A-----, and no dash after it.\n',
  'See -----END A----- for the last line.\n',
  '--- BEGIN LOG ---\nstarted\n--- END LOG ---\n',
  'It starts with -----BEGIN A-----\nand it ends with -----END A-----\n',
  `It starts with -----BEGIN A-----. ${'Then come many lines. '.repeat(40)}It ends with -----END A-----.\n`,
  'Some write ---BEGIN A--- to ---END A--- instead.\n',
  `--- Original Message ---\n${base64Of(noise(48))}\n------=_Part_1--\n`,
  `---- BEGIN SSH2 PUBLIC KEY ----\n${base64Of(noise(48))}\n---- END SSH2 PUBLIC KEY ----\n`,
  `${prefixed(A.replaceAll('-----', '----'), '# ')}\n`,
])('a marker without a body is prose: %j', (prose) => {
  const texts = [prose, `${prose}${A}`, `${A}\n${prose}`, `${A}\n${prose}${A}`];
  expect(texts.map((text) => read(text))).toEqual([[], [A], [A], [A, A]].map(contentsOf));
});

test('a file that is cut in a BEGIN line, or just after it, is an error', () => {
  const block = PEM.encode('CERTIFICATE', new Uint8Array(90));
  for (let end = '-----BEGIN'.length; end <= block.indexOf('\n') + 2; end++) {
    for (const before of ['', block]) {
      expect(() => PEM.decodeAll(before + block.slice(0, end))).toThrow(/END line|damaged/);
    }
  }
});
