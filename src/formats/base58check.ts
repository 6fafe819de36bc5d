import { sha256 } from '@noble/hashes/sha2.js';
import { withChecksum } from '../core/codec/checksum.js';
import { BASE58 } from '../presets/base36-58-62.js';

/**
 * Bitcoin's Base58Check: `BASE58` with four bytes of double SHA-256. A version byte is data.
 *
 * @example
 * BASE58CHECK.encode(new Uint8Array(21)); // => '1111111111111111111114oLvT2'
 */
export const BASE58CHECK = /* @__PURE__ */ withChecksum(BASE58, {
  size: 4,
  digest: (bytes) => sha256(sha256(bytes)),
});
