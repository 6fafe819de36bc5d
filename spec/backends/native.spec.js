import { expect, test } from 'vitest';
import { BASE64, BASE64URL, BASE64_NOPAD } from '../../src/index.js';
import { expectDecodes } from '../support/agree.js';
import { onEachBackend } from '../support/backends.js';
import { LENIENCIES } from '../support/leniencies.js';
import { model } from '../support/model.js';

const FILLER = 'QUJD'.repeat(200);

onEachBackend(() => {
  test.each(LENIENCIES)("the engine's leniency is closed: %s", (_, bad) => {
    for (const text of [bad, FILLER + bad, bad + FILLER, FILLER + bad + FILLER]) {
      expect(BASE64.isValid(text)).toBe(false);
      for (const encoding of [BASE64, BASE64URL, BASE64_NOPAD]) {
        expectDecodes(encoding, text, model(encoding.specification().toJSON()).decode(text));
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

  test('padding in the middle does not cut the result short', () => {
    expect(BASE64.decodeText(`${FILLER}SQ==QU0=${FILLER}`)).toBe(
      `${'ABC'.repeat(200)}IAM${'ABC'.repeat(200)}`,
    );
  });
});
