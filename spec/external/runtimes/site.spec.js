import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import axe from 'axe-core';
import { context } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import * as library from '../../../dist/index.js';
import * as kit from '../../../dist/testing.js';
import { exec, ROOT } from './consumer.js';
import { launchChromium } from './programs.js';

const PHONE = { viewport: { width: 360, height: 740 } };

const folder = mkdtempSync(join(tmpdir(), 'site-'));
let host, browser, base, pages;

beforeAll(async () => {
  // Under a path, as on a shared host.
  const site = join(folder, 'any/path');
  exec(ROOT, 'npm', ...'ci --silent --ignore-scripts --include=dev --prefix docs/site'.split(' '));
  exec(ROOT, process.execPath, 'docs/site/build.js', site);
  pages = readdirSync(site, { recursive: true }).filter((name) => name.endsWith('.html'));
  host = await context({});
  const { port } = await host.serve({ servedir: folder, host: '127.0.0.1' });
  base = `http://127.0.0.1:${port}/any/path/`;
  browser = await launchChromium();
}, 300_000);

afterAll(async () => {
  await browser?.close();
  await host?.dispose();
  rmSync(folder, { recursive: true });
});

/** A tab that lists its errors, and each request that fails or would leave the site. */
async function openTab(options) {
  const page = await (await browser.newContext(options)).newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('response', (response) => response.status() >= 400 && problems.push(response.url()));
  await page.route(
    (url) => !url.href.startsWith(base),
    (route) => problems.push(route.request().url()) && route.abort(),
  );
  return { page, problems };
}

/** The theme hides a page until its menu is ready. */
async function laidOut(page) {
  await page.waitForSelector('h1');
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
}

test('every link holds, no page asks another host for anything, and each fits a phone', async () => {
  const { page, problems } = await openTab(PHONE);
  const targets = new Set();
  const links = new Map();
  let wideTables = 0;
  for (const name of pages) {
    await page.goto(base + name);
    if (!/^(variables|functions|types|interfaces|classes)/.test(name)) await laidOut(page);
    const found = await page.evaluate(() => ({
      ids: [...document.querySelectorAll('[id]')].map(({ id }) => id),
      hrefs: [...document.querySelectorAll('a[href]')].map(({ href }) => href),
      width: document.documentElement.scrollWidth,
      tables: [...document.querySelectorAll('.tsd-typography table')].map((table) => ({
        scrolls: table.scrollWidth > table.clientWidth,
        saysSo: table.previousElementSibling.checkVisibility(),
      })),
      headings: document.querySelectorAll('h1').length,
    }));
    if (found.width > PHONE.viewport.width) problems.push(`${name} is ${found.width} wide`);
    if (found.headings !== 1) problems.push(`${name} has ${found.headings} main headings`);
    for (const { scrolls, saysSo } of found.tables) {
      if (scrolls) wideTables++;
      if (scrolls !== saysSo) problems.push(`a table in ${name} has the wrong note on scrolling`);
    }
    for (const id of ['', ...found.ids]) targets.add(`${base}${name}#${id}`);
    for (const href of found.hrefs.filter((href) => !href.startsWith('https:')))
      links.set(href, name);
  }
  for (const [href, name] of links) {
    const isPage = href.includes('.html');
    const holds = isPage
      ? targets.has(href.includes('#') ? href : `${href}#`)
      : (await fetch(href)).ok;
    if (!holds) problems.push(`${name} links to ${href}`);
  }
  expect(wideTables).toBeGreaterThan(0);
  expect(links.size).toBeGreaterThan(pages.length);
  expect(problems).toEqual([]);
}, 300_000);

test('each export and each page of the manual is there, and each type in a signature is a link', async () => {
  for (const name of Object.keys({ ...library, ...kit })) {
    expect(
      pages.some((page) => page.endsWith(`.${name}.html`)),
      name,
    ).toBe(true);
  }
  const manual = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
  expect(pages.filter((page) => page.startsWith('documents'))).toHaveLength(manual.length);

  const declarations = ['index', 'mini', 'testing'].map((entry) =>
    readFileSync(join(ROOT, `dist/${entry}.d.ts`), 'utf8'),
  );
  const ours = [...declarations.join().matchAll(/^(?:declare class|interface|type) (\w+)/gm)].map(
    ([, name]) => name,
  );
  const unlinked = pages.flatMap((page) =>
    [
      ...readFileSync(join(folder, 'any/path', page), 'utf8').matchAll(
        /<span class="tsd-signature-type[^"]*">(\w+)</g,
      ),
    ]
      .filter(([, name]) => ours.includes(name))
      .map(([, name]) => `${name} in ${page}`),
  );
  expect(ours).toContain('OptionsOrIndex');
  expect(unlinked).toEqual([]);
});

test('each name in the lists of the reference has a line that says what it is for', async () => {
  const { page } = await openTab();
  for (const name of pages.filter((name) => name.startsWith('modules/'))) {
    await page.goto(base + name);
    const lines = await page
      .locator('dt.tsd-member-summary')
      .evaluateAll((names) => names.map((one) => [one.textContent, one.nextSibling.textContent]));
    expect(lines.length).toBeGreaterThan(10);
    expect(lines.filter(([, line]) => !line.trim())).toEqual([]);
  }
  expect(await page.textContent('#tsd-nav-container')).toContain('Reference');
});

test('a search for a task leads with the manual, and one for a name with the reference', async () => {
  const { page } = await openTab();
  await page.goto(`${base}index.html`);
  await page.click('#tsd-search-trigger');
  for (const [query, first] of [
    ['decode JWT', /^documents\/.*#.*jwt/],
    ['alphabet', /^documents\/.*(Specification|alphabet)/i],
    ['base58', /^variables\/data-encoding.BASE58.html/],
    ['IdOptions', /^interfaces\/data-encoding.IdOptions.html/],
  ]) {
    await page.fill('#tsd-search-input', query);
    const href = await page
      .locator('#tsd-search-results a')
      .first()
      .evaluate(({ href }) => href);
    expect(href.slice(base.length), query).toMatch(first);
  }
});

test('the keyboard skips to the content, and opens and closes the menu', async () => {
  const { page, problems } = await openTab(PHONE);
  const focused = (selector) => page.locator(`${selector}:focus-within`).count();
  await page.goto(`${base}index.html`);
  await laidOut(page);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  expect(await focused('[role=main]')).toBe(1);
  await page.press('#tsd-toolbar-menu-trigger', 'Enter');
  expect([await page.isVisible('.site-menu'), await focused('.col-sidebar')]).toEqual([true, 1]);
  await page.keyboard.press('Escape');
  expect(await page.isVisible('.site-menu')).toBe(false);
  expect(await focused('#tsd-toolbar-menu-trigger')).toBe(1);
  expect(problems).toEqual([]);
});

test('search finds decodeInto, and the playground and the manual link to each other', async () => {
  const { page, problems } = await openTab();
  await page.goto(`${base}index.html`);
  await page.click('#tsd-search-trigger');
  await page.locator('#tsd-search-input').pressSequentially('decodeInto', { delay: 100 });
  await page.click('#tsd-search-results a:has-text("ByteCodec.decodeInto")');
  await page.waitForURL(/ByteCodec.html#decodeinto/);
  expect(await page.textContent('main, [role=main]')).toMatch(
    /works in place.*Throws\s*DecodeError after which/s,
  );
  await page.screenshot({ path: join(ROOT, 'reports/site-reference.png') });
  await page.click('#tsd-toolbar-links a:text("Playground")');
  await page.waitForSelector('#text-status:has-text("characters")');
  expect(await page.inputValue('#text')).toBe(library.BASE64.encodeText('Hello, bits'));
  await page.click('a:text("Manual")');
  await page.waitForURL(`${base}index.html`);
  expect(problems).toEqual([]);
});

test.each(['light', 'dark'])(
  "axe finds nothing at a phone's width, in %s colours",
  async (colorScheme) => {
    const { page } = await openTab({ ...PHONE, colorScheme });
    // Axe takes a second a page, so the reference stands in by a few pages of each kind.
    const sample =
      /^(documents|modules|playground|index|hierarchy)|\.(Radix|Encoding|DecodeResult|defineId|verifyCodec|UuidV7)\./;
    const chosen = pages.filter((name) => sample.test(name));
    const found = {};
    for (const name of chosen) {
      await page.goto(base + name);
      await page.waitForSelector('h1');
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => globalThis.axe.run());
      for (const { id, nodes } of violations)
        found[`${id}: ${nodes[0].html.slice(0, 90)}`] ??= name;
    }
    expect(chosen.length).toBeGreaterThan(25);
    expect(found).toEqual({});
  },
  600_000,
);
