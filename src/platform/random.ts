import { onClear, clearable } from './scratch.js';
import { once } from './self-test.js';
import { beforeSnapshot, mayHideSnapshot } from './snapshot.js';

/** A call of `getRandomValues` costs about as much for this many bytes as for sixteen. */
const POOL_SIZE = 4096;

/** The first request skips the pool, since asking Node about snapshots takes a millisecond. */
let isFirst = true;
let used = 0;
/** The function that filled the pool. When a test's mock is removed, its bytes are discarded. */
let source: unknown;

/** `undefined` where a snapshot could copy the pool to other processes without our knowing. */
const sharedPool = /* @__PURE__ */ once(() => {
  if (mayHideSnapshot()) return undefined;
  const discard = (): void => (source = undefined);
  onClear(discard);
  beforeSnapshot(discard);
  return clearable(new Uint8Array(POOL_SIZE));
});

/** Fills `bytes`, at most 65,536, from `crypto.getRandomValues`. No byte is given out twice. */
export function fillRandom(bytes: Uint8Array<ArrayBuffer>): void {
  const { crypto } = globalThis as { crypto?: Pick<Crypto, 'getRandomValues'> };
  if (typeof crypto?.getRandomValues !== 'function') {
    throw new TypeError(
      'random IDs need crypto.getRandomValues, which this engine lacks; load a polyfill first',
    );
  }
  const pool = isFirst ? undefined : sharedPool();
  isFirst = false;
  if (!pool) return void crypto.getRandomValues(bytes);
  const isStale = crypto.getRandomValues !== source;
  let next = isStale ? POOL_SIZE : used;
  for (let i = 0; i < bytes.length; i++) {
    if (next === POOL_SIZE) {
      crypto.getRandomValues(pool);
      next = 0;
    }
    bytes[i] = pool[next++]!;
  }
  used = next;
  source = crypto.getRandomValues;
}
