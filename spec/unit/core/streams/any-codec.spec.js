import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as library from '../../../../src/index.js';
import * as mini from '../../../../src/mini/index.js';
import { ascii, latin1, noise, outcome, thrown, toHex } from '../../../support/values.js';

const { BASE58, BASE58CHECK, BASE64, HEX, HEX_0X, Radix, withChecksum, withPrefix } = library;
const { createDecoder, createEncoder, decodeChunks, encodeChunks } = library;

const bare = {
  encode: (bytes) => bytes.join(),
  decode(text) {
    if (!/^(\d+(,\d+)*)?$/.test(text)) throw new library.DecodeError('symbol', 0);
    return Uint8Array.from(text.match(/\d+/g) ?? []);
  },
};
const digest = (bytes) => Uint8Array.of(bytes.length, 7);

const CODECS = Object.entries({
  HEX_0X,
  BASE58,
  BASE58CHECK,
  HEX_COLON: library.HEX_COLON,
  'a codec of mini': mini.BASE32,
  'a bare codec': bare,
  'a defined codec': library.defineCodec(bare),
  'two prefixes': withPrefix(withPrefix(HEX, 'id_', { optional: true }), 'a'),
  'a prefix on a checksum': withPrefix(withChecksum(BASE64, { size: 2, digest }), 'key_'),
  'a replaced encode': { ...HEX, encode: (bytes) => HEX.encode(bytes).toUpperCase() },
  'a replaced decode': { ...HEX, decode: (text) => HEX.decode(text.replaceAll('!', '')) },
});

function cut(whole, lengths) {
  let end = 0;
  return [...lengths, whole.length].map((length) => whole.slice(end, (end += length)));
}

function decodeInPieces(codec, pieces) {
  const decoder = createDecoder(codec);
  return Buffer.concat([...pieces.map(decoder.update), decoder.final()]);
}

test.each(CODECS)('%s gives what its own methods give, however it is cut', (_, codec) => {
  const cuts = fc.array(fc.nat(5), { maxLength: 6 });
  const agrees = fc.property(fc.uint8Array(), cuts, fc.nat(), (bytes, lengths, place) => {
    const text = codec.encode(bytes);
    const encoder = createEncoder(codec);
    expect(cut(bytes, lengths).map(encoder.update).join('') + encoder.final()).toBe(text);
    expect(toHex(decodeInPieces(codec, cut(ascii(text), lengths)))).toBe(toHex(bytes));

    const at = place % (text.length || 1);
    const damaged = `${text.slice(0, at)}!!${text.slice(at + 2)}`;
    const streamed = outcome(() => decodeInPieces(codec, cut(damaged, lengths)));
    const whole = outcome(() => codec.decode(damaged));
    // A stream cannot know its length ahead.
    if (whole.kind === 'length') expect(streamed).toHaveProperty('kind');
    else expect(streamed).toEqual(whole);
  });
  fc.assert(agrees, { numRuns: 100 });
});

test('a prefix streams when its codec does, and may be missing or cut', () => {
  expect(createEncoder(HEX_0X).update(Uint8Array.of(1))).toBe('0x01');
  expect(createEncoder(HEX_0X).final()).toBe('0x');
  const { update } = createDecoder(HEX_0X);
  expect(['0', 'X0', '1'].map((piece) => toHex(update(piece)))).toEqual(['', '', '01']);
  expect(toHex(decodeInPieces(HEX_0X, ['0', '1']))).toBe('01');
  expect(() => decodeInPieces(withPrefix(HEX, 'key_'), ['ke'])).toThrow('invalid length at 2');
});

test('a whole value is copied, so a chunk may be used again', () => {
  const [chunk, encoder] = [Uint8Array.of(1), createEncoder(BASE58)];
  encoder.update(chunk);
  encoder.update(chunk.fill(2));
  chunk.fill(0);
  expect(encoder.final()).toBe(BASE58.encode(Uint8Array.of(1, 2)));
});

describe('a limit', () => {
  const short = Radix.from(BASE58, { maxLength: 8 });

  test.each([
    [short, 8],
    [new mini.Radix(BASE58.symbols, { maxLength: 8 }), 8],
    [withPrefix(short, 'a'), 8],
    [withChecksum(withPrefix(short, 'key_'), { size: 2, digest }), 6],
  ])('is met, and the first input past it is refused at once (%#)', (codec, limit) => {
    const longest = new Uint8Array(limit).fill(255);
    const encoder = createEncoder(codec);
    encoder.update(longest);
    expect(() => encoder.update(Uint8Array.of(0))).toThrow(RangeError);

    const text = codec.encode(longest);
    expect(toHex(decodeInPieces(codec, [...text]))).toBe(toHex(longest));
    const decoder = createDecoder(codec);
    decoder.update(text);
    expect(thrown(() => decoder.update('z')).kind).toBe('length');
  });

  test('does not count skipped characters', () => {
    const spaced = Radix.from(short, { ignore: ' ' });
    expect(toHex(decodeInPieces(spaced, [' '.repeat(99), '2', ' '.repeat(99)]))).toBe('01');
  });

  test('that a codec names but does not keep loses nothing', () => {
    const codec = { ...bare, maxLength: 1, symbols: '01', encodeInteger: String };
    const encoder = createEncoder(codec);
    expect([[1, 2], [3]].map((chunk) => encoder.update(Uint8Array.from(chunk)))).toEqual(['', '']);
    expect(encoder.final()).toBe('1,2,3');
    expect(toHex(decodeInPieces(codec, ['1,2,3,4,5', ',6']))).toBe('010203040506');
  });
});

test.each(CODECS)('%s goes through a pipeline and through Web streams', async (_, codec) => {
  const chunks = cut(noise(500), [0, 1, 100]);
  const [encode, decode] = [encodeChunks(codec), decodeChunks(codec)];
  expect(latin1(await pipeline(Readable.from(chunks), encode, buffer))).toBe(
    codec.encode(noise(500)),
  );
  expect(toHex(await pipeline(chunks, encode, decode, buffer))).toBe(toHex(noise(500)));
  const stream = new Blob(chunks)
    .stream()
    .pipeThrough(library.createEncodeStream(codec))
    .pipeThrough(library.createDecodeStream(codec));
  expect(toHex(await buffer(stream))).toBe(toHex(noise(500)));
});

test('a pipeline ends with the cause of its failure', async () => {
  await expect(pipeline(['Zm9v', 'Y*=='], decodeChunks(BASE64), buffer)).rejects.toMatchObject({
    kind: 'symbol',
    position: 5,
  });
  const wide = encodeChunks(withPrefix(HEX, 'é'));
  await expect(pipeline([noise(1)], wide, buffer)).rejects.toThrow('not ASCII; use createEncoder');
  for (const step of [encodeChunks, decodeChunks]) expect(() => step({})).toThrow(TypeError);
});
