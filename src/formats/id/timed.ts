import { refuseType, type Bytes } from '../../core/arguments.js';
import { fillRandom } from '../../platform/random.js';
import { scratchBytes } from '../../platform/scratch.js';
import { attempt } from '../../platform/self-test.js';
import type { Id, IdType, TimedIdType } from './id-type.js';
import { stampNext } from './sequence.js';
import { readTime, stampTime, toTicks, type Timestamp } from './timestamp.js';

function toMilliseconds(time: Date | number): number {
  const milliseconds =
    typeof time === 'number' ? time : attempt(() => Date.prototype.getTime.call(time));
  if (milliseconds === undefined) refuseType('the time', 'a Date or milliseconds', time);
  if (Number.isInteger(milliseconds)) return milliseconds;
  throw new RangeError(
    typeof time === 'number'
      ? `the time must be whole milliseconds, not ${time}`
      : 'the time is an invalid Date',
  );
}

/** The members of a kind of ID that holds `timestamp`. */
export function timedMembers<Name extends string>(
  timestamp: Timestamp,
  type: IdType<Name>,
  write: (bytes: Uint8Array) => Id<Name>,
): Omit<TimedIdType<Name>, Exclude<keyof IdType, 'random'>> {
  const { bits } = type;
  const filled = (byte: number): Bytes => new Uint8Array(bits / 8).fill(byte);

  const scratch = scratchBytes(bits / 8);

  function randomBytes(): Bytes {
    const bytes = scratch();
    fillRandom(bytes);
    return bytes;
  }

  function writeAt(time: Date | number, bytes: Bytes): Id<Name> {
    stampTime(timestamp, bytes, toTicks(timestamp, toMilliseconds(time)), 'the time');
    return write(bytes);
  }

  return {
    random() {
      const bytes = randomBytes();
      stampTime(timestamp, bytes, toTicks(timestamp, Date.now()));
      return write(bytes);
    },
    next() {
      const bytes = randomBytes();
      stampNext(timestamp, bytes);
      return write(bytes);
    },
    timeOf: (id) => readTime(timestamp, type.toBytes(id)),
    randomAt: (time) => writeAt(time, randomBytes()),
    minAt: (time) => writeAt(time, filled(0)),
    maxAt: (time) => writeAt(time, filled(255)),
  };
}
