// Plain JavaScript with no imports: the fuzzer and the conformance run use it too.

const HEX_PAIRS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

export function toHex(bytes) {
  let hex = '';
  for (const byte of bytes) hex += HEX_PAIRS[byte];
  return hex;
}

export const fromHex = (hex) =>
  Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));

/** One byte for each character; a wide character becomes a byte that no alphabet has. */
export function ascii(text) {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = Math.min(text.charCodeAt(i), 255);
  return bytes;
}

export function latin1(bytes) {
  let text = '';
  for (let i = 0; i < bytes.length; i += 4096)
    text += String.fromCharCode.apply(null, bytes.subarray(i, i + 4096));
  return text;
}

/** A seeded source of whole numbers below a bound. */
export function randomSource(seed) {
  let state = Math.imul(seed, 0x9e3779b1) ^ 0x5bd1e995 || 1;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * bound);
  };
}

export function noise(length, seed = length) {
  const below = randomSource(seed);
  const bytes = new Uint8Array(length);
  for (let i = 0; i < length; i++) bytes[i] = below(256);
  return bytes;
}

export function sameBytes(a, b) {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

export const faultOf = ({ kind, position, read, written }) => ({ kind, position, read, written });

/** What a decoding call gives, in the model's form: the bytes in hex, or the error's fields. */
export function outcome(decode) {
  try {
    return toHex(decode());
  } catch (error) {
    if (error.name !== 'DecodeError') throw error;
    return faultOf(error);
  }
}

export function thrown(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}

export const isEncoding = (value) => typeof value?.bitWidth === 'number';

/** Every codec of bytes among a module's exports, as [name, codec]. */
export const byteCodecsOf = (library) =>
  Object.entries(library).filter(([, value]) => value.encodeInto);

/** Every envelope among a module's exports, as [name, envelope]. An address also has a version. */
export const envelopesOf = (library) =>
  Object.entries(library).filter(
    ([name, value]) => value.isValid && !value.encodeInto && name !== 'SEGWIT',
  );

/** The `Encoding` presets among a module's exports, as [name, encoding]. */
export const presetsOf = (library) =>
  Object.entries(library).filter(([, value]) => isEncoding(value));
