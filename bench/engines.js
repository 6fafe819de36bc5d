import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launchChromium, program } from '../spec/runtimes/programs.js';

const CASES = new URL('cases/index.js', import.meta.url);

async function inNode(node, topic, report) {
  const source = `import { ${topic} } from ${JSON.stringify(CASES)};
    for (const row of ${topic}()) console.log(JSON.stringify({ engine: 'Node ' + process.versions.node, ...row }));`;
  const child = spawn(node, ['--input-type=module', '-e', source], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  createInterface(child.stdout).on('line', (line) => report(JSON.parse(line)));
  const [status] = await once(child, 'close');
  if (status !== 0) throw new Error(`the ${topic} benchmark failed`);
}

async function inChromium(topic, report) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(CASES)],
    bundle: true,
    globalName: 'topics',
    write: false,
  });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    // Only a secure origin has all of `crypto`. The page is made up here, and nothing is fetched.
    await page.route('**', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
    await page.goto('http://localhost/');
    await page.addScriptTag({ content: outputFiles[0].text });
    const rows = await page.evaluate((name) => [...globalThis.topics[name]()], topic);
    for (const row of rows) report({ engine: `Chromium ${browser.version()}`, ...row });
  } finally {
    await browser.close();
  }
}

/** Each runs a topic in a fresh process, so that no topic warms or spoils code for the next. */
export const ENGINES = {
  node: (topic, report) => inNode(process.execPath, topic, report),
  newest: (topic, report) => inNode(program('newest'), topic, report),
  chromium: inChromium,
};
