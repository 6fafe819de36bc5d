import { afterEach, expect, test, vi } from 'vitest';
import { race } from '../../../src/platform/race.js';

afterEach(() => vi.unstubAllGlobals());

/** A race on a clock that only reading it, and the two contestants, move. */
function raceOf(costs, { reading = 1 / 1024, tick = 0 } = {}) {
  let time = 0;
  const runs = { usual: 0, other: 0 };
  const now = () => ((time += reading), tick ? Math.floor(time / tick) * tick : time);
  vi.stubGlobal('performance', { now });
  const contestant = (name) => () => {
    runs[name]++;
    time += costs[name];
  };
  return { runs, isOtherQuicker: race(contestant('usual'), contestant('other')) };
}

test('a program that does little never waits for a race', () => {
  const { runs, isOtherQuicker } = raceOf({ usual: 0.2, other: 0.1 });
  expect([isOtherQuicker(250_000), isOtherQuicker(250_000), runs.other]).toEqual([false, false, 0]);
  expect(isOtherQuicker(1)).toBe(true);
});

test.each([0.25, 0.5])('the usual way stays where the other takes %d ms to its 0.25', (other) => {
  expect(raceOf({ usual: 0.25, other }).isOtherQuicker(1e6)).toBe(false);
});

test("races grow rarer, and each contestant's best counts", () => {
  const costs = { usual: 0.1, other: 0.2 };
  const { runs, isOtherQuicker } = raceOf(costs);
  expect(isOtherQuicker(1e6)).toBe(false);
  expect([isOtherQuicker(3e6), runs]).toEqual([false, { usual: 10, other: 5 }]);
  Object.assign(costs, { usual: 0.5, other: 0.15 });
  expect(isOtherQuicker(1)).toBe(false);
  costs.other = 0.05;
  expect(isOtherQuicker(2e7)).toBe(true);
  costs.other = 0.9;
  expect(isOtherQuicker(2e8)).toBe(true);
});

test.each([{ reading: 0 }, { tick: 16 }, { tick: 3 }])(
  'a clock of no use (%o) changes nothing',
  (clock) => {
    const { runs, isOtherQuicker } = raceOf({ usual: 0.2, other: 0.1 }, clock);
    expect([isOtherQuicker(1e6), runs]).toEqual([false, { usual: 0, other: 0 }]);
  },
);

test('a clock of whole milliseconds will do, and none at all is no error', () => {
  expect(raceOf({ usual: 0.2, other: 0.1 }, { tick: 1 }).isOtherQuicker(1e6)).toBe(true);
  vi.stubGlobal('performance', undefined);
  expect(race(String, String)(1e6)).toBe(false);
});
