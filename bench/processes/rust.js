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

function raceCrate(name, direction, input, expected) {
  const title = `${name}, 60 KiB, ${direction}Into`;
  const into = library[name][`${direction}Into`];
  const output = new Uint8Array(expected.length);
  const ours = { run: () => into(input, output), result: (count) => output.subarray(0, count) };
  const times = { ours: Infinity, crate: Infinity };
  for (let turn = 0; turn < TURNS; turn++) {
    times.ours = Math.min(times.ours, race(title, expected, { ours }, 8).ours);
    times.crate = Math.min(times.crate, timeCrate(name, direction, input, expected));
  }
  return { title, times, ratio: times.crate / times.ours, size: SIZE, goals: [1.2, 3] };
}

export function* rust() {
  const obstacle = findObstacle();
  if (obstacle) {
    yield { title: 'the Rust crate', finding: `SKIPPED: ${obstacle}`, isSkipped: true };
    return;
  }
  yield { title: 'the Rust crate', finding: `version ${build()}` };
  const bytes = noise(SIZE);
  for (const name of PRESETS) {
    const text = ascii(library[name].encode(bytes));
    yield raceCrate(name, 'encode', bytes, text);
    yield raceCrate(name, 'decode', text, bytes);
  }
}
