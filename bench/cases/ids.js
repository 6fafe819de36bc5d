// New IDs that sort, beside the packages that make them.
import { Ulid, UuidV7 } from 'data-encoding';
import { ulid, uuid, uuidv7 } from '../../spec/external/peers/index.js';
import { contest } from '../measure.js';

/** Each must give IDs of `type` that rise. */
const rising = (type, run) => ({ run, result: (id) => type.is(id) && id < run() });

export function* ids() {
  yield contest('UuidV7.next', {
    expected: true,
    ours: rising(UuidV7, UuidV7.next),
    rivals: { uuidv7: rising(UuidV7, uuidv7), uuid: rising(UuidV7, uuid.v7) },
    goals: [1, 2],
  });
  yield contest('Ulid.next', {
    expected: true,
    ours: rising(Ulid, Ulid.next),
    rivals: { ulid: rising(Ulid, ulid.monotonicFactory()) },
    goals: [0.8, 1.5],
  });
}
