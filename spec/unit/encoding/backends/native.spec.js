import { expect, test } from 'vitest';
import { WINDOW } from '../../../../src/encoding/backends/layout.js';
import {
  BASE64,
  BASE64URL,
  BASE64_MIME,
  BASE64_NOPAD,
  createDecoder,
  HEX,
} from '../../../../src/index.js';
import { expectDecodes } from '../../../support/agree.js';
import { onEachBackend } from '../../../support/backends.js';
import { LENIENCIES } from '../../../support/leniencies.js';
import { model } from '../../../support/model.js';
import { latin1, noise, outcome, sameBytes, toHex } from '../../../support/values.js';

const FILLER = 'QUJD'.repeat(200);

onEachBackend(() => {
  test.each(LENIENCIES)("the engine's leniency is closed: %s", (_, bad) => {
    for (const text of [bad, FILLER + bad, bad + FILLER, FILLER + bad + FILLER]) {
      expect(BASE64.isValid(text)).toBe(false);
      for (const encoding of [BASE64, BASE64URL, BASE64_NOPAD]) {
        const { decode } = model(encoding.specification().toJSON());
        expectDecodes(encoding, text, decode(text));
        const { update, final } = createDecoder(encoding);
        expect(outcome(() => [...update(text), ...final()])).toEqual(
          decode(text, { stream: true }),
        );
      }
    }
  });

  test('the standard alphabet does not pass for the URL one', () => {
    for (const other of '+/') {
      expectDecodes(BASE64URL, `${FILLER}QU${other}D${FILLER}`, {
        kind: 'symbol',
        position: 802,
        read: 800,
        written: 600,
      });
    }
  });

  test('a long hex text is right on both sides of the length that Buffer takes over at', () => {
    for (const length of [500_000, 500_001]) {
      const bytes = noise(length + 3).subarray(3);
      expect(HEX.encode(bytes) === toHex(bytes)).toBe(true);
    }
  });

  test('a stream gives the engine no chunk that starts inside a block or after the end', () => {
    const decoder = createDecoder(BASE64.specification().allowConcatenation(false).encoding());
    const pieces = [FILLER, `${FILLER}Q`, `UJD${FILLER}`, `${FILLER}SQ==`].map(decoder.update);
    expect(pieces.map(latin1).join('')).toBe(`${'ABC'.repeat(801)}I`);
    expect(outcome(() => decoder.update(FILLER))).toMatchObject({
      kind: 'padding',
      position: 3208,
    });
  });

  test('a refused text leaves nothing past its good bytes, however much room there is', () => {
    const output = new Uint8Array(2000);
    expect(outcome(() => BASE64.decodeInto(`QUJD****${FILLER}`, output))).toMatchObject({
      written: 3,
    });
    expect(latin1(output)).toBe('ABC'.padEnd(2000, '\0'));
  });

  test('each window of a long text goes after the last', () => {
    const bytes = noise(WINDOW * 2);
    expect(sameBytes(BASE64.decode(BASE64.encode(bytes)), bytes)).toBe(true);
  });

  test('lines that stop being even lose no byte', () => {
    const bytes = noise(3000);
    for (let lines = 1; lines < 40; lines++) {
      const even = BASE64_MIME.encode(bytes.subarray(0, lines * 57));
      const text = even + BASE64.encode(bytes.subarray(lines * 57));
      const output = new Uint8Array(3000);
      expect(BASE64_MIME.decodeInto(text, output)).toBe(3000);
      expect(sameBytes(output, bytes) && sameBytes(BASE64_MIME.decode(text), bytes)).toBe(true);
    }
  });

  test('wrapped text that starts inside a block of a stream loses no byte', () => {
    const [text, { update, final }] = [BASE64_MIME.encode(noise(3000)), createDecoder(BASE64_MIME)];
    const bytes = [...update(text.slice(0, 2)), ...update(text.slice(2)), ...final()];
    expect(sameBytes(Uint8Array.from(bytes), noise(3000))).toBe(true);
  });

  test('padding in the middle does not cut the result short', () => {
    expect(BASE64.decodeText(`${FILLER}SQ==QU0=${FILLER}`)).toBe(
      `${'ABC'.repeat(200)}IAM${'ABC'.repeat(200)}`,
    );
  });
});
