import { fromBase32, toBase32 } from '@exodus/bytes/base32.js';
import { fromBase58, toBase58 } from '@exodus/bytes/base58.js';
import { fromBase64, toBase64 } from '@exodus/bytes/base64.js';
import { fromBech32, toBech32 } from '@exodus/bytes/bech32.js';
import { fromHex, toHex } from '@exodus/bytes/hex.js';
import * as scure from '@scure/base';
import { BASE32, BASE58, BASE64, BECH32, HEX } from 'data-encoding';
import { ascii, latin1, noise } from '../../spec/support/values.js';
import { contest, flat, KiB, sizeName, varied } from '../measure.js';

const PADDED = { padding: true };

const buffer = (name) =>
  globalThis.Buffer && {
    encode: (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString(name),
    decode: (text) => Buffer.from(text, name),
  };

/** Each standard format, with the two strict peers and the lenient codecs of the runtime. */
export const FORMATS = {
  base64: {
    ours: BASE64,
    rivals: { exodus: { encode: toBase64, decode: fromBase64 }, scure: scure.base64 },
    others: {
      Buffer: buffer('base64'),
      native: Uint8Array.fromBase64 && {
        encode: (bytes) => bytes.toBase64(),
        decode: (text) => Uint8Array.fromBase64(text),
      },
    },
  },
  base32: {
    ours: BASE32,
    rivals: {
      exodus: { encode: (bytes) => toBase32(bytes, PADDED), decode: fromBase32 },
      scure: scure.base32,
    },
    others: {},
  },
  hex: {
    ours: HEX,
    rivals: { exodus: { encode: toHex, decode: fromHex }, scure: scure.hex },
    others: {
      Buffer: buffer('hex'),
      native: Uint8Array.fromHex && {
        encode: (bytes) => bytes.toHex(),
        decode: (text) => Uint8Array.fromHex(text),
      },
    },
  },
};

export const BASE58_CODECS = {
  ours: BASE58,
  rivals: { exodus: { encode: toBase58, decode: fromBase58 }, scure: scure.base58 },
};

export const BECH32_CODECS = {
  ours: {
    encode: (bytes) => BECH32.encode('npub', bytes),
    decode: (text) => BECH32.decode(text).bytes,
  },
  rivals: {
    exodus: {
      encode: (bytes) => toBech32('npub', bytes),
      decode: (text) => fromBech32(text).bytes,
    },
    scure: {
      encode: (bytes) => scure.bech32.encodeFromBytes('npub', bytes),
      decode: (text) => scure.bech32.decodeToBytes(text).bytes,
    },
  },
};

/** Shared code that has seen only one encoding would be faster than users find it. */
export function useAll(formats = FORMATS) {
  const bytes = noise(32);
  for (const { ours, rivals } of Object.values(formats)) {
    for (const codec of [ours, ...Object.values(rivals)]) {
      for (let i = 0; i < 2000; i++) codec.decode(codec.encode(bytes));
    }
  }
}

export const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, value && change(value)]));

/** Up to here, each call has another input. */
const MOST_VARIED = KiB;

/** Up to here, V8 keeps a new array in its heap, and moves it out when asked for its buffer. */
const MOST_FRESH = 64;

/** Races a format's codecs both ways. `goals` has a [floor, goal] for each, or `null` to skip it. */
export function* bothWays(name, size, { ours, rivals, others = {} }, goals = []) {
  const count = size <= MOST_VARIED ? undefined : 1;
  const stored = varied((seed) => noise(size, seed), count);
  const bytesFor = size <= MOST_FRESH ? (call) => stored(call).slice() : stored;
  const textFor = varied((seed) => flat(ours.encode(noise(size, seed))), count);
  const textBytesFor = varied((seed) => ascii(textFor(seed - 1)), count);
  const output = new Uint8Array(textFor(0).length + 8);
  const directions = {
    encode: {
      expected: textFor(0),
      call: (codec) => (call) => codec.encode(bytesFor(call)),
      into: {
        run: (call) => ours.encodeInto(bytesFor(call), output),
        result: (length) => latin1(output.subarray(0, length)),
      },
    },
    decode: {
      expected: stored(0),
      call: (codec) => (call) => codec.decode(textFor(call)),
      into: {
        run: (call) => ours.decodeInto(textBytesFor(call), output),
        result: (length) => output.subarray(0, length),
      },
    },
  };
  for (const [i, [direction, { expected, call, into }]] of Object.entries(directions).entries()) {
    if (goals[i] === null) continue;
    yield contest(`${name}, ${sizeName(size)}, ${direction}`, {
      expected,
      ours: call(ours),
      rivals: mapValues(rivals, call),
      others: { Into: ours.encodeInto && into, ...mapValues(others, call) },
      goals: goals[i],
      name,
      size,
      direction,
    });
  }
}
