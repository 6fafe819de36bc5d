// npm run bench -- [TOPIC...] [--engine node|newest|chromium|firefox|webkit] [--against COMMIT] [--chart]

import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { TOPICS } from './cases/index.js';
import { drawChart } from './chart.js';
import { canRun, ENGINES, runTopic } from './engines.js';
import { command } from './processes/command.js';
import { footprint } from './processes/footprint.js';
import { hostile } from './processes/hostile.js';
import { rust } from './processes/rust.js';
import { FASTER_RELEASE, LAST_RELEASE, releaseFolder } from './releases.js';
import { formatRow, isLoss, missesFloor } from './report.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    engine: { type: 'string', default: 'node' },
    against: { type: 'string', default: LAST_RELEASE },
    chart: { type: 'boolean' },
  },
});

/** These start processes of their own, on this Node. */
const ownProcesses = values.engine === 'node' ? { rust, footprint, hostile, command } : {};
const known = [...Object.keys(TOPICS), ...Object.keys(ownProcesses)];
const topics = positionals.length ? positionals : values.chart ? ['encodings'] : known;
if (!ENGINES.includes(values.engine) || !topics.every((topic) => known.includes(topic))) {
  console.error(`topics: ${known.join(', ')}\nengines: ${ENGINES.join(', ')}`);
  process.exit(2);
}

const machine = `${cpus().length} cores of ${cpus()[0].model}`;
const rows = [];
for (const topic of topics) {
  let isFirst = true;
  const report = (row) => {
    const engine = row.engine ?? `Node ${process.versions.node}`;
    if (isFirst) console.log(`${engine}, ${machine}`);
    isFirst = false;
    rows.push({ topic, ...row });
    console.log(formatRow(row));
  };
  const commit = ['recovered', 'footprint'].includes(topic) ? FASTER_RELEASE : values.against;
  const folder = releaseFolder(commit);
  const release = folder && (await canRun(folder, topic)) ? folder : undefined;
  const absence = folder
    ? `which ${commit} cannot run`
    : `SKIPPED beside ${commit}, which this clone lacks`;
  console.log(`\n${topic}, ${release ? `beside the release ${commit}` : absence}`);
  if (!folder) rows.push({ isSkipped: true });
  if (topic in TOPICS) await runTopic(values.engine, topic, release, report);
  else for await (const row of ownProcesses[topic](release)) report(row);
}

if (values.chart) {
  writeFileSync(new URL('../docs/speed.svg', import.meta.url), drawChart(rows, machine));
}

// Only these topics have floors for each engine. The others' are for Node 20, and elsewhere a yardstick.
const ON_EVERY_ENGINE = ['short', 'long', 'ids', 'recovered'];
const isGuarded = ({ topic }) => values.engine === 'node' || ON_EVERY_ENGINE.includes(topic);
const misses = rows.filter(isGuarded).filter(missesFloor);
const losses = rows.filter(isLoss);
const skipped = rows.filter(({ isSkipped }) => isSkipped).length;
console.log(
  `\n${rows.length - skipped} cases, ${misses.length} below a floor or over a limit, ${losses.length} a fifth slower than the release, ${skipped} skipped`,
);
process.exitCode = misses.length + losses.length > 0 ? 1 : 0;
