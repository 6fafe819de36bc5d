// From a string to one byte for each of its characters, in plain JavaScript.

/** A byte that has no role in any alphabet. */
export const INVALID_BYTE = 255;

export function writeCodes(text: string, target: Uint8Array): void {
  const { length } = text;
  let seen = 0;
  // To test each character would halve WebKit's speed, and a wide one is rare.
  for (let i = 0; i < length; i++) {
    const code = text.charCodeAt(i);
    seen |= code;
    target[i] = code;
  }
  if (seen <= INVALID_BYTE) return;
  for (let i = 0; i < length; i++) target[i] = Math.min(text.charCodeAt(i), INVALID_BYTE);
}

/** One byte for each character, and `INVALID_BYTE` for one that does not fit. */
export function toCodes(text: string): Uint8Array<ArrayBuffer> {
  const codes = new Uint8Array(text.length);
  writeCodes(text, codes);
  return codes;
}

/** UTF-8 without `TextEncoder`: the URI functions are the language's own strict codec. */
export const plainUtf8 = (text: string): Uint8Array<ArrayBuffer> =>
  toCodes(unescape(encodeURIComponent(text)));
