import { createEnv } from '@t3-oss/env-core';
import fc from 'fast-check';
import initSqlJs from 'sql.js';
import { expect, test } from 'vitest';
import * as library from '../../../../src/index.js';
import { openPostgres } from '../../../support/postgres.js';
import { integers } from '../../../../src/testing/index.js';

const { BASE32_CROCKFORD, BASE64_SORTABLE, defineId, Id64, IntegerCodec, Ksuid, UuidV7 } = library;

/** In the order of their signed values. */
const IDS = [-(2n ** 63n), -(2n ** 53n) - 1n, -1n, 0n, 1n, 2n ** 53n + 1n, 2n ** 63n - 1n].map(
  Id64.from,
);

test('IDs pass through JSON, URLs and a Map', () => {
  expect(JSON.parse(JSON.stringify(IDS)).map(Id64.parse)).toEqual(IDS);
  expect(IDS.map(encodeURIComponent)).toEqual(IDS);
  expect(new Map([[Id64.from(-1), 'found']]).get(Id64.MAX)).toBe('found');
});

test('an ID is an INTEGER PRIMARY KEY in SQLite', async () => {
  const database = new (await initSqlJs()).Database();
  database.run('CREATE TABLE item (id INTEGER PRIMARY KEY)');
  for (const id of [...IDS].reverse())
    database.run('INSERT INTO item VALUES (?)', [Id64.toSigned(id)]);
  const [{ values }] = database.exec('SELECT id, typeof(id) FROM item ORDER BY id', [], {
    useBigInt: true,
  });
  expect(values.map(([value, type]) => [Id64.from(value), type])).toEqual(
    IDS.map((id) => [id, 'integer']),
  );
  expect(() => database.run('INSERT INTO item VALUES (?)', [Id64.toUnsigned(Id64.MAX)])).toThrow(
    /out of range|datatype mismatch/,
  );
  database.close();
});

test('an ID is a BIGINT in PostgreSQL', async () => {
  const database = await openPostgres();
  await database.exec('CREATE TABLE item (id BIGINT PRIMARY KEY)');
  for (const id of [...IDS].reverse())
    await database.query('INSERT INTO item VALUES ($1)', [Id64.toSigned(id)]);
  const { rows } = await database.query('SELECT id FROM item ORDER BY id');
  expect(rows.map((row) => Id64.from(row.id))).toEqual(IDS);
  await expect(
    database.query('INSERT INTO item VALUES ($1)', [Id64.toUnsigned(Id64.MAX)]),
  ).rejects.toThrow('out of range');
  await database.close();
});

const keys = new IntegerCodec(BASE64_SORTABLE, { layout: 'sortable' });
const VALUES = fc.sample(integers({ min: -(2n ** 600n) }), 300);
const SORTED = [...VALUES].sort((a, b) => Number(a > b) - Number(a < b));

test('sortable keys sort in SQLite, unless the collation ignores case', async () => {
  const database = new (await initSqlJs()).Database();
  database.run('CREATE TABLE item (key TEXT)');
  for (const value of VALUES) database.run('INSERT INTO item VALUES (?)', [keys.encode(value)]);
  const read = (order) =>
    database.exec(`SELECT key FROM item ORDER BY ${order}`)[0].values.flat().map(keys.decode);
  expect(read('key')).toEqual(SORTED);
  expect(read('key COLLATE NOCASE')).not.toEqual(SORTED);
  database.close();
});

test('keys and IDs sort in PostgreSQL, and a range finds the IDs of a time', async () => {
  const database = await openPostgres();
  const column = async (...query) =>
    (await database.query(...query)).rows.flatMap((row) => Object.values(row));
  const sort = (texts, by) =>
    column(`SELECT one FROM unnest($1::text[]) one ORDER BY ${by}`, [texts]);
  expect((await sort(VALUES.map(keys.encode), 'one COLLATE "C"')).map(keys.decode)).toEqual(SORTED);
  const [uuids, ksuids] = [UuidV7, Ksuid].map(({ next }) => Array.from({ length: 200 }, next));
  expect(await sort([...uuids].reverse(), 'one::uuid')).toEqual(uuids);
  expect(await sort([...ksuids].reverse(), 'one COLLATE "C"')).toEqual(ksuids);

  const events = [999, 1000, 1500, 2000, 2001].map(UuidV7.randomAt);
  const found = await column('SELECT id FROM unnest($1::uuid[]) id WHERE id BETWEEN $2 AND $3', [
    events,
    UuidV7.minAt(1000),
    UuidV7.maxAt(2000),
  ]);
  expect(found).toEqual(events.slice(1, 4));
  await database.close();
});

test('a Standard Schema consumer takes a kind of ID as a schema', () => {
  const Tenant = defineId({ name: 'Tenant', bits: 40, encoding: BASE32_CROCKFORD });
  const read = (TENANT) =>
    createEnv({
      server: { TENANT: Tenant },
      runtimeEnv: { TENANT },
      onValidationError: (issues) => {
        throw new Error(issues[0].message);
      },
    }).TENANT;
  expect(read('oooo-ooiz')).toBe('0000001Z');
  expect(() => read('0000000U')).toThrow('invalid Tenant: invalid symbol at 7: found "U"');
  expect(() => read(undefined)).toThrow('invalid Tenant: expected a string');
  expect(Tenant['~standard']).toMatchObject({ version: 1, vendor: 'data-encoding' });
});
