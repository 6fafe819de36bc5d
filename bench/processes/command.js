import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { MiB } from '../measure.js';

const SIZE = 400 * MiB;
const MAX_PEAK_MIB = 120;
const OURS = '"$NODE" "$CLI"';
const PRINT_PEAK = `--import 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))'`;

function shell(cwd, script) {
  const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
  const env = { PATH: process.env.PATH, NODE: process.execPath, CLI };
  const start = performance.now();
  const { stdout, stderr } = spawnSync('sh', ['-c', script], { cwd, env, encoding: 'utf8' });
  return { stdout, stderr, nanoseconds: (performance.now() - start) * 1e6 };
}

function race(run, title, commands, goals) {
  const [ours, theirs] = Object.values(commands).map((line) => run(`${line} | cksum`).stdout);
  if (ours !== theirs) throw new Error(`${title}: the outputs differ`);
  const times = { ours: Infinity, basenc: Infinity };
  for (let round = 0; round < 3; round++) {
    for (const name in times) {
      times[name] = Math.min(times[name], run(`${commands[name]} | cat > /dev/null`).nanoseconds);
    }
  }
  return { title, times, ratio: times.basenc / times.ours, size: SIZE, goals };
}

function* memory(run) {
  for (const size of [SIZE, SIZE * 10]) {
    const watched = `"$NODE" ${PRINT_PEAK} "$CLI"`;
    const { stdout, stderr } = run(
      `head -c ${size} /dev/zero | ${watched} encode base32 -w 76 | ${watched} decode base32 | wc -c`,
    );
    const peak = Math.max(...stderr.trim().split('\n')) / 1024;
    yield {
      title: `peak memory, ${size / MiB} MiB there and back`,
      finding: `${Math.round(peak)} MiB`,
      missed: Number(stdout) !== size || !(peak <= MAX_PEAK_MIB),
    };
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

export function* command() {
  if (spawnSync('basenc', ['--version']).status !== 0) {
    yield { title: 'the command', finding: 'SKIPPED: GNU basenc is not installed' };
    return;
  }
  const directory = mkdtempSync(join(tmpdir(), 'data-encoding-'));
  const run = (script) => shell(directory, script);
  try {
    run(`head -c ${SIZE} /dev/urandom > data`);
    for (const name of ['base32', 'base64', 'base16']) {
      const encode = {
        ours: `${OURS} encode ${name} -w 76 data`,
        basenc: `basenc --${name} -w 76 data`,
      };
      yield race(
        run,
        `${name} -w 76, 400 MiB, encode`,
        encode,
        name === 'base32' ? [1, 2] : undefined,
      );
      run(`${encode.ours} > text`);
      const decode = { ours: `${OURS} decode ${name} text`, basenc: `basenc --${name} -d text` };
      yield race(run, `${name} -w 76, 400 MiB, decode`, decode);
    }
    yield* memory(run);
  } finally {
    rmSync(directory, { recursive: true });
  }
}
