export const toLatin1 = (bytes) =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');

export const fromLatin1 = (text) => new Uint8Array(Buffer.from(text, 'latin1'));

export const HEX_PAIRS = Array.from({ length: 256 }, (_, byte) =>
  byte.toString(16).toUpperCase().padStart(2, '0'),
);

export const hexOf = (character) => HEX_PAIRS[character.charCodeAt(0)];

export const characterOf = (hex) => String.fromCharCode(parseInt(hex, 16));

export const toBase64 = (bytes) => Buffer.from(bytes).toString('base64');

export const fromBase64 = (text) => new Uint8Array(Buffer.from(text, 'base64'));

export function refuse(reason) {
  throw new Error(reason);
}
