// The `Into` forms beside the Rust crate, which cargo builds for this processor.

import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import * as library from 'data-encoding';
import { ascii, noise, sameBytes } from '../../spec/support/values.js';
import { KiB, race } from '../measure.js';

const near = (path) => fileURLToPath(new URL(path, import.meta.url));

const TARGET = near('../../reports/rust');
const SIZE = 60 * KiB;
const PRESETS = ['HEX', 'BASE32', 'BASE32_DNSCURVE', 'BASE64', 'BASE64_MIME'];
const TURNS = 3;

function cargo(...args) {
  const env = { ...process.env, RUSTFLAGS: '-C target-cpu=native', CARGO_TARGET_DIR: TARGET };
  return spawnSync('cargo', args, { cwd: near('../rust'), env, encoding: 'utf8' });
}

function findObstacle() {
  if (cargo('--version').status !== 0) return 'cargo is not installed';
  return cargo('fetch').status === 0 ? undefined : 'cargo cannot fetch it from its registry';
}

/** Returns the version that cargo chose, which is the newest that its registry has. */
function build() {
  const { status, stderr } = cargo('build', '--release');
  if (status !== 0) throw new Error(stderr);
  return cargo('pkgid', 'data-encoding').stdout.trim().split('@').at(-1);
}

function timeCrate(name, direction, input, expected) {
  const reply = execFileSync(`${TARGET}/release/crate-race`, [name, direction], { input });
  const lineEnd = reply.indexOf('\n');
  if (!sameBytes(reply.subarray(lineEnd + 1), expected))
    throw new Error(`the crate's ${name} is wrong`);
  return Number(reply.toString('latin1', 0, lineEnd));
}

function raceCrate(released, name, direction, input, expected) {
  const title = `${name}, 60 KiB, ${direction}Into`;
  const output = new Uint8Array(expected.length);
  const callOf = (build) => {
    const into = build[name][`${direction}Into`];
    return { run: () => into(input, output), result: (count) => output.subarray(0, count) };
  };
  const contestants = { ours: callOf(library), release: released && callOf(released) };
  const times = {};
  for (let turn = 0; turn < TURNS; turn++) {
    const latest = {
      ...race(title, expected, contestants, 8),
      crate: timeCrate(name, direction, input, expected),
    };
    for (const [who, time] of Object.entries(latest))
      times[who] = Math.min(times[who] ?? Infinity, time);
  }
  return { title, times, ratio: times.crate / times.ours, size: SIZE, goals: [1.2, 3] };
}

export async function* rust(release) {
  const obstacle = findObstacle();
  if (obstacle) {
    yield { title: 'the Rust crate', finding: `SKIPPED: ${obstacle}`, isSkipped: true };
    return;
  }
  yield { title: 'the Rust crate', finding: `version ${build()}` };
  const released = release && (await import(`${release}/dist/index.js`));
  const bytes = noise(SIZE);
  for (const name of PRESETS) {
    const text = ascii(library[name].encode(bytes));
    yield raceCrate(released, name, 'encode', bytes, text);
    yield raceCrate(released, name, 'decode', text, bytes);
  }
}
