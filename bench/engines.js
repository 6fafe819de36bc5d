import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { BROWSERS, inBrowser, post } from '../spec/external/runtimes/browsers.js';
import { program } from '../spec/external/runtimes/programs.js';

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

async function inPage(browser, topic, report) {
  const contents = `import { ${topic} } from ${JSON.stringify(fileURLToPath(CASES))};
    const outcome = { agent: navigator.userAgent };
    try { outcome.rows = [...${topic}()]; } catch (error) { outcome.error = String(error); }
    ${post('outcome')}`;
  const stdin = { contents, resolveDir: fileURLToPath(new URL('.', CASES)) };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
  const { agent, rows, error } = await inBrowser(browser, outputFiles[0].text);
  if (error) throw new Error(`the ${topic} benchmark failed: ${error}`);
  // WebKitGTK passes itself off as a Safari, so its agent has no version of its own.
  const version = /(?:Chrome|Firefox)\/(\d+)/.exec(agent)?.[1] ?? 'GTK';
  for (const row of rows) report({ engine: `${browser} ${version}`, ...row });
}

/** Each runs a topic in a fresh process, so that no topic warms or spoils code for the next. */
export const ENGINES = {
  node: (topic, report) => inNode(process.execPath, topic, report),
  newest: (topic, report) => inNode(program('newest'), topic, report),
  ...Object.fromEntries(
    BROWSERS.map((name) => [name, (topic, report) => inPage(name, topic, report)]),
  ),
};
