import { expect, test } from 'vitest';

// Stryker counts only failed tests, so it would miss a mutant that stops a whole file from loading.
test('every other test file has loaded', () => {
  expect([...globalThis.unfinishedFiles]).toEqual([expect.getState().testPath]);
});
