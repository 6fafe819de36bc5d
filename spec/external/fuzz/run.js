// npm run fuzz -- [--seconds 60] [--cases N] [--seed N] [--against BUILT_CHECKOUT]
// Each round has a seed of its own, one more than the last, so `--seed` replays a failure at once.

import { parseArgs } from 'node:util';
import { ciphers, codes, fixedWidthRadixes } from './codes.js';
import { createDice } from './dice.js';
import { encodings, longTexts, specificationJson, windows } from './encodings.js';
import { composed, detection, envelopes } from './envelopes.js';
import { miniEncodings, miniRadixes } from './mini.js';
import { base85, fixedWidthIds, ids, integerCodecs, radixes } from './numbers.js';
import { peers } from './peers.js';
import { targetsAgainst } from './release.js';

const TARGETS = [
  encodings,
  longTexts,
  radixes,
  base85,
  integerCodecs,
  ids,
  fixedWidthIds,
  fixedWidthRadixes,
  ciphers,
  codes,
  composed,
  envelopes,
  detection,
  specificationJson,
  miniEncodings,
  miniRadixes,
  peers,
];
/** The model takes about a second over a text as long as a window. */
const WINDOW_EVERY = 2000;

const text = { type: 'string' };
const { values } = parseArgs({
  options: { seconds: text, cases: text, seed: text, against: text },
});
const targets = values.against ? await targetsAgainst(values.against) : TARGETS;
const firstSeed = Number(values.seed ?? Date.now() % 2 ** 30);
const wanted = Number(values.cases ?? Infinity);
const deadline = performance.now() + 1000 * (values.seconds ?? (values.cases ? Infinity : 60));
if (!Number.isInteger(firstSeed) || !(firstSeed >= 0 && wanted > 0 && deadline > 0)) {
  console.error('--seconds, --cases and --seed take whole numbers');
  process.exit(2);
}

// Most cases are refused, and stack traces would take most of the time.
Error.stackTraceLimit = 0;
const counts = {};
let total = 0;
let seed = firstSeed;
do {
  const target = seed % WINDOW_EVERY || values.against ? targets[seed % targets.length] : windows;
  try {
    const count = target(createDice(seed));
    counts[target.name] = (counts[target.name] ?? 0) + count;
    total += count;
  } catch (error) {
    console.error(`${target.name}: ${error}\nreplay: npm run fuzz -- --seed ${seed} --cases 1`);
    process.exit(1);
  }
  seed++;
} while (total < wanted && performance.now() < deadline);
console.log(`${total} cases from seed ${firstSeed}, no faults`, counts);
