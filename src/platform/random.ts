import { onClear, scratchBytes } from './scratch.js';
import { once } from './self-test.js';
import { beforeSnapshot, mayHideSnapshot } from './snapshot.js';

/** A call of `getRandomValues` costs about as much for this many bytes as for sixteen. */
const POOL_SIZE = 4096;

/** Random bytes. Read only those that `takeRandom` has just given, before any user code runs. */
export const randomPool = /* @__PURE__ */ scratchBytes(POOL_SIZE);

/** The first request draws no spare bytes, since asking Node about snapshots takes a millisecond. */
let isFirst = true;
let used = POOL_SIZE;
/** The function that filled the pool. When a test's mock is removed, its bytes are discarded. */
let source: unknown;

/** False where a snapshot could copy spare bytes to other processes without our knowing. */
const mayKeepBytes = /* @__PURE__ */ once(() => {
  if (mayHideSnapshot()) return false;
  const discard = (): void => void (used = POOL_SIZE);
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
  const size = !isFirst && mayKeepBytes() ? POOL_SIZE : count;
  isFirst = false;
  used = POOL_SIZE;
  crypto.getRandomValues(randomPool().subarray(0, size));
  if (size > count) used = count;
  source = crypto.getRandomValues;
}

/**
 * Takes `count` bytes of `crypto.getRandomValues`, from 1 to 4,096, and returns where they start in
 * `randomPool()`. No byte is given out twice.
 */
export function takeRandom(count: number): number {
  const { crypto } = globalThis as { crypto?: Pick<Crypto, 'getRandomValues'> };
  const start = used;
  if (start + count > POOL_SIZE || crypto?.getRandomValues !== source) {
    refill(crypto, count);
    return 0;
  }
  used += count;
  return start;
}

/** Fills `bytes`, of any length, from the pool. */
export function fillRandom(bytes: Uint8Array): void {
  const pool = randomPool();
  for (let at = 0; at < bytes.length;) {
    const count = Math.min(bytes.length - at, POOL_SIZE - used || POOL_SIZE);
    const start = takeRandom(count);
    for (let i = 0; i < count; i++) bytes[at++] = pool[start + i]!;
  }
}
