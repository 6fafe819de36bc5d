// RFC 9562's version and variant, which a UUID has among its bits.

function writeVersion(bytes: Uint8Array, version: number): void {
  bytes[6] = (version << 4) | (bytes[6]! & 0x0f);
  bytes[8] = 0x80 | (bytes[8]! & 0x3f);
}

export const stampVersion4 = (bytes: Uint8Array): void => writeVersion(bytes, 4);

export const stampVersion7 = (bytes: Uint8Array): void => writeVersion(bytes, 7);

export const isVersion7 = (bytes: Uint8Array): boolean =>
  bytes[6]! >> 4 === 7 && bytes[8]! >> 6 === 2;
