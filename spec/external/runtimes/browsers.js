import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { json } from 'node:stream/consumers';
import { launchChromium, program } from './programs.js';

/** Without these, a page has no SharedArrayBuffer. */
const ISOLATION = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

const FIREFOX_PREFERENCES = {
  'dom.max_script_run_time': 0,
  // Nothing but the test's own server is to be reached.
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
};

/** Starts a browser with `home` as its own, and returns how to end it and all that it started. */
function start(home, command, args, settings) {
  const env = { ...process.env, ...settings, HOME: home, TMPDIR: home };
  const child = spawn(command, args, { stdio: 'ignore', env, detached: true });
  const exited = once(child, 'exit');
  return async () => {
    process.kill(-child.pid);
    await exited;
    rmSync(home, { recursive: true, maxRetries: 10 });
  };
}

/** Each opens a URL, and returns how to close the browser. */
const OPENERS = {
  async chromium(url) {
    const browser = await launchChromium();
    await (await browser.newPage()).goto(url, { waitUntil: 'commit' });
    return () => browser.close();
  },

  // Playwright drives only its own build of Firefox.
  async firefox(url) {
    const profile = mkdtempSync(join(tmpdir(), 'firefox-'));
    const lines = Object.entries(FIREFOX_PREFERENCES).map(
      ([name, value]) => `user_pref("${name}", ${value});\n`,
    );
    writeFileSync(join(profile, 'user.js'), lines.join(''));
    return start(profile, program('firefox'), [
      '--headless',
      '--no-remote',
      '--profile',
      profile,
      url,
    ]);
  },
  // WebKitGTK's own small browser. It has no headless mode, so it gets a display of its own.
  async webkit(url) {
    const home = mkdtempSync(join(tmpdir(), 'webkit-'));
    // Unlike Safari, it keeps SharedArrayBuffer even from an isolated page.
    const settings = { JSC_useSharedArrayBuffer: '1' };
    return start(home, program('xvfb'), ['--auto-servernum', program('webkit'), url], settings);
  },
};

export const BROWSERS = Object.keys(OPENERS);

/** The statement with which a page hands `value` back. */
export const post = (value) => `fetch('/', { method: 'POST', body: JSON.stringify(${value}) });`;

const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };

function contentsOf(url, script, folder) {
  if (url === '/main.js') return [TYPES['.js'], script];
  const type = TYPES[extname(url)];
  if (folder && type && existsSync(join(folder, url)))
    return [type, readFileSync(join(folder, url))];
  return [TYPES['.html'], '<!doctype html><script type="module" src="main.js"></script>'];
}

/** Runs the module `script` in a browser, and returns what it posts back. It may load `folder`'s files. */
export async function inBrowser(browser, script, headers = {}, folder) {
  let deliver;
  const posted = new Promise((resolve) => (deliver = resolve));
  const server = createServer(async (request, response) => {
    if (request.method === 'POST') deliver(await json(request));
    const [type, body] = contentsOf(request.url, script, folder);
    response.writeHead(200, { 'Content-Type': `${type}; charset=utf-8`, ...ISOLATION, ...headers });
    response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  let close;
  try {
    close = await OPENERS[browser](`http://127.0.0.1:${server.address().port}/`);
    return await posted;
  } finally {
    await close?.();
    server.close().closeAllConnections();
  }
}
