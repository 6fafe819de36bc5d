import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import * as library from '../../dist/index.js';
import { noise, presetsOf, sameBytes } from '../support/values.js';
import { ROOT } from './consumer.js';
import { launchChromium } from './programs.js';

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
  page = await (
    await browser.newContext({ viewport: { width: 1280, height: 860 }, permissions, ...options })
  ).newPage();
  problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  await page.goto(address + fragment);
}

const field = (name) => page.locator(`[name=${name}]`);
const valueOf = (id) => page.inputValue(`#${id}`);
const textOf = (selector) => page.textContent(selector);
const screenshot = (name) =>
  page.screenshot({ path: join(ROOT, `reports/playground-${name}.png`), fullPage: true });

async function copied(button) {
  await page.click(button);
  await page.waitForSelector(`${button}:text("Copied")`);
  return page.evaluate(() => navigator.clipboard.readText());
}

test('each side follows the other, and the preset', async () => {
  await open();
  await screenshot('light');
  await page.fill('#bytes', 'fö');
  expect(await valueOf('text')).toBe('ZsO2');
  await page.selectOption('#preset', 'BASE32');
  expect(await valueOf('text')).toBe('M3B3M===');
  await page.fill('#text', 'MZXW6===');
  expect(await valueOf('bytes')).toBe('foo');
  await page.fill('#text', '74AA====');
  expect([await valueOf('bytes'), await valueOf('view')]).toEqual(['ff 00', 'hex']);
  await page.fill('#bytes', '66 6F');
  expect(await valueOf('text')).toBe('MZXQ====');
});

test('every preset passes through the form and the TypeScript unchanged', async () => {
  await open();
  for (const [name, preset] of presetsOf(library)) {
    await page.selectOption('#preset', name);
    expect(await valueOf('preset')).toBe(name);
    const [call] = /defineEncoding\(.*\)/s.exec(await textOf('#code'));
    expect(
      new Function('defineEncoding', `return ${call}`)(library.defineEncoding).equals(preset),
    ).toBe(true);
  }
  expect(await copied('#copy-code')).toBe(await textOf('#code'));
});

test('an error is marked at its position, with its cause', async () => {
  await open();
  await page.fill('#text', 'SGVsbG8_IQ==');
  expect(await textOf('#text-status mark')).toBe('_');
  expect(await textOf('#text-status .error')).toMatch(/^invalid symbol at 7: .*URL-safe/);
  expect(await valueOf('bytes')).toBe('');
  await screenshot('error');
  await page.selectOption('#preset', 'BASE64URL');
  expect(await valueOf('bytes')).toBe('Hello?!');
  await field('symbols').fill('abc');
  expect(await textOf('#rules-error')).toContain('not 3');
});

test('the bits regroup in either order', async () => {
  await open();
  const drawn = async (selector) => (await page.locator(selector).allTextContents()).join('');
  await page.fill('#bytes', 'M');
  expect([await drawn('.bit'), await drawn('.filler'), await drawn('.symbol b')]).toEqual([
    '010011010000',
    '0000',
    'TQ==',
  ]);
  await field('bitOrder').selectOption('lsb');
  expect([await drawn('.bit'), await drawn('.symbol b')]).toEqual(['101100100000', 'NB==']);
});

test('an integer is shown in every base', async () => {
  await open();
  await page.fill('#integer', '999');
  expect(await page.locator('#bases tr:has-text("base62") td').allTextContents()).toEqual([
    'G7',
    '2',
  ]);
  await page.fill('#integer', '1.5');
  expect(await textOf('#integer-error')).toContain('whole number');
});

test('a link holds the specification and never the data', async () => {
  await open();
  await field('padding').fill('');
  await field('symbols').fill("a\\x20\\n'");
  await page.fill('#bytes', 'secret');
  const link = await copied('#copy-link');
  expect(JSON.parse(decodeURIComponent(new URL(link).hash.slice(1)))).toEqual({ symbols: "a \n'" });
  await page.goto('about:blank');
  await page.goto(link);
  expect([await field('symbols').inputValue(), await valueOf('bytes')]).toEqual([
    "a\\x20\\n'",
    'Hello, bits',
  ]);
});

test("a bad link, and the user's text, stay text", async () => {
  const markup = '<img src=x>';
  await open(`#${encodeURIComponent(JSON.stringify({ [markup]: 1 }))}`);
  expect(await textOf('#rules-error')).toContain(markup);
  await page.fill('#text', markup);
  expect(await textOf('#text-status')).toContain('<img');
  expect(await page.locator('img').count()).toBe(0);
});

test('a dropped or opened file is taken whole, though only its start is shown', async () => {
  await open('#BASE64_MIME');
  const saved = async (button) => {
    const [download] = await Promise.all([page.waitForEvent('download'), page.click(button)]);
    return buffer(await download.createReadStream());
  };
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], 'noise'));
      return transfer;
    },
    [...noise(50_000)],
  );
  await page.dispatchEvent('#bytes', 'drop', { dataTransfer });
  await page.waitForSelector('#bytes-status:has-text("50,000 bytes")');
  const text = await saved('#text-save');
  expect(text.toString()).toBe(library.BASE64_MIME.encode(noise(50_000)));

  await page.click('#clear');
  await page.setInputFiles('#text-file', { name: 'text', mimeType: 'text/plain', buffer: text });
  await page.waitForSelector('#bytes-status:has-text("50,000 bytes")');
  expect(sameBytes(await saved('#bytes-save'), noise(50_000))).toBe(true);
});

test('the keyboard reaches every control', async () => {
  await open();
  const controls = await page
    .locator('button, select, textarea, summary, input:not([hidden])')
    .count();
  const reached = new Set();
  for (let i = 0; i < controls; i++) {
    await page.keyboard.press('Tab');
    reached.add(await page.evaluate(() => document.activeElement.outerHTML));
  }
  expect(
    [...reached].filter((html) => /^<(button|select|textarea|summary|input)/.test(html)),
  ).toHaveLength(controls);
});

test('it fits a phone, in dark mode', async () => {
  await open('#BASE32', {
    viewport: { width: 360, height: 740 },
    isMobile: true,
    hasTouch: true,
    colorScheme: 'dark',
  });
  await screenshot('phone');
  await page.tap('summary');
  const { width, background } = await page.evaluate(() => ({
    width: document.documentElement.scrollWidth,
    background: getComputedStyle(document.body).backgroundColor,
  }));
  expect(width).toBe(360);
  expect(Math.max(...background.match(/\d+/g))).toBeLessThan(40);
});
