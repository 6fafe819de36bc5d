import { constants } from 'node:buffer';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { split } from '../../../src/platform/patterns.js';
import { SCRATCH_SIZE } from '../../../src/platform/scratch.js';
import { INVALID_BYTE, toCodes } from '../../../src/platform/codes.js';
import { fitsString } from '../../../src/platform/strings.js';
import { viewUtf8 } from '../../../src/platform/utf8.js';
import { sameBytes } from '../../support/values.js';

test('a wide character never passes for its low byte', () => {
  expect([...toCodes('A\u0141\xfe')]).toEqual([0x41, INVALID_BYTE, 0xfe]);
});

test('a string fits up to the length that the engine allows', () => {
  const most = constants.MAX_STRING_LENGTH;
  expect([most, most + 1].map(fitsString)).toEqual([true, false]);
});

test('a text that is split is not left in RegExp.input', () => {
  expect([split('se cret', / /), RegExp.input]).toEqual([['se', 'cret'], '']);
});

test.each([0, 1])('UTF-8 is whole with %i character too many for scratch memory', (more) => {
  const text = '€'.repeat(Math.floor(SCRATCH_SIZE / 3) + more);
  expect(sameBytes(viewUtf8(text), Buffer.from(text))).toBe(true);
});

describe('UTF-8 of several pieces', () => {
  const [STRINGS, CODECS] = ['strings', 'text-codecs'].map(
    (name) => `../../../src/platform/${name}.js`,
  );

  async function loadWithPiecesOf(length) {
    vi.resetModules();
    vi.doMock(STRINGS, async (original) => ({ ...(await original()), SAFE_STRING_LENGTH: length }));
    return import('../../../src/platform/utf8.js');
  }

  afterEach(() => {
    for (const path of [STRINGS, CODECS]) vi.doUnmock(path);
    vi.resetModules();
  });

  test('is cut between characters, and is refused for a fault at a cut', async () => {
    const { fromUtf8 } = await loadWithPiecesOf(8);
    for (let lead = 0; lead < 10; lead++) {
      const text = `${'a'.repeat(lead)}😀é€😀\ufeff😀`;
      expect(fromUtf8(Buffer.from(text))).toBe(text);
      const strays = Buffer.alloc(20, 0x80).fill('a', 0, lead);
      expect(() => fromUtf8(strays)).toThrow('invalid UTF-8');
    }
  });

  test('that no string can hold is not called invalid', async () => {
    vi.doMock(CODECS, () => ({ utf8Reader: () => () => 'a'.repeat(2 ** 28) }));
    const { fromUtf8 } = await loadWithPiecesOf(5000);
    expect(() => fromUtf8(new Uint8Array(10_000))).toThrow('too long for a string; use decode');
  });
});
