// Keys, hashes and tokens: what most calls are. And 60 KiB, where a browser differs from Node.

import { onThisEngine } from '../engine.js';
import { KiB } from '../measure.js';
import { BASE58_CODECS, BECH32_CODECS, bothWays, FORMATS, useAll } from './formats.js';

const CODECS = { ...FORMATS, base58: BASE58_CODECS, bech32: BECH32_CODECS };

// prettier-ignore
const SHORT = {
  base64: [
    { node: [1.1, 1.5], newest: [0.95, 1.1], chromium: [0.75, 1], webkit: [0.5, 1] },
    { node: [1.8, 3], newest: [2, 3], webkit: [0.5, 1] },
  ],
  base32: [
    { node: [1.15, 2], newest: [1.8, 3], webkit: [0.5, 1] },
    { node: [1.4, 2], newest: [1.2, 2], webkit: [0.5, 1] },
  ],
  hex: [
    { node: [1.15, 2], newest: [0.75, 1], chromium: [0.75, 1], webkit: [0.5, 1] },
    { node: [1.1, 2], newest: [1.3, 2], webkit: [0.5, 1] },
  ],
  base58: [
    { node: [1.5, 3], newest: [1.5, 3] },
    { node: [1.8, 3], newest: [1.8, 3] },
  ],
  bech32: [
    { node: [1, 2], newest: [1, 2] },
    { node: [1, 2], newest: [1, 2] },
  ],
};

// prettier-ignore
const LONG = {
  base64: [{ webkit: [0.85, 1] }, { webkit: [0.85, 1] }],
  base32: [{ webkit: [1.2, 3] }, { webkit: [3, 6] }],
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
