// What the standard IDs write over their random bytes.

/** KSUID counts seconds from here, in May 2014. */
const KSUID_EPOCH = 1_400_000_000;

function writeTime(bytes: Uint8Array, time: number, size: number): void {
  if (!(time >= 0 && time < 256 ** size)) {
    throw new RangeError('the clock is outside the range of times that this ID holds');
  }
  let rest = time;
  for (let i = size - 1; i >= 0; i--) {
    bytes[i] = rest % 256;
    rest = Math.floor(rest / 256);
  }
}

export function stampMilliseconds(bytes: Uint8Array): void {
  writeTime(bytes, Date.now(), 6);
}

export function stampKsuid(bytes: Uint8Array): void {
  writeTime(bytes, Math.floor(Date.now() / 1000) - KSUID_EPOCH, 4);
}

/** The version, and RFC 9562's variant. */
function writeVersion(bytes: Uint8Array, version: number): void {
  bytes[6] = (version << 4) | (bytes[6]! & 0x0f);
  bytes[8] = 0x80 | (bytes[8]! & 0x3f);
}

export function stampVersion4(bytes: Uint8Array): void {
  writeVersion(bytes, 4);
}

export function stampVersion7(bytes: Uint8Array): void {
  stampMilliseconds(bytes);
  writeVersion(bytes, 7);
}
