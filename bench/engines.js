import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { build } from 'esbuild';
import { BROWSERS, inBrowser, post } from '../spec/external/runtimes/browsers.js';
import { program } from '../spec/external/runtimes/programs.js';
import { TOPICS } from './cases/index.js';
import { ROOT } from './releases.js';

const importAs = (name, path) => `import * as ${name} from ${JSON.stringify(path)};`;

const casesIn = (folder, topic) => join(folder, 'bench/cases', TOPICS[topic]);

/** The start of a module that leaves the topic's rows in `rows`. */
const sourceOf = (topic, release) => `${importAs('measure', join(ROOT, 'bench/measure.js'))}
  ${importAs('ours', casesIn(ROOT, topic))}
  ${release ? importAs('release', casesIn(release, topic)) : 'const release = undefined;'}
  const rows = measure.raceTopic(ours.${topic}(), release?.${topic}());`;

/** False for a release that lacks an export which the topic's cases import. */
export const canRun = (release, topic) =>
  !(topic in TOPICS) ||
  import(casesIn(release, topic)).then(
    () => true,
    () => false,
  );

async function inNode(node, source, report) {
  const script = `${source}
    for (const row of rows) console.log(JSON.stringify({ engine: 'Node ' + process.versions.node, ...row }));`;
  const child = spawn(node, ['--input-type=module', '-e', script], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  createInterface(child.stdout).on('line', (line) => report(JSON.parse(line)));
  const [status] = await once(child, 'close');
  if (status !== 0) throw new Error('the benchmark failed');
}

async function inPage(browser, source, report) {
  const contents = `${source}
    const outcome = { agent: navigator.userAgent };
    try { outcome.rows = [...rows]; } catch (error) { outcome.error = String(error); }
    ${post('outcome')}`;
  const stdin = { contents, resolveDir: ROOT };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
  });
  const { agent, rows, error } = await inBrowser(browser, outputFiles[0].text);
  if (error) throw new Error(`the benchmark failed: ${error}`);
  // WebKitGTK passes itself off as a Safari, so its agent has no version of its own.
  const version = /(?:Chrome|Firefox)\/(\d+)/.exec(agent)?.[1] ?? 'GTK';
  for (const row of rows) report({ engine: `${browser} ${version}`, ...row });
}

export const ENGINES = ['node', 'newest', ...BROWSERS];

/** Runs a topic in a fresh process, so that no topic warms or spoils code for the next. */
export function runTopic(engine, topic, release, report) {
  const source = sourceOf(topic, release);
  if (BROWSERS.includes(engine)) return inPage(engine, source, report);
  return inNode(engine === 'node' ? process.execPath : program(engine), source, report);
}
