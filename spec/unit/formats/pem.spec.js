import { createPublicKey, generateKeyPairSync, X509Certificate } from 'node:crypto';
import { rootCertificates } from 'node:tls';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PEM } from '../../../src/index.js';
import { noise, thrown } from '../../support/values.js';

const BYTES = noise(70);
const BLOCK = PEM.encode('A B', BYTES);
const CONTENTS = { label: 'A B', bytes: BYTES };
const END_AT = BLOCK.indexOf('-----END');

test('writes and reads what OpenSSL does', () => {
  const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-384' });
  for (const [key, type, label] of [
    [privateKey, 'pkcs8', 'PRIVATE KEY'],
    [privateKey, 'sec1', 'EC PRIVATE KEY'],
    [publicKey, 'spki', 'PUBLIC KEY'],
  ]) {
    const [pem, der] = ['pem', 'der'].map((format) => key.export({ type, format }));
    expect(PEM.encode(label, der)).toBe(pem);
    expect(PEM.decode(pem)).toEqual({ label, bytes: new Uint8Array(der) });
    expect(createPublicKey(PEM.encode(label, der)).equals(publicKey)).toBe(true);
  }
});

test("reads all of Node's root certificates as one chain", () => {
  const certificates = rootCertificates.map((pem) => new X509Certificate(pem));
  const blocks = PEM.decodeAll(rootCertificates.join('\n'));
  expect(blocks.length).toBeGreaterThan(50);
  expect(blocks.map(({ label, bytes }) => PEM.encode(label, bytes))).toEqual(
    certificates.map(String),
  );
});

test.each([
  ['CRLF', BLOCK.replaceAll('\n', '\r\n')],
  ['lone CRs', BLOCK.replaceAll('\n', '\r')],
  ['one line', BLOCK.replaceAll('\n', ' ')],
  ['no last line break', BLOCK.trimEnd()],
  ['indentation and trailing blanks', `\t${BLOCK.replaceAll('\n', ' \t\n  ')}`],
  ['a byte-order mark', `\ufeff${BLOCK}`],
  ['text around it', `Bag Attributes: é\n--- a ------\n${BLOCK}-----BEGINNING-----\n`],
  ['quotes around it', `KEY="${BLOCK.trim()}"`],
  ['prose on markers', `# From -----BEGIN A----- on\n${BLOCK}# up to -----END A-----\n`],
])('reads a block with %s', (_, text) => {
  expect(PEM.decode(text)).toEqual(CONTENTS);
  expect(PEM.decode(Buffer.from(text))).toEqual(CONTENTS);
});

test('decodeAll gives every block, and decode demands one', () => {
  const text = `${BLOCK.trim()}${PEM.encode('', noise(0))}\ufeff${BLOCK}`;
  expect(PEM.decodeAll(text)).toEqual([CONTENTS, { label: '', bytes: noise(0) }, CONTENTS]);
  expect(PEM.tryDecode(text).error.message).toBe(
    `invalid length at ${BLOCK.length - 1}: found 3 blocks; use PEM.decodeAll`,
  );
  expect(PEM.decodeAll('aGk=')).toEqual([]);
  expect(PEM.tryDecode('aGk=').error.message).toBe('invalid length at 4: found no BEGIN line');
});

// prettier-ignore
test.each([
  [BLOCK.slice(0, END_AT), 'length', END_AT, 'the END line of "A B" is missing'],
  [`\ufeff \t${BLOCK.slice(0, END_AT)}`, 'length', END_AT + 3, 'is missing'],
  [BLOCK.slice(0, END_AT) + BLOCK, 'length', END_AT, 'is missing'],
  [BLOCK.replace('END A B', 'END A C'), 'symbol', END_AT + 9, 'the label "A C", not "A B"'],
  [BLOCK.slice(0, -2), 'symbol', END_AT, 'five dashes after END'],
  [BLOCK.replace('B-----', 'B----'), 'symbol', 0, 'five dashes after BEGIN'],
  [BLOCK.slice(1), 'symbol', END_AT - 1, 'an END line without a BEGIN line'],
  [BLOCK.replace('BEGIN', 'begin'), 'symbol', END_AT, 'without a BEGIN line'],
  [BLOCK.replaceAll('A B', 'A  B'), 'symbol', 12, 'single spaces or hyphens'],
  [BLOCK.replace('\n', '\nProc-Type: 4,ENCRYPTED\n\n'), 'symbol', 20, 'the header Proc-Type'],
  [BLOCK.replace('\n', '\n  Version: 2\n\n'), 'symbol', 22, 'the header Version'],
  [BLOCK.replace('\n', '\nAA*A'), 'symbol', 22, 'found "*"'],
  [BLOCK.replaceAll('\n', '\\n'), 'symbol', 19, 'a backslash escape for a line break'],
  [BLOCK.replace('==', ''), 'length', END_AT - 5, 'padding is missing'],
  [BLOCK.replace('==', '==AAAA'), 'padding', END_AT - 1, 'more text after the padding'],
])('damage %# is a located error, in a chain too', (text, kind, position, hint) => {
  const expected = { kind, position, hint: expect.stringContaining(hint) };
  expect(PEM.tryDecode(text).error).toMatchObject(expected);
  expect(thrown(() => PEM.decodeAll(BLOCK + text))).toMatchObject({
    ...expected,
    position: BLOCK.length + position,
  });
});

test('no one edit to a chain drops a block', () => {
  const chain = BLOCK.repeat(3);
  for (let at = 0; at < chain.length; at++) {
    for (const put of ['', '-', ' ', '\n', 'x']) {
      const { error, value } = PEM.tryDecode(chain.slice(0, at) + put + chain.slice(at + 1));
      expect(value).toBeUndefined();
      expect(error.hint).not.toContain('found 2 blocks');
    }
  }
});

test('a label is refused, or comes back as it was', () => {
  const unit = fc.constantFrom('A', ' ', '-', '-----', '\n', 'END', 'BEGIN', ':', '\u2028');
  const grammar = /^([!-,.-~]([- ]?[!-,.-~])*)?$/;
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 6 }), (label) => {
      if (grammar.test(label)) expect(PEM.decode(PEM.encode(label, BYTES)).label).toBe(label);
      else expect(() => PEM.encode(label, BYTES)).toThrow(RangeError);
    }),
    { numRuns: 1000 },
  );
  expect(thrown(() => PEM.encode('-'.repeat(9999), BYTES)).message.length).toBeLessThan(200);
});

test('a refused label is quoted, up to its 64th character', () => {
  const label = 'é'.repeat(64);
  expect(() => PEM.encode(label, noise(1))).toThrow(`between words, unlike "${label}"`);
  expect(() => PEM.encode(`${label}x`, noise(1))).toThrow(`unlike "${label}…"`);
});

test.each([
  ['-----BEGIN -A-----\n-----END -A-----', 11, 'a PEM label is'],
  ['-----BEGIN A-----\nAA*Name: x\n-----END A-----', 20, 'found "*"'],
])('%j fails at %i', (text, position, hint) => {
  const expected = { position, hint: expect.stringContaining(hint) };
  expect(PEM.tryDecode(text).error).toMatchObject(expected);
});

test('prose may mention two END lines', () => {
  const prose = 'see -----END A----- and -----END B----- below\n';
  expect(PEM.decode(prose + PEM.encode('C', noise(2)))).toEqual({ label: 'C', bytes: noise(2) });
});
