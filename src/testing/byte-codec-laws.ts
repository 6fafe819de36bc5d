import * as fc from 'fast-check';
import { createDecoder, createEncoder, type ByteCodec, type Codec } from '../index.js';
import { assert, assertEqual, law, type Law } from './laws.js';

const GUARD = 0xa5;

const MEMBERS = ['tryDecode', 'isValid', 'encodeText', 'decodeText', 'encodeInto', 'decodeInto'];

export const isByteCodec = (codec: Codec): codec is ByteCodec =>
  MEMBERS.every((name) => typeof Reflect.get(codec, name) === 'function');

const codesOf = (text: string): Uint8Array =>
  new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));

/** Checks that `write` writes `expected` and nothing else, into an exact output and a larger one. */
function assertInto(
  what: string,
  write: (output: Uint8Array) => number,
  expected: Uint8Array,
): void {
  for (const spare of [0, 32]) {
    const whole = new Uint8Array(expected.length + 33).fill(GUARD);
    const output = whole.subarray(1, 1 + expected.length + spare);
    assertEqual(what, write(output), expected.length);
    assertEqual(what, output.subarray(0, expected.length), expected);
    const outside = [whole[0], ...whole.subarray(1 + expected.length)];
    assert(
      outside.every((byte) => byte === GUARD),
      `${what} wrote outside the count that it returned`,
    );
  }
}

function assertInPlace(codec: ByteCodec, input: Uint8Array, codes: Uint8Array): void {
  const buffer = new Uint8Array(Math.max(input.length, codes.length));
  buffer.set(input);
  const text = buffer.subarray(0, codec.encodeInto(buffer.subarray(0, input.length), buffer));
  assertEqual('encodeInto in place', text, codes);
  assertEqual('decodeInto in place', buffer.subarray(0, codec.decodeInto(text, buffer)), input);
}

export function cut<Whole extends string | Uint8Array>(whole: Whole, lengths: number[]): Whole[] {
  let start = 0;
  return [...lengths, whole.length].map((length) => {
    start += length;
    return whole.slice(start - length, start) as Whole;
  });
}

function streams(codec: ByteCodec): boolean {
  try {
    createEncoder(codec);
    return true;
  } catch {
    return false;
  }
}

function assertStreams(codec: ByteCodec, input: Uint8Array, text: string, lengths: number[]): void {
  const [encoder, decoder] = [createEncoder(codec), createDecoder(codec)];
  const texts = cut(input, lengths).map((piece) => encoder.update(piece));
  assertEqual('createEncoder', texts.join('') + encoder.final(), codec.encode(input));
  const decoded = cut(text, lengths).flatMap((piece) => [...decoder.update(piece)]);
  const bytes = Uint8Array.from([...decoded, ...decoder.final()]);
  assertEqual('createDecoder', bytes, codec.decode(text));
}

/** The further laws of a `ByteCodec`. It takes `maxLength` bytes, and accepts all of `texts`. */
export function byteCodecLaws(
  codec: ByteCodec,
  bytes: fc.Arbitrary<Uint8Array>,
  examples: Uint8Array[],
  maxLength: number,
  texts = bytes.map((input) => codec.encode(input)),
): Law<unknown>[] {
  const strings = fc.string({ unit: 'binary', maxLength: Math.min(maxLength >> 2, 20) });
  const laws = [
    law('the Into forms', bytes, examples, (input) => {
      const text = codec.encode(input);
      assertInto('encodeInto', (output) => codec.encodeInto(input, output), codesOf(text));
      assertInto('decodeInto', (output) => codec.decodeInto(text, output), input);
      assertInPlace(codec, input, codesOf(text));
    }),
    law('the text methods', strings, [''], (string) => {
      const text = codec.encode(codesOf(unescape(encodeURIComponent(string))));
      assertEqual('encodeText', codec.encodeText(string), text);
      assertEqual('decodeText', codec.decodeText(text), string);
    }),
  ];
  if (!streams(codec)) return laws;
  const cases = fc.tuple(bytes, texts, fc.array(fc.nat(20)));
  return [...laws, law('streams', cases, [], (parts) => assertStreams(codec, ...parts))];
}
