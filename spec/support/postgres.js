import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { inProject } from './declarations.js';

const { version } = JSON.parse(
  readFileSync(inProject('node_modules/@electric-sql/pglite/package.json')),
);
const CACHE = inProject(`node_modules/.cache/postgres/${version}.tar`);

/** An empty database. To create one takes seconds, so the first is saved and the rest are copies. */
export async function openPostgres() {
  if (existsSync(CACHE)) return PGlite.create({ loadDataDir: new Blob([readFileSync(CACHE)]) });
  const database = await PGlite.create();
  const dump = await database.dumpDataDir('none');
  mkdirSync(dirname(CACHE), { recursive: true });
  // Another worker may be reading the cache, and must not see half a file.
  writeFileSync(`${CACHE}.${process.pid}`, new Uint8Array(await dump.arrayBuffer()));
  renameSync(`${CACHE}.${process.pid}`, CACHE);
  return database;
}
