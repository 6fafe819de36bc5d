import { beforeSnapshot } from '../../platform/snapshot.js';
import { readField, stampTime, toTicks, writeField, type Timestamp } from './timestamp.js';

// RFC 9562, section 6.2: a counter that starts at a random value with each new time.

/** A clock that goes back by more milliseconds than this has been put right, and is followed. */
const MOST_ROLLBACK = 10_000;

/** The last ID's time and counter, and the latest that the clock has shown. */
interface Sequence {
  ticks: number;
  counter: number;
  clock: number;
}

/** All kinds of ID with one timestamp share a sequence. */
const sequences = /* @__PURE__ */ new Map<Timestamp, Sequence>();

function startSequence(timestamp: Timestamp): Sequence {
  const sequence = { ticks: -Infinity, counter: 0, clock: -Infinity };
  // A counter that has run over is drawn anew, in each process that starts from the snapshot.
  beforeSnapshot(() => (sequence.counter = Infinity));
  sequences.set(timestamp, sequence);
  return sequence;
}

/** Writes the next time and counter over random `bytes`. */
export function stampNext(timestamp: Timestamp, bytes: Uint8Array): void {
  const sequence = sequences.get(timestamp) ?? startSequence(timestamp);
  const { timeBits, counterBits } = timestamp;
  const clock = Date.now();
  const now = toTicks(timestamp, clock);
  const isReset = !(clock >= sequence.clock - MOST_ROLLBACK);
  const fresh = readField(bytes, timeBits.length, counterBits);
  const isSameTime = !isReset && now <= sequence.ticks;
  let ticks = isSameTime ? sequence.ticks : now;
  let counter = isSameTime ? sequence.counter + 1 : fresh;
  if (!writeField(bytes, timeBits.length, counterBits, counter)) {
    ticks++;
    counter = fresh;
    writeField(bytes, timeBits.length, counterBits, counter);
  }
  // This may throw, and a clock out of range must leave the sequence as it was.
  stampTime(timestamp, bytes, ticks);
  sequence.ticks = ticks;
  sequence.counter = counter;
  sequence.clock = isReset ? clock : Math.max(clock, sequence.clock);
}
