import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { clearScratch, defineTypeId, Ksuid, Ulid, Uuid, UuidV7 } from '../../../../src/index.js';
import { ids } from '../../../../src/testing/index.js';
import { ascii, fromHex, thrown, toHex } from '../../../support/values.js';

const User = defineTypeId('user');
const KSUID_EPOCH = 1.4e12;

const KINDS = [
  ['UuidV7', UuidV7, { tick: 1, first: 0, last: 2 ** 48 - 1 }],
  ['a TypeID', User, { tick: 1, first: 0, last: 2 ** 48 - 1 }],
  ['Ulid', Ulid, { tick: 1, first: 0, last: 2 ** 48 - 1 }],
  ['Ksuid', Ksuid, { tick: 1000, first: KSUID_EPOCH, last: KSUID_EPOCH + 2 ** 32 * 1000 - 1 }],
];

let start = Date.UTC(2027, 0);
let now;

// Each test starts later than any before it has been, so in a fresh tick.
beforeEach(() => {
  now = start += 1e9;
  vi.stubGlobal('Date', Object.assign(class extends Date {}, { now: () => now }));
});

afterEach(() => vi.unstubAllGlobals());

const fillRandomWith = (byte) =>
  vi.stubGlobal('crypto', { getRandomValues: (bytes) => bytes.fill(byte) });

const isRising = (list) => list.every((id, i) => i === 0 || list[i - 1] < id);

describe.each(KINDS)('%s', (_, type, { tick, first, last }) => {
  const { next, timeOf, randomAt, minAt, maxAt } = type;
  const take = (count) => Array.from({ length: count }, next);
  const timesOf = (list) => [...new Set(list.map((id) => timeOf(id).getTime()))];

  test('next rises while the clock stands still, far past 4,096', () => {
    const list = take(70_000);
    expect([isRising(list), timesOf(list), list.every(type.is)]).toEqual([true, [now], true]);
  });

  test('next keeps the last time while the clock is back by up to 10 seconds', () => {
    const list = [0, -1, -10_000, -5000, 0].map((shift) => ((now = start + shift), next()));
    expect([isRising(list), timesOf(list)]).toEqual([true, [start]]);
    now = start + tick;
    expect(timesOf(take(2))).toEqual([now]);
  });

  test('next follows a clock that is further back, also in small steps', () => {
    const list = [0, -6000, -11_000, -11_000].map((shift) => ((now = start + shift), next()));
    expect([timesOf(list), isRising(list.slice(2))]).toEqual([[start, start - 11_000], true]);
  });

  test('a counter that runs over moves the time on, however far', () => {
    fillRandomWith(255);
    const list = take(12_000);
    expect(isRising(list)).toBe(true);
    expect(list.slice(0, 3)).toEqual([now, now + tick, now + 2 * tick].map(maxAt));
  });

  test('the counter carries through all of its bytes', () => {
    const getRandomValues = (bytes) => bytes.fill(255);
    const countStart = tick === 1 ? 6 : 4;
    // The first request of a pool starts at its start.
    vi.stubGlobal('crypto', {
      getRandomValues: (bytes) => getRandomValues(bytes).fill(0, countStart, countStart + 1),
    });
    const list = take(2);
    expect([isRising(list), timesOf(list)]).toEqual([true, [now]]);
    expect(type.toBytes(list[1])[countStart] & 15).toBe(1);
  });

  test('an ID cannot be guessed from the last: each of its lowest 32 bits is fresh', () => {
    const values = take(600).map(type.toUnsigned);
    for (let bit = 0n; bit < 32n; bit++) {
      const flips = values.filter((value, i) => i > 0 && ((value ^ values[i - 1]) >> bit) & 1n);
      expect(Math.abs(flips.length - 300)).toBeLessThan(100);
    }
  });

  test('the counter starts at a random value with each new time', () => {
    const starts = Array.from({ length: 50 }, () => ((now += tick), type.toBytes(next())));
    expect(new Set(starts.map((bytes) => toHex(bytes.slice(6, 9)))).size).toBeGreaterThan(45);
  });

  test('neither clearScratch nor a clock out of range breaks the order', () => {
    const list = take(1);
    for (now of [-1, NaN, last + 1]) expect(next).toThrow(/the clock is outside/);
    now = start;
    for (let i = 0; i < 20; i++) list.push((clearScratch(), next()));
    expect([isRising(list), timesOf(list)]).toEqual([true, [start]]);
  });

  test('minAt and maxAt enclose just the IDs of a time', () => {
    const times = fc.integer({ min: first + tick, max: last - tick });
    fc.assert(
      fc.property(times, (time) => {
        const list = [minAt(time), randomAt(new Date(time)), maxAt(time)];
        expect(timesOf(list)).toEqual([time - (time % tick)]);
        expect(isRising([maxAt(time - tick), ...list, minAt(time + tick)])).toBe(true);
      }),
    );
    fillRandomWith(0);
    expect([type.random(), randomAt(now)]).toEqual([minAt(now), minAt(now)]);
    fillRandomWith(255);
    expect(type.random()).toBe(maxAt(now));
  });

  test.each([randomAt, minAt, maxAt])('a time is never rounded or cut (%#)', (at) => {
    expect(timesOf([first, last].map(at))).toEqual([first, last + 1 - tick]);
    expect(timesOf([at(runInNewContext(`new Date(${now})`))])).toEqual([now]);
    for (const time of [first - 1, last + 1, now + 0.5, NaN, Infinity, new Date(NaN)]) {
      expect(() => at(time)).toThrow(RangeError);
    }
    for (const time of ['2027-01-01', undefined, null, BigInt(now), { getTime: () => now }]) {
      expect(() => at(time)).toThrow(TypeError);
    }
  });

  test('timeOf checks its ID', () => {
    expect(thrown(() => timeOf('?')).name).toBe('DecodeError');
  });
});

test.each([
  // From RFC 9562, and the specifications of ULID and KSUID.
  [UuidV7, '017F22E2-79B0-7CC3-98C4-DC0C0C07398F', '2022-02-22T19:22:22.000Z'],
  [Ulid, '01ARZ3NDEKTSV4RRFFQ69G5FAV', '2016-07-30T23:54:10.259Z'],
  [Ksuid, '0ujtsYcgvSTl8PAuAdqWYSMnLOv', '2017-10-10T04:00:47.000Z'],
])('timeOf gives the published time (%#)', (type, id, time) => {
  expect(type.timeOf(id).toISOString()).toBe(time);
});

test('the edges of a time keep the version and the variant', () => {
  expect([UuidV7.minAt(1), UuidV7.maxAt(1)]).toEqual([
    '00000000-0001-7000-8000-000000000000',
    '00000000-0001-7fff-bfff-ffffffffffff',
  ]);
});

test('only version 7 holds a time', () => {
  for (const id of [Uuid.random(), Uuid.MIN, Uuid.MAX, '00000000-0001-7000-c000-000000000000']) {
    expect(UuidV7.parse(id)).toBe(id);
    expect(() => UuidV7.timeOf(id)).toThrow(RangeError);
    expect(() => User.timeOf(User.fromBytes(Uuid.toBytes(id)))).toThrow(/version 7/);
  }
});

test('UuidV7 and all TypeIDs share one sequence', () => {
  const types = [UuidV7, User, defineTypeId('')];
  const values = Array.from({ length: 99 }, (_, i) => types[i % 3].toUnsigned(types[i % 3].next()));
  expect(isRising(values)).toBe(true);
});

describe.each([Uuid, UuidV7])("a UUID's other forms (%#)", (type) => {
  const ID = '75b097d1-b891-4834-9b12-4a94d8c42504';
  const BARE = ID.replaceAll('-', '');

  test('parseAny reads them, and parse names them', () => {
    fc.assert(
      fc.property(ids(type), (id) => {
        const forms = [
          [`{${id}}`, 'braces'],
          [`urn:uuid:${id}`, 'urn:uuid:'],
          [id.replaceAll('-', ''), 'bare digits'],
        ];
        for (const [text, name] of forms) {
          expect([text, text.toUpperCase(), ascii(text), id].map(type.parseAny)).toEqual([
            id,
            id,
            id,
            id,
          ]);
          expect(() => type.parse(text)).toThrow(new RegExp(`${name}.*use parseAny`));
        }
      }),
    );
  });

  test.each([
    [`{${ID}`, 'length', 37],
    [`${ID}}`, 'length', 36],
    [`{${BARE}}`, 'length', 33],
    [`{urn:uuid:${ID}}`, 'length', 37],
    [`urn:uuid:${ID.replace('b', 'g')}`, 'symbol', 11],
    [BARE.replace('b', 'g'), 'symbol', 2],
    [ID.slice(4), 'length', 32],
    [` ${ID}`, 'length', 36],
    ['', 'length', 0],
  ])('parseAny refuses %j', (text, kind, position) => {
    expect(thrown(() => type.parseAny(text))).toMatchObject({ kind, position });
    expect(thrown(() => type.parse(text)).message).not.toContain('parseAny');
  });

  test('a GUID has its first three groups lowest byte first', () => {
    const GUID = 'd197b07591b834489b124a94d8c42504';
    const bytes = fromHex(GUID);
    expect([type.fromGuidBytes(bytes), toHex(type.toGuidBytes(ID))]).toEqual([ID, GUID]);
    expect(toHex(bytes)).toBe(GUID);
    expect(() => type.fromGuidBytes(bytes.subarray(1))).toThrow('takes 16 bytes, not 15');
  });
});
