// npm run bench -- [TOPIC...] [--engine node|newest|chromium|firefox|webkit] [--chart]

import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import * as portable from './cases/index.js';
import { drawChart } from './chart.js';
import { ENGINES } from './engines.js';
import { command } from './processes/command.js';
import { footprint } from './processes/footprint.js';
import { hostile } from './processes/hostile.js';
import { rust } from './processes/rust.js';
import { formatRow, missesFloor } from './report.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { engine: { type: 'string', default: 'node' }, chart: { type: 'boolean' } },
});

/** These start processes of their own, on this Node. */
const ownProcesses = values.engine === 'node' ? { rust, footprint, hostile, command } : {};
const known = [...Object.keys(portable), ...Object.keys(ownProcesses)];
const topics = positionals.length ? positionals : values.chart ? ['encodings'] : known;
if (!Object.hasOwn(ENGINES, values.engine) || !topics.every((topic) => known.includes(topic))) {
  console.error(`topics: ${known.join(', ')}\nengines: ${Object.keys(ENGINES).join(', ')}`);
  process.exit(2);
}

const machine = `${cpus().length} cores of ${cpus()[0].model}`;
const rows = [];
for (const topic of topics) {
  const first = rows.length;
  const report = (row) => {
    const engine = row.engine ?? `Node ${process.versions.node}`;
    if (rows.length === first) console.log(`\n${topic}: ${engine}, ${machine}`);
    rows.push({ topic, ...row });
    console.log(formatRow(row));
  };
  if (topic in portable) await ENGINES[values.engine](topic, report);
  else for (const row of ownProcesses[topic]()) report(row);
}

if (values.chart) {
  writeFileSync(new URL('../docs/speed.svg', import.meta.url), drawChart(rows, machine));
}

// Only these topics have floors for each engine. The others' are for Node 20, and elsewhere a yardstick.
const ON_EVERY_ENGINE = ['short', 'long'];
const isGuarded = ({ topic }) => values.engine === 'node' || ON_EVERY_ENGINE.includes(topic);
const misses = rows.filter(isGuarded).filter(missesFloor);
const skipped = rows.filter(({ isSkipped }) => isSkipped).length;
console.log(
  `\n${rows.length - skipped} cases, ${misses.length} below a floor or over a limit, ${skipped} skipped`,
);
process.exitCode = misses.length > 0 ? 1 : 0;
