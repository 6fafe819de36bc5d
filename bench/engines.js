import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launchChromium, program } from '../spec/runtimes/programs.js';

const CASES = new URL('cases/index.js', import.meta.url);

/**
 * Keeps glibc from returning freed memory to the system. Otherwise, whoever runs next pays for fresh
 * pages, which in a virtual machine can cost many times the work itself.
 */
const KEEP_MEMORY = { MALLOC_TRIM_THRESHOLD_: `${2 ** 32}`, MALLOC_MMAP_MAX_: '0' };

async function inNode(node, topic, report) {
  const source = `import { ${topic} } from ${JSON.stringify(CASES)};
    for (const row of ${topic}()) console.log(JSON.stringify({ engine: 'Node ' + process.versions.node, ...row }));`;
  const child = spawn(node, ['--input-type=module', '-e', source], {
    stdio: ['ignore', 'pipe', 'inherit'],
    env: { ...KEEP_MEMORY, ...process.env },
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
