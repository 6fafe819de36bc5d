// The pages of the manual.

import { readdirSync, readFileSync } from 'node:fs';

const README = readFileSync(new URL('../../README.md', import.meta.url), 'utf8');

/** What the README's table says of each page, by the name of its file. */
export const SUMMARIES = new Map(
  [...README.matchAll(/^\| \[.*?\]\(docs\/([\w-]+)\.md\) *\|(.*)/gm)].map(([, ...entry]) => entry),
);

const all = readdirSync(new URL('..', import.meta.url))
  .filter((name) => name.endsWith('.md'))
  .map((name) => name.slice(0, -'.md'.length));

/** Those of the README's table in its order, and then any others. */
export const PAGES = [...new Set([...SUMMARIES.keys(), ...all.sort()])];
