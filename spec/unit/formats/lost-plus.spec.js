// Nothing that an envelope writes reads as other bytes once a "+" of it has become a space.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LostPlusDetector } from '../../../src/core/hints/lost-plus.js';
import { BASE64, DATA_URL, PEM } from '../../../src/index.js';
import { noise, sameBytes } from '../../support/values.js';

const isNamed = (envelope, text) => envelope.tryDecode(text).error?.hint.includes('"+"');

/** Each way in which the texts of `bytes` lose their "+", and is not refused for it. */
function findMisread(bytes) {
  const [url, pem] = [DATA_URL.encode('a/b', bytes), PEM.encode('A', bytes)];
  if (!url.includes('+')) return [];
  const spaced = url.replaceAll('+', ' ');
  const urls = [
    spaced,
    `${spaced}\n`,
    `${spaced}#x`,
    url.replaceAll('+', '%20'),
    url.replace('+', ' '),
  ];
  const pems = [pem, pem.replaceAll('\n', '\r\n')].map((text) => text.replaceAll('+', ' '));
  return [
    ...urls.filter((text) => !isNamed(DATA_URL, text)),
    ...pems.filter((text) => !isNamed(PEM, text)),
  ];
}

test('a "+" at any places of a short body is named', () => {
  const bodies = ['', 'AA==', 'AAA='].flatMap((end) =>
    [4, 8, 12].slice(0, end ? 2 : 3).flatMap((length) =>
      Array.from({ length: 2 ** length }, (_, bits) => {
        const places = bits.toString(2).padStart(length, '0');
        return places.replaceAll('0', 'A').replaceAll('1', '+') + end;
      }),
    ),
  );
  expect(bodies.flatMap((body) => findMisread(BASE64.decode(body)))).toEqual([]);
});

test('so is a row of them in a body of any length', () => {
  const rows = fc.array(fc.tuple(fc.nat(), fc.constantFrom(1, 2, 4, 8)), { maxLength: 3 });
  const property = fc.property(fc.integer({ min: 1, max: 70 }), rows, (blocks, places) => {
    const symbols = Array(blocks * 4).fill('A');
    // The ends of lines and of the text are where a space is the most easily taken for layout.
    for (const [seed, count] of places) {
      const at =
        [seed, (seed >> 2) * 64, (seed >> 2) * 64 + 64 - count, 0][seed % 4] % symbols.length;
      symbols.fill('+', at, at + count);
    }
    expect(findMisread(BASE64.decode(symbols.join('')))).toEqual([]);
  });
  fc.assert(property, { numRuns: 2000 });
});

test('so is one in a data URL that was wrapped', () => {
  for (let seed = 0; seed < 3000; seed++) {
    const url = DATA_URL.encode('a/b', noise(seed % 300, seed));
    const text = url
      .replace(new RegExp(`.{${20 + (seed % 57)}}`, 'g'), '$&\n')
      .replaceAll('+', ' ');
    if (url.includes('+')) expect(isNamed(DATA_URL, text), text).toBe(true);
  }
});

test.each([
  [[4, 8, 64, 76], ' '],
  [[64, 70, 76], '     '],
  [[4, 7, 64, 70, 76], '\n    '],
  [[4, 7, 64, 70, 76], ' \r\n '],
])('a data URL in groups of %j with %j between them is read', (widths, gap) => {
  for (const width of widths) {
    for (let length = 120; length < 400; length++) {
      const body = BASE64.encode(noise(length))
        .match(new RegExp(`.{1,${width}}`, 'g'))
        .join(gap);
      const { value } = DATA_URL.tryDecode(`data:;base64,${body}`);
      expect(value && sameBytes(value.bytes, noise(length)), body).toBe(true);
    }
  }
});

test('past the text that it keeps, the detector still finds a space inside a block', () => {
  const detector = new LostPlusDetector(8);
  for (const chunk of ['AAAAAAAA', 'AAAA\n', ' AAAA']) detector.push(Buffer.from(chunk));
  expect([detector.firstSpace, detector.spaceInBlock]).toEqual([13, -1]);
  for (const chunk of ['AA AA', 'A A']) detector.push(Buffer.from(chunk));
  expect([detector.spaceInBlock, detector.findUnevenSpace()]).toEqual([20, -1]);
});
