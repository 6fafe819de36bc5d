import * as alttiri from '@alttiri/base85';
import base62 from '@sindresorhus/base62';
import { BASE62, Id64, Z85 } from 'data-encoding';
import { contest, flat, KiB } from '../measure.js';
import { BASE58_CODECS, bothWays } from './formats.js';

const VALUE = 10121459904710829699n;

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
  const text = flat(BASE62.encodeInteger(VALUE));
  yield contest('base62, 64-bit integer, encode', {
    expected: text,
    ours: () => BASE62.encodeInteger(VALUE),
    rivals: { sindresorhus: () => base62.encodeBigInt(VALUE) },
    goals: [2, 8],
  });
  yield contest('base62, 64-bit integer, decode', {
    expected: VALUE,
    ours: () => BASE62.decodeInteger(text),
    rivals: { sindresorhus: () => base62.decodeBigInt(text) },
    goals: [2, 8],
  });
}

function* ids() {
  const id = flat(Id64.from(VALUE));
  function byHand() {
    const bytes = Buffer.allocUnsafe(8);
    bytes.writeBigUInt64BE(VALUE);
    return bytes.toString('base64url');
  }
  yield contest('Id64.from', {
    expected: id,
    ours: () => Id64.from(VALUE),
    rivals: { Buffer: byHand },
    goals: [1, 6],
  });
  yield contest('Id64.toUnsigned', {
    expected: VALUE,
    ours: () => Id64.toUnsigned(id),
    rivals: { Buffer: () => Buffer.from(id, 'base64url').readBigUInt64BE() },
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
