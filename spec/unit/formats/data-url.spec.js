import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DATA_URL } from '../../../src/index.js';
import { latin1, noise } from '../../support/values.js';

const PLAIN = 'text/plain;charset=US-ASCII';

test.each([
  ['data:,', PLAIN, ''],
  [' \0DaT\na:,a b%2\t0%zz%4 \n', PLAIN, 'a b %zz%4'],
  ['data:,é%ff+?', PLAIN, '\xc3\xa9\xff+?'],
  ['data:,a #b,c', PLAIN, 'a '],
  ['data:;charset=x,a,b', 'text/plain;charset=x', 'a,b'],
  ['data:png;base64,aGk', PLAIN, 'hi'],
  ['data: Image/PNG ; BASE64 , a\nG%6B%3d#', 'image/png', 'hi'],
  ['data:a/b;base64;c=d,aGk', 'a/b;c=d', 'aGk'],
  ['data:a/b; C="d\\e"f;c=2;g=h i ;j=;k="";l="\\', 'a/b;c=de;g="h i";k="";l="\\\\"', 'x', ',x'],
  ['data:a/b;c=é\f;d=e ?"f,', 'a/b;c=%C3%A9%0C;d="e%20?%22f"', ''],
  ['data:a/b;c=?d e f,', 'a/b;c="?d%20e%20f"', ''],
  ['data:a/b;c="d\\";e=f",', 'a/b;c="d\\";e=f"', ''],
  ['data:,%0a%00', PLAIN, '\n\0'],
  ['data://host/,x', PLAIN, 'x'],
  ['data://host:8080/,x', PLAIN, 'x'],
  ['data:///,x', PLAIN, 'x'],
  ['data:/,a base64', PLAIN, 'a base64'],
])('reads %j', (text, label, bytes, end = '') => {
  for (const url of [text + end, Buffer.from(text + end)]) {
    const read = DATA_URL.decode(url);
    expect([read.label, latin1(read.bytes)]).toEqual([label, bytes]);
  }
});

test.each([
  ['', 'length', 0, 'expected the prefix "data:"'],
  ['  date:,', 'symbol', 5, 'expected the prefix "data:"'],
  ['data:image/png;base64', 'length', 21, 'expected a comma before the data'],
  ['data:a/b#,x', 'length', 8, 'expected a comma before the data'],
  [' data:;base64,aG*k', 'symbol', 16, 'found "*"'],
  ['data:;base64,%61\n%\t47%2Ak', 'symbol', 21, 'found "*"'],
  ['data:;base64,aGk-', 'symbol', 16, 'found "-" of the URL-safe base64 alphabet'],
  ['data:,a\ud800', 'symbol', 7, 'found a lone surrogate'],
  ['data://host:port/,x', 'symbol', 5, 'expected a media type, not a host or a path'],
  ['data:/,a/..', 'symbol', 5, 'expected a media type, not a host or a path'],
  ['data:/ab; base64,', 'symbol', 5, 'expected a media type, not a host or a path'],
  ['\ud800data:,', 'symbol', 0, 'found a lone surrogate'],
  ['#data:,', 'length', 0, 'expected the prefix "data:"'],
  ['data:;base64,%61%47%6B%61%3D', 'length', 25, 'padding is missing or wrong'],
  ['data:/,a/../b', 'symbol', 5, 'expected a media type, not a host or a path'],
])('%j is a %s error at %i', (text, kind, position, hint) => {
  expect(DATA_URL.tryDecode(text).error).toMatchObject({ kind, position, hint });
});

async function fetched(url) {
  try {
    const response = await fetch(url);
    const bytes = new Uint8Array(await response.arrayBuffer());
    return { label: response.headers.get('content-type'), bytes };
  } catch {
    return undefined;
  }
}

const pieces = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 7 });

const TYPES = fc.constantFrom('', 'text/html', ' IMAGE/png ', 'a', 'a/', 'a /b', 'é/x');
const PARAMETERS = pieces(';', ' ', 'Charset', '=', ';a=b', '"', '\\', 'x', 'é', '\t', '%20', '\f');
const SUFFIXES = fc.constantFrom('', ';base64', '; BASE64 ', ';base64;', 'base64', ';base\n64');
const BODIES = pieces(
  'aGk',
  'QUJD',
  '=',
  '%3D',
  '%',
  '%4',
  '1',
  ' ',
  '\n',
  '#',
  ',',
  'é',
  '?',
  '\f',
);

test('reads as fetch does', async () => {
  await fc.assert(
    fc.asyncProperty(
      TYPES,
      PARAMETERS,
      SUFFIXES,
      BODIES,
      async (type, parameters, suffix, body) => {
        const url = `data:${type}${parameters}${suffix},${body}`;
        const { value, error } = DATA_URL.tryDecode(url);
        if (body.includes(' ') && error?.hint.includes('"+"')) return;
        expect(value).toEqual(await fetched(url));
      },
    ),
    { numRuns: 2000 },
  );
});

test("writes a label in the standard's spelling", () => {
  const head = (label) => DATA_URL.encode(label, noise(0));
  expect(head('Text/HTML; charset="UTF-8";')).toBe('data:text/html;charset=UTF-8;base64,');
  expect(head(' a/b; ; c=d ')).toBe('data:a/b;c=d;base64,');
  expect(head('')).toBe('data:;base64,');
});

test.each([
  ['a/b,c', 'a comma'],
  ['a/b;c="d,e"', 'a comma'],
  ['a/b#', 'a "#"'],
  ['png', 'no media type'],
  ['a/b/c', 'no media type'],
  ['image/png;base64', 'not name=value'],
  ['a/b;=c', 'not name=value'],
  ['a/b;c=1;C=2', 'repeated'],
  ['a/b;c=?', 'what follows its "?"'],
])('refuses the label %j', (label, why) => {
  expect(() => DATA_URL.encode(label, noise(1))).toThrow(why);
});

test('no label changes what fetch reads', async () => {
  await fc.assert(
    fc.asyncProperty(PARAMETERS, SUFFIXES, async (parameters, suffix) => {
      let url;
      try {
        url = DATA_URL.encode(`a/b${parameters}${suffix}`, noise(5));
      } catch (error) {
        expect(error).toBeInstanceOf(RangeError);
        return;
      }
      const label = url.slice('data:'.length, url.lastIndexOf(';base64,'));
      expect(await fetched(url)).toEqual({ label, bytes: noise(5) });
    }),
    { numRuns: 1000 },
  );
});

test.each([
  ['data:video/webm;codecs=vp8,opus;base64,GkXfow==', 26, 'a comma'],
  ['data:video/webm;codecs="vp8, opus";base64,GkXfow==', 27, 'a comma'],
  ['data:video/mp4; codecs=avc1.42E01E,mp4a.40.2;x=y;base64,GkXfow==', 34, 'a comma'],
  ['data:a/b;base64,AAAAAAAA AAAAAAA', 24, '"+"'],
  ['data:;base64,Zm9v YmE', 17, '"+"'],
  ['data:;base64, Zm9v YmE', 13, '"+"'],
  ['data:;base64,AAAA    AAAA', 17, '"+"'],
  ['data:;base64,%41AA \n', 18, '"+"'],
  ['data:;base64,AAAAAAA\n AAAAAAAA', 21, '"+"'],
  ['data:;base64,QUJD 0RFRkdI', 17, '"+"'],
  ['data:;base64,QUJD%200RFRkdI', 17, '"+"'],
  ['data:;base64,fn5 fn5 fn5 fn5 ', 16, '"+"'],
])('%s is refused, as it would give other bytes', (text, position, hint) => {
  const expected = { kind: 'symbol', position, hint: expect.stringContaining(hint) };
  expect(DATA_URL.tryDecode(text).error).toMatchObject(expected);
});

test.each([
  ['data:text/plain,a;base64,b', 'a;base64,b'],
  ['data:text/plain;charset=utf-8,a;base64,b', 'a;base64,b'],
  ['data:text/html;a=b,<img src="data:;base64,b">', '<img src="data:;base64,b">'],
  ['data:a/b;codecs=vp8%2Copus;base64,Zm9v', 'foo'],
  ['data:;base64,Zm9v YmFy', 'foobar'],
  ['data:;base64,Zm9v Zm9v Zm9v Zm9v YQ==', 'foofoofoofooa'],
  ['data:;base64,Zm9v Zm9v Zm9v Zm9v ', 'foofoofoofoo'],
  ['data:;base64,YQ==    ', 'a'],
  ['data:;base64,\n    Zm9v\n', 'foo'],
  ['data:;base64,Zm9v\nYmFy\n    ', 'foobar'],
  ['data:;base64, aGk ', 'hi'],
  ['data:;base64,Zm9vYm\n  FyYmF6\n  YQ', 'foobarbaza'],
])('%j is read', (text, expected) => {
  expect(Buffer.from(DATA_URL.decode(text).bytes).toString()).toBe(expected);
});
