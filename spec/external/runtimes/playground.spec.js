import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { build } from 'esbuild';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import * as library from '../../../dist/index.js';
import { noise, sameBytes } from '../../support/values.js';
import { BROWSERS, inBrowser, post } from './browsers.js';
import { ROOT } from './consumer.js';
import { SCENARIOS } from './playground/scenarios.js';
import { launchChromium } from './programs.js';

describe.each(BROWSERS)('in %s', (browser) => {
  let outcomes;

  beforeAll(async () => {
    const folder = mkdtempSync(join(tmpdir(), 'playground-'));
    const builder = join(ROOT, 'docs/playground/build.js');
    execFileSync(process.execPath, [builder, join(folder, 'playground')]);
    const contents = `import { runAll } from './page.js'; import { SCENARIOS } from './scenarios.js';
      ${post('await runAll(SCENARIOS)')}`;
    const stdin = { contents, resolveDir: join(ROOT, 'spec/external/runtimes/playground') };
    const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
    outcomes = await inBrowser(browser, outputFiles[0].text, {}, folder);
    rmSync(folder, { recursive: true });
  });

  test.each(Object.keys(SCENARIOS))('%s', (name) => expect(outcomes[name]).toBe('passed'));
});

// A page cannot press real keys, read the clipboard or see its downloads. Playwright can, but it
// drives only its own builds of the other browsers.
describe('under a driver, in chromium', () => {
  let server, browser, address, page, problems;

  beforeAll(async () => {
    server = spawn(process.execPath, [join(ROOT, 'docs/playground/serve.js')]);
    [address] = /http\S+/.exec(await once(server.stdout, 'data'));
    browser = await launchChromium();
  });
  afterAll(async () => {
    server.kill();
    await browser?.close();
  });
  afterEach(async () => {
    await page.context().close();
    expect(problems).toEqual([]);
  });

  async function open(fragment = '', options = {}) {
    const permissions = ['clipboard-read', 'clipboard-write'];
    const viewport = { width: 1280, height: 860 };
    page = await (await browser.newContext({ viewport, permissions, ...options })).newPage();
    problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    await page.goto(address + fragment);
  }

  const screenshot = (name) =>
    page.screenshot({ path: join(ROOT, `reports/playground-${name}.png`), fullPage: true });

  async function copied(button) {
    await page.click(button);
    await page.waitForSelector(`${button}:text("Copied")`);
    return page.evaluate(() => navigator.clipboard.readText());
  }

  test('the server has the playground alone, with no link to a manual', async () => {
    for (const path of ['.git/HEAD', 'package.json', '..%2fpackage.json', 'serve.js']) {
      expect((await fetch(address + path)).ok, path).toBe(false);
    }
    await open();
    expect(await page.locator('a').allTextContents()).toEqual(['Skip to the encoded text']);
    await page.fill('#text', 'SGVsbG8sIGJpdHM=');
    await screenshot('light');
  });

  test('a copied link holds the specification and never the data', async () => {
    await open();
    await page.fill('[name=padding]', '');
    await page.fill('[name=symbols]', "a\\x20\\n'");
    await page.fill('#bytes', 'secret');
    expect(await copied('#copy-code')).toBe(`${await page.textContent('#code')}\n`);
    const link = await copied('#copy-link');
    expect(JSON.parse(decodeURIComponent(new URL(link).hash.slice(1)))).toEqual({
      symbols: "a \n'",
    });
    await page.goto(link);
    expect(await page.inputValue('#bytes')).toBe('Hello, bits');
  });

  test('typing keeps the caret, and is one step for Back', async () => {
    await open();
    await page.focus('#bytes');
    await page.keyboard.press('Home');
    await page.keyboard.type('Oh! ');
    expect(await page.inputValue('#bytes')).toBe('Oh! Hello, bits');
    await page.goBack();
    expect(await page.inputValue('#bytes')).toBe('Hello, bits');
    await page.goForward();
    expect(await page.inputValue('#text')).toBe(library.BASE64.encodeText('Oh! Hello, bits'));
  });

  test('an opened file is taken and saved whole, though only its start is shown', async () => {
    await open('#BASE64_MIME');
    async function through(from, contents, to) {
      await page.click('#clear');
      const file = { name: 'a', mimeType: 'text/plain', buffer: Buffer.from(contents) };
      await page.setInputFiles(`#${from}-file`, file);
      await page.waitForSelector('#bytes-status:has-text("50,000 bytes")');
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        page.click(`#${to}-save`),
      ]);
      return buffer(await download.createReadStream());
    }
    const text = await through('bytes', noise(50_000), 'text');
    expect(text.toString()).toBe(library.BASE64_MIME.encode(noise(50_000)));
    expect(sameBytes(await through('text', text, 'bytes'), noise(50_000))).toBe(true);
  });

  test('the keyboard reaches every control, and can skip to the text', async () => {
    await open('#HEX');
    const controls = page.locator(':is(a, button, select, textarea, summary, input):visible');
    const count = await controls.count();
    for (let i = 0; i < count; i++) {
      await page.keyboard.press('Tab');
      expect(await controls.nth(i).evaluate((node) => node === document.activeElement)).toBe(true);
    }
    await page.press('#skip', 'Enter');
    expect(await page.evaluate(() => [document.activeElement.id, location.hash])).toEqual([
      'text',
      '#HEX',
    ]);
    await page.fill('#text', 'aGk=');
    await page.press('.reading', 'Enter');
    expect(await page.textContent(':focus')).toContain('BASE64');
  });

  test('it fits a phone, in dark mode', async () => {
    const viewport = { width: 360, height: 740 };
    await open('#BASE32', { viewport, isMobile: true, hasTouch: true, colorScheme: 'dark' });
    await page.fill('#text', 'SGVsbG8sIGJpdHM');
    await screenshot('phone');
    await page.tap('summary');
    const { width, background } = await page.evaluate(() => ({
      width: document.documentElement.scrollWidth,
      background: getComputedStyle(document.body).backgroundColor,
    }));
    expect(width).toBe(360);
    expect(Math.max(...background.match(/\d+/g))).toBeLessThan(40);
  });
});
