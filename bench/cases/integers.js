import * as alttiri from '@alttiri/base85';
import base62 from '@sindresorhus/base62';
import { BASE62, Id64, Z85 } from 'data-encoding';
import { noise } from '../../spec/support/values.js';
import { contest, flat, KiB, varied } from '../measure.js';
import { BASE58_CODECS, bothWays } from './formats.js';

const value = varied((seed) => new DataView(noise(8, seed).buffer).getBigUint64(0));

const Z85_CODECS = {
  ours: Z85,
  rivals: {
    alttiri: {
      encode: (bytes) => alttiri.encode(bytes, 'z85'),
      decode: (text) => alttiri.decode(text, 'z85'),
    },
  },
};

function* words() {
  const text = varied((seed) => flat(BASE62.encodeInteger(value(seed - 1))));
  yield contest('base62, 64-bit integer, encode', {
    expected: text(0),
    ours: (call) => BASE62.encodeInteger(value(call)),
    rivals: { sindresorhus: (call) => base62.encodeBigInt(value(call)) },
    goals: [2, 8],
  });
  yield contest('base62, 64-bit integer, decode', {
    expected: value(0),
    ours: (call) => BASE62.decodeInteger(text(call)),
    rivals: { sindresorhus: (call) => base62.decodeBigInt(text(call)) },
    goals: [2, 8],
  });
}

function* ids() {
  const id = varied((seed) => flat(Id64.from(value(seed - 1))));
  function byHand(call) {
    const bytes = Buffer.allocUnsafe(8);
    bytes.writeBigUInt64BE(value(call));
    return bytes.toString('base64url');
  }
  yield contest('Id64.from', {
    expected: id(0),
    ours: (call) => Id64.from(value(call)),
    rivals: { Buffer: byHand },
    goals: [1, 6],
  });
  yield contest('Id64.toUnsigned', {
    expected: value(0),
    ours: (call) => Id64.toUnsigned(id(call)),
    rivals: { Buffer: (call) => Buffer.from(id(call), 'base64url').readBigUInt64BE() },
    goals: [1, 6],
  });
}

// prettier-ignore
export function* integers() {
  yield* bothWays('base58', 2000, BASE58_CODECS, [[4, 25], [4, 25]]);
  yield* words();
  if (globalThis.Buffer) yield* ids();
  yield* bothWays('Z85', 60 * KiB, Z85_CODECS, [[3, 10], [1, 3]]);
}
