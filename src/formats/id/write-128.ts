// The commonest random ID, 128 bits as 22 symbols of 6. One call with a fixed count of arguments
// makes its string in half the time that a call of the runtime's encoder takes.

import type { Tables } from '../../core/alphabet/rules.js';
import { toCodes } from '../../platform/codes.js';

export function writer128({ symbols }: Tables): (bytes: Uint8Array) => string {
  const codes = toCodes(symbols);
  const groupAt = (bytes: Uint8Array, at: number): number =>
    (bytes[at]! << 16) | (bytes[at + 1]! << 8) | bytes[at + 2]!;
  return (bytes) => {
    const a = groupAt(bytes, 0);
    const b = groupAt(bytes, 3);
    const c = groupAt(bytes, 6);
    const d = groupAt(bytes, 9);
    const e = groupAt(bytes, 12);
    const last = bytes[15]!;
    // prettier-ignore
    return String.fromCharCode(
      codes[a >> 18]!, codes[(a >> 12) & 63]!, codes[(a >> 6) & 63]!, codes[a & 63]!,
      codes[b >> 18]!, codes[(b >> 12) & 63]!, codes[(b >> 6) & 63]!, codes[b & 63]!,
      codes[c >> 18]!, codes[(c >> 12) & 63]!, codes[(c >> 6) & 63]!, codes[c & 63]!,
      codes[d >> 18]!, codes[(d >> 12) & 63]!, codes[(d >> 6) & 63]!, codes[d & 63]!,
      codes[e >> 18]!, codes[(e >> 12) & 63]!, codes[(e >> 6) & 63]!, codes[e & 63]!,
      codes[last >> 2]!, codes[(last << 4) & 63]!,
    );
  };
}
