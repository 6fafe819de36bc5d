import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defineEncoding } from '../../../../src/index.js';
import { encodedTexts, invalidTexts, specifications } from '../../../../src/testing/index.js';
import { expectDecodes, expectEncodes } from '../../../support/agree.js';
import { onEachBackend } from '../../../support/backends.js';
import { model } from '../../../support/model.js';

const withTexts = (texts) =>
  specifications().chain((data) =>
    fc.tuple(
      fc.constant(data),
      fc.array(texts(defineEncoding(data)), { minLength: 3, maxLength: 3 }),
    ),
  );

/** Any characters of the encoding's own in any order, so that faults meet and rules compete. */
const scrambledTexts = (encoding) =>
  fc
    .tuple(encodedTexts(encoding), invalidTexts(encoding), fc.nat(), fc.nat())
    .map(
      ([good, bad, i, j]) =>
        good.slice(0, i % (good.length + 1)) + bad.slice(-(j % 20)) + good.slice(-(j % 7)),
    );

onEachBackend(() => {
  test('encodes as the model does', () => {
    fc.assert(
      fc.property(
        specifications(),
        fc.uint8Array({ maxLength: 200, size: 'max' }),
        (data, bytes) => {
          expectEncodes(defineEncoding(data), bytes, model(data).encode(bytes));
        },
      ),
    );
  });

  test.each([
    ['valid', encodedTexts, 'string'],
    ['invalid', invalidTexts, 'object'],
    ['scrambled', scrambledTexts, undefined],
  ])('decodes %s texts as the model does', (_, texts, verdict) => {
    fc.assert(
      fc.property(withTexts(texts), ([data, samples]) => {
        for (const text of samples) {
          const expected = model(data).decode(text);
          if (verdict) expect(typeof expected).toBe(verdict);
          expectDecodes(defineEncoding(data), text, expected);
        }
      }),
      { numRuns: 100 },
    );
  });
});
