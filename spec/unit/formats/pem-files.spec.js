// PEM as people really have it: commented, spoken of, and damaged on its way.

import { spawnSync } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { rootCertificates } from 'node:tls';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BASE64, BASE64_PEM, DecodeError, HEX, PEM } from '../../../src/index.js';
import { noise, sameBytes } from '../../support/values.js';

const block = (body) => `-----BEGIN A-----\n${body}\n-----END A-----\n`;
const NEW = block('bmV3');
const textsOf = (text) => PEM.decodeAll(text).map(({ bytes }) => Buffer.from(bytes).toString());
const ROOTS = rootCertificates.map((pem) => new X509Certificate(pem).raw);

describe('what is no block', () => {
  test.each([
    ...[
      'up to',
      'thru',
      'and',
      'AND',
      'through to',
      '...',
      '',
      'then base64 is',
      'up\nto',
      '<your key>',
    ].map((words) => `Copy -----BEGIN A----- ${words} -----END A----- here.\n`),
    'Markers: "-----BEGIN A-----" and "-----END A-----"\n',
    '-----BEGIN A----- up to -----END A-----\n',
    '(-----BEGIN A----- thru -----END A-----, inclusive)\n',
    ...['#', '# ', '  ## ', ';', '// ', '-- ', 'REM ', '<!-- ', '/* ', 'key: x #'].map(
      (sign) => sign + block('b2xk'),
    ),
    block('b2xk').replace(/^(?=.)/gm, '# '),
    `#CERT="${block('b2xk').replaceAll('\n', ' ')}"\n`,
  ])('%j', (text) => {
    for (const lineEnd of ['\n', '\r\n', '\r']) {
      for (const whole of [text + NEW, NEW + text]) {
        expect(textsOf(whole.replaceAll('\n', lineEnd))).toEqual(['new']);
      }
    }
    expect(PEM.tryDecode(text).error.hint).toContain('only a marker in a comment or in prose');
  });

  test('a block that OpenSSL skips, beside one that it reads, is in doubt', () => {
    for (const lead of ['OLD ', 'x', '> ', '%', '# old: ', '# Label']) {
      expect(PEM.tryDecode(NEW + lead + block('b2xk')).error).toMatchObject({
        position: NEW.length + lead.length,
        hint: expect.stringContaining('text before BEGIN'),
      });
      expect(textsOf(lead + block('b2xk'))).toEqual(['old']);
    }
  });

  test.each([
    '-----BEGIN A-----+abcd\n-----END A-----\n',
    '-----BEGIN A-----\nabcd;-----END A-----\n',
    '-----BEGIN A----- +/w== -----END A-----\n',
    '-----BEGIN A----\nabcd\n-----END A',
    '-----BEGIN A----- abcd -----END A--',
    '-----BEGIN A-----x abcd\n-----END A------',
    '"-----BEGIN A-----\nabcd\n--------END A--',
    '"-----BEGIN A----\nabcd\n-----END A',
  ])('the damaged block %j is not passed over as prose', (text) => {
    expect(() => PEM.decodeAll(NEW + text)).toThrow(DecodeError);
  });

  test('a comment that speaks of BEGIN does not hide a lost top', () => {
    const text = '# starts at -----BEGIN A----- below\nb2xk\n-----END A-----\n';
    expect(PEM.tryDecode(text + NEW).error.hint).toContain('without a BEGIN line');
  });
});

test.each([
  [block('Zm9v YmFy'), ['foobar']],
  [block('Zm 9v'), ['foo']],
  ['-----BEGIN A-----QU\nJj-----END A-----', ['ABc']],
  [block('  Zm9v  \n\tYmFyYmF6  '), ['foobarbaz']],
  [`key: ${NEW.replaceAll('\n', ' ')}\n${NEW}`, ['new', 'new']],
  [`{"pem": "${block('QUJD REVG').replaceAll('\n', ' ')}"}`, ['ABCDEF']],
  [`key: ${block('abcd').replaceAll('\n', ' ')}`, ['i\ufffd\x1d']],
  [`Here is ${NEW.replaceAll('\n', ' ')}for you`, ['new']],
  [`Here is ${block('QUJD')}`, ['ABC']],
  [`const chain = \`${NEW}${NEW.trim()}\`;`, ['new', 'new']],
  [`<pem>${NEW}${NEW}</pem>`, ['new', 'new']],
  [`# Issuer: one\n${NEW}# Issuer: two\n${NEW}`.replaceAll('\n', ' '), ['new', 'new']],
  [`chain: |\n${NEW}${NEW}`.replaceAll('\n', '\n  '), ['new', 'new']],
])('%j is read', (text, expected) => {
  expect(textsOf(text)).toEqual(expected);
});

test('any width reads, indented or with its line breaks as spaces', () => {
  for (let width = 4; width <= 100; width++) {
    for (const length of [200, 201, 202, 399]) {
      const body = BASE64_PEM.specification().wrap(width, '\n').encoding().encode(noise(length));
      // A single space after three symbols of a block is just what a lost "+" leaves.
      const breaks = [
        '\n  ',
        '\n    ',
        ' \n ',
        '\r\n\t',
        ...(width % 4 < 3 || width > 64 ? [' '] : []),
      ];
      for (const lineBreak of breaks) {
        const { value } = PEM.tryDecode(block(body.trim()).replaceAll('\n', lineBreak));
        expect(value && sameBytes(value.bytes, noise(length)), `${width} ${lineBreak}`).toBe(true);
      }
    }
  }
});

describe('a "+" that became a space', () => {
  const expectNamed = (text) => expect(PEM.tryDecode(text).error?.hint, text).toContain('"+"');
  const line = (start, end) => start + 'A'.repeat(64 - start.length - end.length) + end;

  test.each([
    'fn5 fn5 fn5 fn5 ',
    'fn  fn  ',
    'QUJD 0RFRkdI',
    [line(' ', ''), line('', ' '), line('', ''), line(' ', ' '), 'AAAA'].join('\n'),
    [line('', ''), line('  ', '  '), line('', '')].join('\n'),
    [line(' ', ''), line(' ', ''), line(' ', ''), line(' ', '')].join('\n'),
    [line('', ' '), line('', ''), '  AAAAA '].join('\n'),
    [line('', ''), 'AAA '].join('\n'),
  ])('is named in %j', (body) => expectNamed(block(body)));

  test('is named in every root certificate', () => {
    const texts = ROOTS.map((der) => PEM.encode('A', der)).filter((text) => text.includes('+'));
    expect(texts.length).toBeGreaterThan(50);
    for (const text of texts) expectNamed(text.replaceAll('+', ' '));
  });
});

const DAMAGE = [
  (text) => text.replaceAll('+', ' '),
  (text) => text.replaceAll('\n', ' '),
  (text) => text.replaceAll('\n', '\\n'),
  (text) => text.replaceAll('\n', '\r\n'),
  (text, at) => text.slice(0, at % text.length),
  (text, at) => text.slice(at % text.length),
  (text, at) => text.replace(/^/gm, ' '.repeat(1 + (at % 8))),
  (text, at) => text.replaceAll('\n', `${' '.repeat(1 + (at % 4))}\n`),
];

test('whatever transport does to a real-sized block, it gives the true bytes or an error', () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...DAMAGE), fc.nat()), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.property(
    fc.integer({ min: 44, max: 1500 }),
    fc.nat(),
    steps,
    (length, seed, damage) => {
      const bytes = noise(length, seed);
      const text = damage.reduce((so, [step, at]) => step(so, at), PEM.encode('A', bytes));
      const { value } = PEM.tryDecode(text);
      return value === undefined || sameBytes(value.bytes, bytes);
    },
  );
  fc.assert(property, { numRuns: 20_000 });
});

const hasOpenssl = spawnSync('openssl', ['version']).status === 0;

/** The certificates that OpenSSL finds in `text`, in hex; `undefined` if it refuses the file. */
function readByOpenssl(text) {
  const script = 'cat | openssl crl2pkcs7 -nocrl -certfile /dev/stdin | openssl pkcs7 -print_certs';
  const { status, stdout } = spawnSync('sh', ['-c', script], { input: text, encoding: 'utf8' });
  const bodies = [...stdout.matchAll(/-----BEGIN CERTIFICATE-----([^-]*)/g)];
  const found = bodies.map(([, body]) => HEX.encode(BASE64.decode(body.replaceAll('\n', ''))));
  return status === 0 && found.length > 0 ? found : undefined;
}

test.skipIf(!hasOpenssl)('where OpenSSL reads a file, we give its blocks or a named error', () => {
  const certificate = fc
    .constantFrom(...ROOTS.slice(0, 20))
    .map((der) => PEM.encode('CERTIFICATE', der));
  const changed = fc.constantFrom(
    (text) => `#${text}`,
    (text) => text.replace(/^(?=.)/gm, '# '),
    (text) => `old ${text}`,
    (text) => text.replaceAll('+', ' '),
    (text) => text.replaceAll('\n', ' \n'),
    (text) => text.slice(0, 300) + '\n',
    (text) => text.slice(300),
  );
  const part = fc.oneof(
    certificate,
    certificate,
    fc.tuple(certificate, changed).map(([text, change]) => change(text)),
    fc.constantFrom(
      '\n',
      'subject=CN = example.org\n',
      '# a comment\n',
      'Copy -----BEGIN CERTIFICATE----- up to -----END CERTIFICATE----- here.\n',
      'It starts with -----BEGIN CERTIFICATE-----, as usual.\n',
    ),
  );
  const seen = { same: 0, refused: 0 };
  const parts = fc.array(part, { minLength: 1, maxLength: 5 });
  const property = fc.property(parts, fc.constantFrom('\n', '\r\n', '\r'), (list, lineEnd) => {
    // OpenSSL does not know a lone CR, so it judges that file with LF.
    const theirs = readByOpenssl(list.join('').replaceAll('\n', lineEnd === '\r' ? '\n' : lineEnd));
    if (!theirs) return;
    let blocks;
    try {
      blocks = PEM.decodeAll(list.join('').replaceAll('\n', lineEnd));
    } catch (error) {
      seen.refused++;
      return void expect(error.hint).toMatch(/before BEGIN|without a BEGIN|is missing|"\+"/);
    }
    seen.same++;
    expect(blocks.map(({ bytes }) => HEX.encode(bytes))).toEqual(theirs);
  });
  fc.assert(property, { numRuns: 150 });
  expect([seen.same > 50, seen.refused > 0]).toEqual([true, true]);
});

test.each([
  [
    '---- BEGIN SSH2 PUBLIC KEY ----\nAAAA\n---- END SSH2 PUBLIC KEY ----\n',
    'SSH2 key of RFC 4716',
  ],
  ['-----BEGIN PGP MESSAGE-----\n\nYWJj\n=uhx7\n-----END PGP MESSAGE-----\n', 'OpenPGP armor'],
  ['-----BEGIN PGP MESSAGE-----\nVersion: 2\n\nYWJj\n-----END PGP MESSAGE-----\n', 'OpenPGP armor'],
  ['-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\n\nhi\n', 'OpenPGP armor'],
])('%j is named for what it is', (text, hint) => {
  expect(PEM.tryDecode(text).error.hint).toContain(hint);
});
