import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { context } from 'esbuild';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import * as library from '../../../dist/index.js';
import { byteCodecsOf, envelopesOf, noise, presetsOf, sameBytes } from '../../support/values.js';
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
  await field('symbols').fill('a');
  expect(await textOf('#rules-error')).toContain('not 1');
});

test('a line break after a text is no error, and other white space is named', async () => {
  await open();
  await page.fill('#text', 'aGVsbG8=\n');
  expect(await valueOf('bytes')).toBe('hello');
  expect(await textOf('#readings-note')).not.toContain('refuses');
  await page.fill('#text', ' aGVs\nbG8=');
  expect(await textOf('.reading')).toContain('BASE645 bytes, without its white space');
  await page.click('.reading');
  expect(await valueOf('bytes')).toBe('hello');
});

test('ten symbols are a radix, with its code and its link', async () => {
  await open();
  await page.fill('#bytes', 'hi');
  await field('symbols').fill('0123456789');
  expect([await valueOf('text'), await textOf('#rules-error')]).toEqual(['26729', '']);
  expect(await textOf('#code')).toContain("new Radix('0123456789')");
  expect(await field('padding').isDisabled()).toBe(true);
  await page.reload();
  await page.fill('#text', '26729');
  expect(await valueOf('bytes')).toBe('hi');
  await page.selectOption('#preset', 'BASE32');
  expect(await field('padding').isDisabled()).toBe(false);
});

test("a file's data URL has the file's type, whichever is chosen first", async () => {
  const png = { name: 'a.png', mimeType: 'image/png', buffer: Buffer.from([137, 80, 78, 71]) };
  for (const fragment of ['#DATA_URL', '#HEX']) {
    await open(fragment);
    await page.setInputFiles('#bytes-file', png);
    await page.waitForSelector('#bytes-status:has-text("4 bytes")');
    await page.selectOption('#preset', 'DATA_URL');
    expect(await valueOf('text')).toBe('data:image/png;base64,iVBORw==');
  }
});

test("typed hex is refused if it has a lone digit or a dump's offsets", async () => {
  await open();
  await page.selectOption('#view', 'hex');
  for (const typed of ['68 69', '68:69', '6869\n']) {
    await page.fill('#bytes', typed);
    expect(await valueOf('text'), typed).toBe('aGk=');
  }
  for (const typed of ['a b', 'a:b', '000000 68 69\n000002\n', '00000000: 6869']) {
    await page.fill('#bytes', typed);
    expect([await valueOf('text'), await page.isVisible('#bytes-status .error')], typed).toEqual([
      '',
      true,
    ]);
  }
});

test('a SegWit address gives its version and its program, and is written back', async () => {
  const address = 'bc1p0xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7vqzk5jj0';
  await open();
  await page.fill('#text', address);
  await page.click('.reading');
  expect(await Promise.all(['preset', 'label', 'version'].map(valueOf))).toEqual([
    'SEGWIT',
    'bc',
    '1',
  ]);
  expect(await valueOf('bytes')).toMatch(/^79 be 66 7e/);
  await page.fill('#version', '2');
  expect(library.SEGWIT.decode(await valueOf('text')).version).toBe(2);
});

test("an ID's time is shown", async () => {
  const time = new Date('2024-02-29T12:00:00.000Z');
  await open();
  for (const type of [library.UuidV7, library.Ulid]) {
    await page.fill('#text', type.maxAt(time));
    await page.click(`.reading:has-text("${time.toISOString()}")`);
    expect(await textOf('#text-status')).toContain(time.toISOString());
  }
});

const KEY = library.BECH32.encode('npub', noise(32));
const mistype = (text, at) =>
  text.slice(0, at) + (text[at] === 'q' ? 'p' : 'q') + text.slice(at + 1);

test('every codec and envelope can be chosen, and goes both ways', async () => {
  await open();
  for (const [name, codec] of [...byteCodecsOf(library), ...envelopesOf(library)]) {
    await page.selectOption('#preset', name);
    await page.click('#clear');
    await page.fill('#bytes', 'there');
    const label = codec.encodeText ? [] : [await valueOf('label')];
    const encode = (text) => codec.encode(...label, new TextEncoder().encode(text));
    expect(await valueOf('text'), name).toBe(encode('there').replaceAll('\r', ''));
    await page.fill('#text', encode('back'));
    expect(await valueOf('bytes'), name).toBe('back');
  }
});

test('a label is written, read and checked', async () => {
  await open('#PEM');
  await page.fill('#label', 'A KEY');
  expect(await valueOf('text')).toContain('BEGIN A KEY');
  await page.fill('#label', 'A--KEY');
  expect(await textOf('#text-status .error')).toContain('a PEM label');
  await page.fill('#text', library.PEM.encode('OTHER', noise(3)));
  expect(await valueOf('label')).toBe('OTHER');
});

test('a pasted text is explained, and each reading is a click away', async () => {
  await open();
  await page.fill('#text', 'SGVsbG8sIGJpdHM=');
  await screenshot('light');
  await page.fill('#text', ` ${KEY}\n`);
  expect(await textOf('#readings-note')).toContain('refuses');
  expect(await textOf('.reading')).toContain('BECH32npub, 32 bytes');
  await page.click('.reading');
  expect([await valueOf('preset'), await valueOf('label')]).toEqual(['BECH32', 'npub']);
  expect(await textOf('#readings-note')).not.toContain('refuses');

  const chain = ['A', 'B'].map((label) => library.PEM.encode(label, noise(9))).join('');
  const words = library.BECH32M.encodeWords('bc', [1, 2, 3]);
  for (const text of [
    'deadbeef',
    library.Uuid.MAX,
    library.Ulid.MAX,
    chain,
    words,
    'de ad',
    'e30.e30.AA',
  ]) {
    for (const [i, { name, bytes }] of library.detect(text).entries()) {
      await page.fill('#text', text);
      await page.locator('.reading').nth(i).click();
      expect(await valueOf('preset')).toBe(name);
      expect(await textOf('#bytes-status')).toContain(`${bytes.length} bytes`);
      if (name === 'PEM') expect(await valueOf('label')).toBe('AB'[i]);
    }
  }
});

test('a bech32 error marks its suspects', async () => {
  await open('#BECH32');
  const text = mistype(mistype(KEY, 9), 50);
  await page.fill('#text', text);
  expect(await page.locator('mark').allTextContents()).toEqual([text[9], text[50]]);
  expect(await textOf('#text-status pre')).toBe(text);
  await screenshot('suspects');
});

test('a separator may stand only between lines', async () => {
  await open('#HEXUPPER');
  await field('width').fill('2');
  await field('separator').fill(':');
  await field('between').check();
  await page.fill('#bytes', 'hi');
  expect(await valueOf('text')).toBe('68:69');
  expect(await textOf('#code')).toContain('between: true');
});

test('the server has the playground alone, which also works under any path', async () => {
  for (const path of ['.git/HEAD', 'package.json', '..%2fpackage.json', 'serve.js']) {
    expect((await fetch(address + path)).ok, path).toBe(false);
  }
  const folder = mkdtempSync(join(tmpdir(), 'playground-'));
  execFileSync(process.execPath, [join(ROOT, 'docs/playground/build.js'), join(folder, 'a/b')]);
  const host = await context({});
  const { port } = await host.serve({ servedir: folder, host: '127.0.0.1' });
  await open();
  await page.goto(`http://127.0.0.1:${port}/a/b/#BASE58`);
  expect(await valueOf('text')).toBe(library.BASE58.encodeText('Hello, bits'));
  await host.dispose();
  rmSync(folder, { recursive: true });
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
  await page.fill('#integer', '-300');
  for (const [form, text] of [
    ['varint', '1wQ'],
    ['sortable', '3jvI'],
  ]) {
    expect(await page.locator(`#bases tr:has-text("${form}") td`).allTextContents()).toEqual([
      text,
      `${text.length}`,
    ]);
  }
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
  await page.fill('#text', library.PEM.encode(markup, new TextEncoder().encode(markup)));
  expect(await textOf('.reading .facts')).toContain(markup);
  expect(await textOf('.reading .preview')).toContain('<img');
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
    .locator(':is(button, select, textarea, summary, input):visible')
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
