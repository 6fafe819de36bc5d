import { afterAll, expect } from 'vitest';

/** The test files that have started and not ended. One that fails to load never ends. */
const unfinished = (globalThis.unfinishedFiles ??= new Set());
const { testPath } = expect.getState();

unfinished.add(testPath);
afterAll(() => void unfinished.delete(testPath));
