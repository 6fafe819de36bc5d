import * as fc from 'fast-check';
import { createDecoder, createEncoder, type ByteCodec, type Codec } from '../index.js';
import { assert, assertEqual, callOf, mustEncode, textOf } from './assertions.js';
import { statedLength } from './bounds.js';
import { bytesLaw, type Subject } from './bytes-law.js';
import { concat, latin1, run, utf8 } from './bytes.js';
import { UNICODE } from './fragments.js';
import { law, mapSeries, type Law } from './laws.js';
import { sampleSeries } from './long-inputs.js';

const GUARD = 0xa5;

const MEMBERS = ['tryDecode', 'isValid', 'encodeText', 'decodeText', 'encodeInto', 'decodeInto'];

export const isByteCodec = (codec: Codec): codec is ByteCodec =>
  MEMBERS.every((name) => typeof Reflect.get(codec, name) === 'function');

/** Checks that `write` writes `expected` and nothing else, into an exact output and a larger one. */
function assertInto(
  what: string,
  write: (output: Uint8Array) => number,
  expected: Uint8Array,
): void {
  for (const spare of [0, 32]) {
    const whole = run(GUARD, expected.length + 33);
    const output = whole.subarray(1, 1 + expected.length + spare);
    assertEqual(what, write(output), expected.length);
    assertEqual(what, output.subarray(0, expected.length), expected);
    assert(
      whole[0] === GUARD && whole.subarray(1 + expected.length).every((byte) => byte === GUARD),
      `${what} wrote outside the count that it returned`,
    );
  }
}

function assertIntoForms(codec: ByteCodec, input: Uint8Array): void {
  const text = mustEncode(codec, input);
  assertInto('decodeInto', (output) => codec.decodeInto(text, output), input);
  // `encodeInto` writes ASCII, so it has no form for any other text.
  if (/[^\0-\x7f]/.test(text)) return;
  const codes = latin1(text);
  assertInto('encodeInto', (output) => codec.encodeInto(input, output), codes);
  const buffer = new Uint8Array(Math.max(input.length, codes.length));
  buffer.set(input);
  const written = buffer.subarray(0, codec.encodeInto(buffer.subarray(0, input.length), buffer));
  assertEqual('encodeInto in place', written, codes);
  assertEqual('decodeInto in place', buffer.subarray(0, codec.decodeInto(written, buffer)), input);
}

function textMethodsLaw({ codec, bounds }: Subject<ByteCodec>): Law {
  const fitted = (string: string): string => {
    const characters = [...string];
    while (utf8(characters.join('')).length > bounds.required) characters.pop();
    const kept = characters.join('');
    return kept + 'a'.repeat(Math.max(bounds.min - utf8(kept).length, 0));
  };
  return law({
    name: 'the text methods',
    examples: ['', ...UNICODE, ' a\r\n', '\0'].map(fitted),
    random: fc.string({ unit: 'binary', maxLength: 20 }).map(fitted),
    check(string) {
      const text = mustEncode(codec, utf8(string));
      assertEqual(callOf('encodeText', string), codec.encodeText(string), text);
      assertEqual(callOf('decodeText', text), codec.decodeText(text), string);
    },
  });
}

export function cut<Whole extends string | Uint8Array>(whole: Whole, lengths: number[]): Whole[] {
  let start = 0;
  return [...lengths, whole.length].map((length) => {
    start += length;
    return whole.slice(start - length, start) as Whole;
  });
}

/** A stream refuses input past the codec's own `maxLength`, even where an option allows more. */
const fitsStreams = ({ codec, bounds }: Subject): boolean =>
  bounds.required <= (statedLength(codec, 'maxLength') ?? Infinity);

type StreamCase = [input: Uint8Array, text: string, lengths: number[]];

function assertStreams(codec: ByteCodec, [input, text, lengths]: StreamCase): void {
  const [encoder, decoder] = [createEncoder(codec), createDecoder(codec)];
  const texts = cut(input, lengths).map((piece) => encoder.update(piece));
  assertEqual('createEncoder', texts.join('') + encoder.final(), mustEncode(codec, input));
  const decoded = cut(text, lengths).map((piece) => decoder.update(piece));
  assertEqual('createDecoder', concat(...decoded, decoder.final()), codec.decode(text));
}

function streamsLaw(
  { codec, bounds, bytes }: Subject<ByteCodec>,
  texts: fc.Arbitrary<string>,
): Law {
  const halved = (input: Uint8Array): StreamCase => [
    input,
    textOf(codec, input) ?? '',
    [1, input.length >> 1],
  ];
  return law<StreamCase>({
    name: 'streams',
    random: fc.tuple(bytes, texts, fc.array(fc.nat(20))),
    series: () => mapSeries(sampleSeries(bounds), halved),
    check: (parts) => assertStreams(codec, parts),
  });
}

/** The further laws of a `ByteCodec`, which accepts all of `texts`. */
export const byteCodecLaws = (subject: Subject<ByteCodec>, texts: fc.Arbitrary<string>): Law[] => [
  bytesLaw(subject, 'the Into forms', 'sample', (input) => assertIntoForms(subject.codec, input)),
  textMethodsLaw(subject),
  ...(fitsStreams(subject) ? [streamsLaw(subject, texts)] : []),
];
