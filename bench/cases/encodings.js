import { base64nopad } from '@scure/base';
import {
  BASE32,
  BASE32_DNSCURVE,
  BASE64_BCRYPT,
  BASE64_MIME,
  BASE64_NOPAD,
  defineEncoding,
  setBackends,
} from 'data-encoding';
import { noise } from '../../spec/support/values.js';
import { contest, flat, KiB, MiB } from '../measure.js';
import { bothWays, FORMATS, useAll } from './formats.js';

const SIZE = 60 * KiB;

const STANDARD = BASE64_NOPAD.specification().toJSON().symbols;
/** Shuffled, so that no run of letters is left to help. */
const CUSTOM = defineEncoding({
  symbols: Array.from(STANDARD, (_, i) => STANDARD[(i * 27 + 5) % 64]).join(''),
});

/** scure has no such alphabet, so it does the same work in the standard one. */
function* otherAlphabet(name, codec, [encodeGoals, decodeGoals]) {
  const bytes = noise(SIZE);
  const [text, standard] = [codec, BASE64_NOPAD].map(({ encode }) => flat(encode(bytes)));
  const respell = (output) => codec.encode(BASE64_NOPAD.decode(output));
  // The chart has the rows that have a name.
  const details = { name: codec === CUSTOM ? name : undefined, size: SIZE };
  yield contest(`${name}, 60 KiB, encode`, {
    expected: text,
    ours: () => codec.encode(bytes),
    rivals: { scure: { run: () => base64nopad.encode(bytes), result: respell } },
    direction: 'encode',
    goals: encodeGoals,
    ...details,
  });
  yield contest(`${name}, 60 KiB, decode`, {
    expected: bytes,
    ours: () => codec.decode(text),
    rivals: { scure: () => base64nopad.decode(standard) },
    direction: 'decode',
    goals: decodeGoals,
    ...details,
  });
}

function scatteredBesideStandard() {
  const bytes = noise(SIZE);
  const [scattered, text] = [BASE32_DNSCURVE, BASE32].map(({ encode }) => flat(encode(bytes)));
  return contest('BASE32_DNSCURVE, 60 KiB, decode', {
    expected: bytes,
    ours: () => BASE32_DNSCURVE.decode(scattered),
    rivals: { BASE32: () => BASE32.decode(text) },
    size: SIZE,
    goals: [0.68, 1],
  });
}

function wrappedBesideUnwrapped() {
  const bytes = noise(SIZE);
  const [wrapped, text] = [BASE64_MIME, CUSTOM].map(({ encode }) => flat(encode(bytes)));
  return contest('BASE64_MIME, 60 KiB, decode', {
    expected: bytes,
    ours: () => BASE64_MIME.decode(wrapped),
    rivals: { unwrapped: () => CUSTOM.decode(text) },
    size: SIZE,
    goals: [0.5, 0.8],
  });
}

// prettier-ignore
export function* encodings() {
  useAll();
  yield* bothWays('base32', SIZE, FORMATS.base32, [[3.6, 8], [4.2, 8]]);
  yield* bothWays('hex', SIZE, FORMATS.hex, [[2.7, 6], [2.4, 6]]);
  yield* bothWays('base64', SIZE, FORMATS.base64, [[0.8, 1], [1.2, 2.5]]);
  yield* otherAlphabet('custom alphabet', CUSTOM, [[12, 30], [12, 30]]);
  yield* otherAlphabet('BASE64_BCRYPT', BASE64_BCRYPT, [[12, 30], [16, 30]]);
  yield scatteredBesideStandard();
  yield wrappedBesideUnwrapped();
  setBackends({ simd: false });
  yield* bothWays('base32, SIMD off', SIZE, FORMATS.base32, [[1, 1.5], [0.85, 1.5]]);
  setBackends({ simd: true });
}

/** The aim at every size, on every engine. */
const AIM = [0, 0.9];

export function* sizes() {
  useAll();
  for (const [name, format] of Object.entries(FORMATS)) {
    for (const size of [16, 64, 256, KiB, 8 * KiB, SIZE, 256 * KiB, MiB, 16 * MiB]) {
      yield* bothWays(name, size, format, [AIM, AIM]);
    }
  }
}
