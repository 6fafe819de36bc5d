// Keys, hashes and tokens: what most calls are. And 60 KiB, where a browser differs from Node.

import { onThisEngine } from '../engine.js';
import { KiB } from '../measure.js';
import { BASE58_CODECS, BECH32_CODECS, bothWays, FORMATS, useAll } from './formats.js';

const CODECS = { ...FORMATS, base58: BASE58_CODECS, bech32: BECH32_CODECS };

// prettier-ignore
const SHORT = {
  base64: [
    { node: [0.95, 1.5], newest: [0.95, 1.5], chromium: [0.7, 1], webkit: [0.5, 1], firefox: [0.7, 1] },
    { node: [1.4, 3], newest: [2, 3], chromium: [2.5, 3], webkit: [0.5, 1], firefox: [0.7, 1] },
  ],
  base32: [
    { node: [0.85, 2], newest: [1.8, 3], chromium: [1, 2], webkit: [0.5, 1], firefox: [0.7, 1] },
    { node: [1.2, 2], newest: [0.9, 2], chromium: [1.3, 2], webkit: [0.5, 1], firefox: [0.85, 1] },
  ],
  hex: [
    { node: [0.9, 2], newest: [0.85, 1], chromium: [0.7, 1], webkit: [0.5, 1], firefox: [0.7, 1] },
    { node: [0.9, 2], newest: [1.1, 2], chromium: [1.3, 2], webkit: [0.5, 1], firefox: [0.7, 1] },
  ],
  base58: [
    { node: [1.25, 4], newest: [1.5, 4] },
    { node: [1.45, 4], newest: [1.5, 4] },
  ],
  bech32: [
    { node: [0.85, 2], newest: [1, 2] },
    { node: [1, 2], newest: [1, 2] },
  ],
};

// Node 20 has its floors in encodings.js.
// prettier-ignore
const LONG = {
  base64: [{ webkit: [0.85, 1] }, { webkit: [0.85, 1] }],
  base32: [{ webkit: [1.2, 3], newest: [3.7, 8] }, { webkit: [1.45, 6], newest: [4.2, 8] }],
  hex: [{ webkit: [0.85, 1] }, { webkit: [0.85, 1] }],
};

export function* short() {
  useAll(CODECS);
  for (const [name, goals] of Object.entries(SHORT)) {
    for (const size of name === 'bech32' ? [32] : [16, 32]) {
      yield* bothWays(name, size, CODECS[name], goals.map(onThisEngine));
    }
  }
}

export function* long() {
  useAll();
  for (const [name, goals] of Object.entries(LONG)) {
    yield* bothWays(name, 60 * KiB, CODECS[name], goals.map(onThisEngine));
  }
}
