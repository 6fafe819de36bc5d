import { afterEach, describe, expect, it, vi } from 'vitest';
import * as library from '../../../src/index.js';
import { VerificationError, verifyCodec } from '../../../src/testing/index.js';
import { byteCodecsOf, fromHex, isEncoding, thrown, toHex } from '../../support/values.js';
import { SEEDS } from './seeds.js';

const { BASE32, BASE64, BASE64_ANY, BASE58, HEX, getBackends, setBackends } = library;

afterEach(() => setBackends({ simd: true, native: true }));

/** These differ from another preset in little but their alphabet, so a quick run skips near misses. */
const VARIANTS = /^(BASE32HEX|BASE32_Z|BASE36|BASE58_|BASE62|BASE64_[BS]|BASE64URL|HEXUPPER)/;

it.each(byteCodecsOf(library))('passes %s', (name, codec) => {
  // Only an Encoding has back ends to compare on longer inputs.
  const quick = { numRuns: 10, maxLength: isEncoding(codec) ? 1100 : 70 };
  if (VARIANTS.test(name)) quick.canonical = false;
  expect(() => verifyCodec(codec, SEEDS ? {} : quick)).not.toThrow();
});

const hex = { encode: toHex, decode: fromHex };
const pool = new Uint8Array(20_000);

/** A fault, the law that it breaks, and the codec that has it. */
const BROKEN = [
  ['fails on empty input', 'round trip', { ...hex, encode: (bytes) => toHex(bytes) || '00' }, []],
  [
    'drops leading zeros',
    'round trip',
    { ...hex, encode: (bytes) => toHex(bytes).replace(/^(00)+/, '') },
    [0],
  ],
  [
    'loses the top bit',
    'round trip',
    { ...hex, decode: (text) => fromHex(text).map((byte) => byte & 127) },
    [255],
  ],
  [
    'wipes its input',
    'input is left alone',
    { ...hex, encode: (bytes) => [toHex(bytes), bytes.fill(0)][0] },
    [255],
  ],
  [
    'returns a pool',
    'calls are independent',
    {
      ...hex,
      decode(text) {
        pool.set(fromHex(text));
        return pool.subarray(0, text.length / 2);
      },
    },
    [0],
  ],
  [
    'forgets the offset',
    'views at an offset',
    { ...hex, encode: (bytes) => toHex(new Uint8Array(bytes.buffer, 0, bytes.length)) },
    [0],
  ],
  [
    'calls every text valid',
    'isValid and tryDecode agree with decode',
    { ...BASE58, isValid: () => true },
    [],
  ],
  [
    'forgets padding in its lengths',
    'lengths',
    { ...BASE64, encodeLength: library.BASE64_NOPAD.encodeLength },
    [0],
  ],
  ['claims a wrong alignment', 'lengths', { ...BASE64, encodeAlign: 2 }],
  [
    'reads one case of two',
    'valid texts are accepted',
    { ...HEX, ...pick(library.HEXLOWER, 'decode', 'tryDecode', 'isValid') },
  ],
  [
    'reads what it should not',
    'invalid texts are refused',
    { ...BASE64, ...pick(BASE64_ANY, 'decode', 'tryDecode', 'isValid') },
  ],
  ['claims to be canonical', 'canonicity', { ...BASE64, isCanonical: true }],
  [
    'writes past its count',
    'the Into forms',
    { ...BASE32, encodeInto: (bytes, output) => BASE32.encodeInto(bytes, output.fill(0)) },
    [],
  ],
  [
    'has the Into forms of another',
    'the Into forms',
    { ...BASE58, encodeInto: library.BASE58_FLICKR.encodeInto },
  ],
  [
    'reads its text as Latin-1',
    'the text methods',
    { ...BASE58, encodeText: (text) => BASE58.encode(Buffer.from(text, 'latin1')) },
  ],
  [
    'differs without SIMD',
    'back ends agree',
    { ...HEX, encode: (bytes) => (getBackends().simd ? HEX : library.HEXUPPER).encode(bytes) },
  ],
];

function pick(object, ...keys) {
  return Object.fromEntries(keys.map((key) => [key, object[key]]));
}

describe('a broken codec', () => {
  it.each(BROKEN)('that %s breaks "%s"', (_, law, codec, smallest) => {
    const error = thrown(() => verifyCodec(codec, { maxLength: 8 }));
    expect(error).toBeInstanceOf(VerificationError);
    expect(error.law).toBe(law);
    expect(error.message).toContain(`seed: ${error.seed}`);
    if (smallest) expect([...error.counterexample]).toEqual(smallest);
    for (const part of [error.counterexample].flat()) expect(part.length).toBeLessThanOrEqual(8);
    expect(getBackends()).toEqual({ simd: true, native: true });
  });

  it('is found at the very length where it fails', () => {
    const codec = { decode: HEX.decode, encode: (bytes) => HEX.encode(bytes.subarray(0, 8192)) };
    const error = thrown(() => verifyCodec(codec, { numRuns: 5 }));
    expect(error.counterexample).toHaveLength(8193);
    expect(error.message.length).toBeLessThan(600);
  });

  it('fails the same way again with the reported seed, and otherwise with others', () => {
    const isCursed = (bytes) => bytes.length > 1 && bytes[0] % 16 === 7 && bytes[1] > 200;
    const codec = { ...hex, encode: (bytes) => (isCursed(bytes) ? '' : toHex(bytes)) };
    const run = (seed) => thrown(() => verifyCodec(codec, { seed, numRuns: 2000, maxLength: 9 }));
    const errors = [1, 2, 3, 4, 5].map(run);
    for (const error of errors) expect(run(error.seed).message).toBe(error.message);
    expect(new Set(errors.map((error) => toHex(error.counterexample))).size).toBeGreaterThan(1);
  });

  it('keeps what the codec threw as the cause', () => {
    const cause = new RangeError('boom');
    const encode = () => {
      throw cause;
    };
    expect(thrown(() => verifyCodec({ ...hex, encode })).cause).toBe(cause);
  });
});

it('lets an error that is not a DecodeError fail an Encoding', () => {
  const decode = (text) => (HEX.isValid(text) ? HEX.decode(text) : JSON.parse('{'));
  const error = thrown(() => verifyCodec({ ...HEX, decode }, { maxLength: 2 }));
  expect([error.law, error.cause.name]).toEqual(['invalid texts are refused', 'SyntaxError']);
});

it('reports a failure that does not happen twice', () => {
  const faults = [Uint8Array.of(1)];
  const error = thrown(() =>
    verifyCodec({ ...hex, decode: (text) => faults.pop() ?? fromHex(text) }),
  );
  expect(error.message).toContain('decode("") gave [1], not []');
});

it('finds a stream that loses its last block', () => {
  const { createEncoder } = library;
  const faulty = (codec) => ({ ...createEncoder(codec), final: () => '' });
  const spy = vi.spyOn(library, 'createEncoder').mockImplementation(faulty);
  const error = thrown(() => verifyCodec(BASE64, { maxLength: 9 }));
  spy.mockRestore();
  expect(error.law).toBe('streams');
});

it('leaves a back end off that the user switched off', () => {
  setBackends({ simd: false });
  verifyCodec(BASE64, { numRuns: 5 });
  expect(getBackends()).toEqual({ simd: false, native: true });
});

it('keeps within the limit of a radix', () => {
  expect(() => verifyCodec(library.Radix.from(BASE58, { maxLength: 3 }))).not.toThrow();
});

it('takes the index and list that forEach passes', () => {
  expect(() =>
    [
      { ...hex, maxLength: 2 },
      { ...hex, decode: () => [] },
    ].forEach(verifyCodec),
  ).toThrow('round trip');
});

it('refuses bad arguments', () => {
  expect(() => verifyCodec({ encode: toHex })).toThrow(TypeError);
  expect(() => verifyCodec(hex, { runs: 5 })).toThrow('unknown option "runs"');
  expect(() => verifyCodec(hex, { numRuns: 0 })).toThrow(RangeError);
});
