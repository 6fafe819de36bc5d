/** A call of `getRandomValues` costs about as much for this many bytes as for sixteen. */
const POOL_SIZE = 4096;

let pool: Uint8Array<ArrayBuffer> | undefined;
let used = 0;
/** The function that filled the pool. What a test's stand-in gave must not outlive it. */
let source: unknown;

/** Fills `bytes` from `crypto.getRandomValues`. No byte is given out twice. */
export function fillRandom(bytes: Uint8Array): void {
  const { crypto } = globalThis as { crypto?: Pick<Crypto, 'getRandomValues'> };
  if (typeof crypto?.getRandomValues !== 'function') {
    throw new TypeError('random IDs need crypto.getRandomValues, which this engine lacks');
  }
  pool ??= new Uint8Array(POOL_SIZE);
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
