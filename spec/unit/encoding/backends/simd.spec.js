// A slower lookup, or the baseline kernels, would give the same results. So the choices are held here.

import { afterAll, afterEach, expect, test, vi } from 'vitest';
import * as layout from '../../../../src/encoding/backends/layout.js';
import { vectorsOf } from '../../../../src/encoding/backends/simd/vectors.js';
import { BASE32_NOPAD, defineEncoding } from '../../../../src/index.js';
import { tablesOf } from '../../../../src/core/alphabet/introspect.js';
import { ascii } from '../../../support/values.js';

// Where test files share their modules, the next must not get one that was changed here.
afterAll(() => vi.resetModules());

afterEach(() => vi.restoreAllMocks());

const vectorsFor = (data) => vectorsOf(tablesOf(defineEncoding(data)));

test.each([
  ['BY_OFFSET', '0123abcd'],
  ['BY_OFFSET_BUT_ONE', '0123abcf'],
  ['BY_THREE_ROWS', '3210dcba'],
  ['BY_ROWS_FROM_3', '3210dcBA'],
  ['BY_ROWS_FROM_3', 'a3210DCB'],
  ['BY_ROWS_FROM_2', '3210dcb+'],
  ['BY_ALL_ROWS', '3210dcb\x1f'],
  ['BY_ALL_ROWS', '0123abc\x0f'],
])('the lookup is %s for %j', (lookup, symbols) => {
  expect(vectorsFor({ symbols }).lookup).toBe(layout[lookup]);
});

test.each([
  [{ symbols: '3210dcba' }, 'a', 0],
  [{ symbols: 'A3210987' }, 'A', 0],
  [{ symbols: '3210DCBA', ignoreCase: true }, 'a', 0x20],
])('three rows hold the letters of %j', (data, letter, caseBit) => {
  const { bytes, lookup } = vectorsFor(data);
  expect([lookup, bytes[layout.FIRST_LETTER], bytes[layout.CASE_BIT]]).toEqual([
    layout.BY_THREE_ROWS,
    letter.charCodeAt(0) - 1,
    caseBit,
  ]);
});

test.each([
  [true, 'relaxed'],
  [false, 'baseline'],
])('where relaxed SIMD is valid (%s), workerd gets the %s kernels', async (isValid, name) => {
  vi.resetModules();
  const { kernelModule, usePrecompiled } =
    await import('../../../../src/encoding/backends/simd/load.js');
  vi.spyOn(WebAssembly, 'validate').mockReturnValue(isValid);
  usePrecompiled({ baseline: 'baseline', relaxed: 'relaxed' });
  expect(kernelModule()).toBe(name);
});

test('what an earlier text left in the workspace is never read as part of a later one', () => {
  const { decode } = BASE32_NOPAD.specification().ignore(' ').encoding();
  decode(ascii('7'.repeat(24)));
  expect(decode(ascii(`${' '.repeat(8)}AAAAAAA`))).toEqual(new Uint8Array(4));
});
