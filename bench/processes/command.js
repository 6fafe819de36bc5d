import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MiB } from '../measure.js';
import { CLI, MAX_COMMAND_MIB, PRINT_PEAK } from './child.js';

const SIZE = 400 * MiB;

const START_UP_GOAL = 1.15;
const OURS = '"$NODE" "$CLI"';

function shell(cwd, script, cli) {
  const env = { PATH: process.env.PATH, NODE: process.execPath, CLI: cli };
  const start = performance.now();
  const { stdout, stderr } = spawnSync('sh', ['-c', script], { cwd, env, encoding: 'utf8' });
  return { stdout, stderr, nanoseconds: (performance.now() - start) * 1e6 };
}

/** `ours` has a command line for each syntax. */
function* race(run, title, basenc, ours, released) {
  const commands = { basenc, ...ours };
  const sums = Object.values(commands).map((line) => run(`${line} | cksum`).stdout);
  if (new Set(sums).size > 1) throw new Error(`${title}: the outputs differ`);
  const best = {};
  for (let round = 0; round < 3; round++) {
    for (const [name, line] of Object.entries(commands)) {
      const time = (key, cli) =>
        (best[key] = Math.min(
          best[key] ?? Infinity,
          run(`${line} | cat > /dev/null`, cli).nanoseconds,
        ));
      time(name);
      if (released && name in ours) time(`released ${name}`, released);
    }
  }
  for (const syntax of Object.keys(ours)) {
    const times = {
      ours: best[syntax],
      basenc: best.basenc,
      ...(released && { release: best[`released ${syntax}`] }),
    };
    const ratio = times.basenc / times.ours;
    yield { title: `${title}, ${syntax}`, times, ratio, size: SIZE, goals: [1, 2] };
  }
}

function* bothWays(run, base, released) {
  const gnu = `basenc --${base}`;
  yield* race(
    run,
    `${base} encode, 400 MiB`,
    `${gnu} data`,
    {
      'own syntax': `${OURS} encode ${base} -w 76 data`,
      "GNU's": `${OURS} ${gnu} data`,
    },
    released,
  );
  run(`${gnu} data > text && sync text`);
  yield* race(
    run,
    `${base} decode, 400 MiB`,
    `${gnu} -d text`,
    {
      'own syntax': `${OURS} decode ${base} text`,
      "GNU's": `${OURS} ${gnu} -d text`,
    },
    released,
  );
}

/** The median of runs in turns. Extra certificates, say, would slow both and flatter the ratio. */
function* startUp(cwd) {
  writeFileSync(join(cwd, 'short'), 'aGVsbG8K');
  const lines = ['base64 short', 'encode base64 short', 'decode base64 short', 'id new'];
  const commands = [['-e', '0'], ...lines.map((line) => [CLI, ...line.split(' ')])];
  const times = commands.map(() => []);
  for (let round = 0; round < 41; round++) {
    commands.forEach((args, i) => {
      const start = performance.now();
      const { status } = spawnSync(process.execPath, args, { cwd, env: {} });
      if (status !== 0) throw new Error(`${args.join(' ')} failed`);
      times[i].push(performance.now() - start);
    });
  }
  const [bare, ...ours] = times.map((list) => list.sort((a, b) => a - b)[20]);
  for (const [i, time] of ours.entries()) {
    const finding = `${(time / bare).toFixed(2)} times node -e 0 (goal ${START_UP_GOAL}): ${time.toFixed(0)} ms to ${bare.toFixed(0)}`;
    yield { title: `start-up, ${lines[i]}`, finding };
  }
}

function* memory(run) {
  for (const size of [SIZE, SIZE * 10]) {
    const watched = `"$NODE" --import '${PRINT_PEAK}' "$CLI"`;
    for (const base of ['base32', 'z85']) {
      const { stdout, stderr } = run(
        `truncate -s ${size} zeros; ${watched} encode ${base} -w 80 zeros | ${watched} decode ${base} | wc -c`,
      );
      const peak = Math.max(...stderr.trim().split('\n')) / 1024;
      yield {
        title: `peak memory, ${base}, ${size / MiB} MiB`,
        finding: `${Math.round(peak)} MiB, there and back`,
        missed: Number(stdout) !== size || !(peak <= MAX_COMMAND_MIB),
      };
    }
  }
  const lines = 60_000_000;
  const { stderr } = run(
    `(yes ${'A'.repeat(76)} | head -n ${lines}; echo 'AA*A') | ${OURS} decode base64 > /dev/null`,
  );
  yield {
    title: 'an error past 4 GiB',
    finding: stderr.trim(),
    missed: !stderr.includes(`line ${lines + 1}, column 3: invalid symbol at ${lines * 77 + 2}:`),
  };
}

export function* command(release) {
  if (spawnSync('basenc', ['--version']).status !== 0) {
    yield {
      title: 'the command',
      finding: 'SKIPPED: GNU basenc is not installed',
      isSkipped: true,
    };
    return;
  }
  const directory = mkdtempSync(join(tmpdir(), 'data-encoding-'));
  const run = (script, cli = CLI) => shell(directory, script, cli);
  const released = release && join(release, 'dist/cli/main.cjs');
  try {
    yield* startUp(directory);
    run(`head -c ${SIZE} /dev/urandom > data && sync data`);
    for (const base of ['base64', 'base32', 'base16', 'z85']) yield* bothWays(run, base, released);
    yield* memory(run);
  } finally {
    rmSync(directory, { recursive: true });
  }
}
