import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, vi } from 'vitest';
import { countBackendCalls } from './probe.js';

// `SEED=7 npm test` tries other cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 4648), numRuns: 200 });

countBackendCalls();

// Files share a process, but each gets a fresh copy of the library, with its switches and caches.
vi.resetModules();

// `toEqual` is very slow on long arrays. Node's comparison is stricter, so it can settle those that
// are equal; all others still get the usual rules and the usual report.
const isList = (value) => ArrayBuffer.isView(value) || Array.isArray(value);
if (!globalThis.hasListTester) {
  globalThis.hasListTester = true;
  expect.addEqualityTesters([(a, b) => (isList(a) && isDeepStrictEqual(a, b)) || undefined]);
}
