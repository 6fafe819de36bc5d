// New IDs, beside the packages and the functions of the runtime that make them.

import { Id128, Ulid, Uuid, UuidV7 } from 'data-encoding';
import { nanoid5, ulid, uuid, uuidv7 } from '../../spec/external/peers/index.js';
import { onThisEngine } from '../engine.js';
import { contest } from '../measure.js';

const nodeCrypto = globalThis.process?.getBuiltinModule?.('crypto') ?? crypto;

/** Each must give IDs that pass `is`, and differ. */
const fresh = (is, run) => ({ run: () => run(), result: (id) => is(id) && id !== run() });

/** Each must give IDs of `type` that rise. */
const rising = (type, run) => ({ run: () => run(), result: (id) => type.is(id) && id < run() });

const onNode = (goals) => onThisEngine({ node: goals, newest: goals });

export function* ids() {
  yield contest('Id128.random', {
    expected: true,
    ours: fresh(Id128.is, Id128.random),
    rivals: { 'nanoid 5': fresh((id) => id.length === 21, nanoid5.nanoid) },
    goals: onNode([1.8, 3]),
  });
  yield contest('Uuid.random', {
    expected: true,
    ours: fresh(Uuid.is, Uuid.random),
    rivals: { randomUUID: fresh(Uuid.is, () => nodeCrypto.randomUUID()) },
    goals: onNode([0.9, 1.5]),
  });
  yield contest('UuidV7.random', {
    expected: true,
    ours: fresh(Uuid.is, UuidV7.random),
    rivals: { randomUUIDv7: nodeCrypto.randomUUIDv7 && fresh(Uuid.is, nodeCrypto.randomUUIDv7) },
    goals: [0, 1.5],
  });
  yield contest('UuidV7.next', {
    expected: true,
    ours: rising(UuidV7, UuidV7.next),
    rivals: { uuidv7: rising(UuidV7, uuidv7), uuid: rising(UuidV7, uuid.v7) },
    goals: onThisEngine({ node: [1, 2] }),
  });
  yield contest('Ulid.next', {
    expected: true,
    ours: rising(Ulid, Ulid.next),
    rivals: { ulid: rising(Ulid, ulid.monotonicFactory()) },
    goals: onThisEngine({ node: [0.8, 1.5] }),
  });
}
