import { afterAll, afterEach, beforeEach, describe, expect } from 'vitest';
import { setBackends } from '../../src/index.js';
import { BACKENDS, calls } from './probe.js';

// `BACKEND=scalar,simd npm test` runs the suites on those only.
const CHOSEN = (process.env.BACKEND?.split(',') ?? Object.keys(BACKENDS)).map((name) => {
  if (Object.hasOwn(BACKENDS, name)) return [name, BACKENDS[name]];
  throw new Error(`BACKEND takes ${Object.keys(BACKENDS).join(', ')}`);
});

/** Runs `suite` with each back end forced in turn, and fails if SIMD ran or idled against orders. */
export function onEachBackend(suite) {
  describe.each(CHOSEN)('on %s', (_, backends) => {
    let before;
    let simdCalls;
    beforeEach(() => {
      setBackends(backends);
      before = calls.simd;
    });
    afterEach(() => {
      simdCalls = (simdCalls ?? 0) + calls.simd - before;
      setBackends(BACKENDS.all);
    });
    // eslint-disable-next-line no-empty-pattern -- vitest reads this pattern for fixtures
    afterAll(({}, { tasks }) => {
      // A filtered run may hold only tests that are refused before they reach a back end.
      const isWhole = (all) =>
        all.every((task) => task.mode === 'run' && isWhole(task.tasks ?? []));
      if (isWhole(tasks)) expect(simdCalls > 0, 'whether the kernels ran').toBe(backends.simd);
    });
    suite(backends);
  });
}
