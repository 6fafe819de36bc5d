import * as library from 'data-encoding';
import { noise } from '../../spec/support/values.js';
import { contest, flat, KiB } from '../measure.js';

const { createDecoder, createEncoder } = library;

const CHUNK = 64 * KiB;
const STREAMED = ['BASE64', 'BASE64_MIME', 'BASE32', 'HEX', 'Z85', 'ASCII85'];
const GOALS = [0.7, 1];

/** The stream never ends, so that it meets each chunk at another place in a block and a line. */
function encoding(name, codec) {
  const bytes = noise(CHUNK);
  const { update } = createEncoder(codec);
  function result() {
    const encoder = createEncoder(codec);
    return encoder.update(bytes) + encoder.final();
  }
  return contest(`${name}, a chunk of 64 KiB, encode`, {
    expected: codec.encode(bytes),
    ours: { run: () => update(bytes), result },
    rivals: { 'one call': () => codec.encode(bytes) },
    size: CHUNK,
    goals: GOALS,
  });
}

/** One call takes only whole blocks. The stream is a character out of step, so it holds one back. */
function decoding(name, codec) {
  const bytes = noise(57 * 20 * 43);
  const text = flat(codec.encode(bytes));
  const shifted = flat(text.slice(1) + text[0]);
  const { update } = createDecoder(codec);
  update(text[0]);
  return contest(`${name}, a chunk of 48 KiB, decode`, {
    expected: bytes,
    ours: () => update(shifted),
    rivals: { 'one call': () => codec.decode(text) },
    size: bytes.length,
    goals: GOALS,
  });
}

export function* streams() {
  for (const name of STREAMED) {
    yield encoding(name, library[name]);
    yield decoding(name, library[name]);
  }
}
