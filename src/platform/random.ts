import { onClear, scratchBytes } from './scratch.js';
import { once } from './self-test.js';
import { beforeSnapshot, mayHideSnapshot } from './snapshot.js';

/** A call of `getRandomValues` costs about as much for this many bytes as for sixteen. */
const POOL_SIZE = 4096;

/** Random bytes. Read only those that `takeRandom` has just given, before any user code runs. */
export const randomPool = /* @__PURE__ */ scratchBytes(POOL_SIZE);

/** The bytes from `used` to `filled` have not been given out. */
let used = 0;
let filled = 0;
/** The function that filled the pool. When a test's mock is removed, its bytes are discarded. */
let source: unknown;

/** False where a snapshot could copy spare bytes to other processes without our knowing. */
const mayKeepBytes = /* @__PURE__ */ once(() => {
  if (mayHideSnapshot()) return false;
  const discard = (): number => (used = filled);
  onClear(discard);
  beforeSnapshot(discard);
  return true;
});

function refill(crypto: Pick<Crypto, 'getRandomValues'> | undefined, count: number): void {
  if (typeof crypto?.getRandomValues !== 'function') {
    throw new TypeError(
      'random IDs need crypto.getRandomValues, which this runtime lacks; load a polyfill first',
    );
  }
  // The first request draws no spare bytes, since asking Node about snapshots takes a millisecond.
  const size = source && mayKeepBytes() ? POOL_SIZE : count;
  crypto.getRandomValues(randomPool().subarray(0, size));
  used = 0;
  filled = size;
  source = crypto.getRandomValues;
}

/**
 * Takes `count` bytes of `crypto.getRandomValues`, from 1 to 4,096, and returns where they start in
 * `randomPool()`. No byte is given out twice.
 */
export function takeRandom(count: number): number {
  const { crypto } = globalThis as { crypto?: Pick<Crypto, 'getRandomValues'> };
  if (used + count > filled || crypto?.getRandomValues !== source) refill(crypto, count);
  used += count;
  return used - count;
}

/** Fills `bytes`, of any length, from the pool. */
export function fillRandom(bytes: Uint8Array): void {
  const pool = randomPool();
  const { length } = bytes;
  for (let at = 0; at < length;) {
    const count = Math.min(length - at, filled - used || POOL_SIZE);
    const start = takeRandom(count);
    for (let i = 0; i < count; i++) bytes[at + i] = pool[start + i]!;
    at += count;
  }
}
