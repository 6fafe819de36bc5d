// The parts that inputs are made of.

export const range = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(to - from + 1, 0) }, (_, i) => from + i);

export const run = (byte: number, length: number): Uint8Array => new Uint8Array(length).fill(byte);

/** Bytes that look random but come from two numbers, so that a long input shrinks in a few steps. */
export function noise(length: number, seed = length): Uint8Array {
  const bytes = new Uint8Array(length);
  let state = Math.imul(seed + 1, 0x9e3779b1);
  for (let i = 0; i < length; i++) {
    state = (Math.imul(state, 0x2c9277b5) + 0x3c6ef35f) | 0;
    bytes[i] = state >>> 24;
  }
  return bytes;
}

/** `pattern` over and over, up to `length`. */
export function cycle(pattern: Uint8Array, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  bytes.set(pattern.subarray(0, length));
  for (let filled = pattern.length; filled < length; filled *= 2) bytes.copyWithin(filled, 0);
  return bytes;
}

export function concat(...parts: ArrayLike<number>[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

/** The low byte of each character. */
export function latin1(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** UTF-8 without `TextEncoder`, which jsdom lacks. A lone surrogate becomes U+FFFD. */
export const utf8 = (text: string): Uint8Array =>
  latin1(unescape(encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd'))));

export function bigEndian(value: bigint): Uint8Array {
  const bytes: number[] = [];
  for (let rest = value; rest > 0n; rest >>= 8n) bytes.unshift(Number(rest & 255n));
  return Uint8Array.from(bytes);
}
