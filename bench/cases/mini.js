// `mini` is for size. Its goal is to be level with scure, and it has no floor.

import * as scure from '@scure/base';
import * as small from 'data-encoding/mini';
import { KiB } from '../measure.js';
import { bothWays } from './formats.js';

const LEVEL = [0, 1];

export function* mini() {
  for (const name of ['base64', 'base32', 'hex', 'base58']) {
    const codecs = { ours: small[name.toUpperCase()], rivals: { scure: scure[name] } };
    for (const size of [32, KiB]) yield* bothWays(`mini ${name}`, size, codecs, [LEVEL, LEVEL]);
  }
}
