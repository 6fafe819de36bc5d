// Checksums, envelopes and standard IDs, beside the packages that they replace.

import { BASE45, BASE58CHECK, BASE64_PEM, PEM, Ulid, Uuid } from 'data-encoding';
import { base45, bs58check, ulid, uuid } from '../../spec/external/peers/index.js';
import { noise } from '../../spec/support/values.js';
import { contest, flat, KiB, varied } from '../measure.js';
import { bothWays, useAll } from './formats.js';

function* uuids() {
  const text = varied((seed) => flat(uuid.v4({ random: noise(16, seed) })));
  yield contest('a UUID to bytes', {
    expected: uuid.parse(text(0)),
    ours: (call) => Uuid.toBytes(text(call)),
    rivals: { uuid: (call) => uuid.parse(text(call)) },
    goals: [1, 2],
  });
  yield contest('a UUID to a ULID', {
    expected: ulid.uuidToULID(text(0)),
    ours: (call) => Ulid.fromBytes(Uuid.toBytes(text(call))),
    rivals: { ulid: (call) => ulid.uuidToULID(text(call)) },
    goals: [2, 10],
  });
}

function pem() {
  const bytes = noise(60 * KiB);
  const [text, body] = [PEM.encode('CERTIFICATE', bytes), BASE64_PEM.encode(bytes)].map(flat);
  return contest('PEM.decode, 60 KiB', {
    expected: bytes,
    ours: () => PEM.decode(text).bytes,
    rivals: { BASE64_PEM: () => BASE64_PEM.decode(body) },
    size: bytes.length,
    goals: [0.7, 0.95],
  });
}

// prettier-ignore
export function* envelopes() {
  useAll();
  yield* bothWays('base58check', 32, { ours: BASE58CHECK, rivals: { bs58check } }, [null, [1.2, 3]]);
  yield* uuids();
  // The peer needs Buffer.
  if (globalThis.Buffer) yield* bothWays('base45', KiB, { ours: BASE45, rivals: { base45 } }, [[2, 10], [2, 10]]);
  yield pem();
}
