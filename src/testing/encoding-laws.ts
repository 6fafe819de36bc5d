import * as fc from 'fast-check';
import {
  createDecoder,
  createEncoder,
  DecodeError,
  getBackends,
  setBackends,
  type Encoding,
} from '../index.js';
import { demand, demandAgreement, demandSame, law, show, type Law } from './laws.js';
import { encodedTexts, invalidTexts } from './texts.js';

const GUARD = 0xa5;

const codesOf = (text: string): Uint8Array =>
  new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));

/** A decoding's bytes or error, as a text to compare. */
function outcome(decode: () => Uint8Array): string {
  try {
    return decode().join();
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    return `${error.kind} at ${error.position}, read ${error.read}, written ${error.written}`;
  }
}

/** `write` fills an output of just the right size, and one with room to spare, with `expected`. */
function demandInto(
  what: string,
  write: (output: Uint8Array) => number,
  expected: Uint8Array,
): void {
  for (const spare of [0, 32]) {
    const whole = new Uint8Array(expected.length + 33).fill(GUARD);
    const output = whole.subarray(1, 1 + expected.length + spare);
    demandSame(what, write(output), expected.length);
    demandSame(what, output.subarray(0, expected.length), expected);
    const outside = [whole[0], ...whole.subarray(1 + expected.length)];
    demand(
      outside.every((byte) => byte === GUARD),
      `${what} wrote outside the count that it returned`,
    );
  }
}

function cut<Whole extends string | Uint8Array>(whole: Whole, lengths: number[]): Whole[] {
  let at = 0;
  return [...lengths, whole.length].map((length) => whole.slice(at, (at += length)) as Whole);
}

/** Runs `action` on each mix of the back ends that are on, and leaves them as they were. */
function onEachBackend(action: (name: string) => void): void {
  const before = getBackends();
  try {
    for (const simd of new Set([false, before.simd])) {
      for (const native of new Set([false, before.native])) {
        setBackends({ simd, native });
        action(`{ simd: ${simd}, native: ${native} }`);
      }
    }
  } finally {
    setBackends(before);
  }
}

/** The further laws of an `Encoding`. */
export function encodingLaws(
  encoding: Encoding,
  bytes: fc.Arbitrary<Uint8Array>,
  examples: Uint8Array[],
): Law<unknown>[] {
  const valid = encodedTexts(encoding);
  const invalid = invalidTexts(encoding);
  const cuts = fc.array(fc.nat(20));
  return [
    law('lengths', bytes, examples, (input) => {
      const { length } = encoding.encode(input);
      demandSame(`encodeLength(${input.length})`, encoding.encodeLength(input.length), length);
      demand(
        encoding.decodeLength(length) >= input.length,
        `decodeLength(${length}) is less than ${input.length}`,
      );
      const at = Math.floor(input.length / 2 / encoding.encodeAlign) * encoding.encodeAlign;
      const pieces = cut(input, [at]).map((piece) => encoding.encode(piece));
      demandSame('encoding in pieces of encodeAlign', pieces.join(''), encoding.encode(input));
    }),
    law('valid texts are accepted', valid, [''], (text) => {
      const { length } = encoding.decode(text);
      demand(
        encoding.decodeLength(text.length) >= length,
        `decodeLength(${text.length}) is less than ${length}`,
      );
      demandAgreement(encoding, text);
    }),
    law('invalid texts are refused', invalid, [], (text) => {
      demand(/ at /.test(outcome(() => encoding.decode(text))), `decode took ${show(text)}`);
      demandAgreement(encoding, text);
    }),
    law('canonicity', valid, [], (text) => {
      if (encoding.isCanonical)
        demandSame('encoding it again', encoding.encode(encoding.decode(text)), text);
    }),
    law('the Into forms', bytes, examples, (input) => {
      const text = encoding.encode(input);
      demandInto('encodeInto', (output) => encoding.encodeInto(input, output), codesOf(text));
      demandInto('decodeInto', (output) => encoding.decodeInto(text, output), input);
      const buffer = codesOf(text);
      demandSame(
        'decodeInto in place',
        buffer.subarray(0, encoding.decodeInto(buffer, buffer)),
        input,
      );
    }),
    law('streams', fc.tuple(bytes, valid, cuts), [], ([input, text, lengths]) => {
      const [encoder, decoder] = [createEncoder(encoding), createDecoder(encoding)];
      const texts = cut(input, lengths).map((piece) => encoder.update(piece));
      demandSame('createEncoder', texts.join('') + encoder.final(), encoding.encode(input));
      const decoded = cut(text, lengths).flatMap((piece) => [...decoder.update(piece)]);
      demandSame(
        'createDecoder',
        Uint8Array.from([...decoded, ...decoder.final()]),
        encoding.decode(text),
      );
    }),
    law('back ends agree', fc.tuple(bytes, fc.oneof(valid, invalid)), [], ([input, text]) => {
      const answers = (): string[] => {
        const long = encoding.encode(input);
        return [
          long,
          ...[text, long, text + long, long + text].map((sample) =>
            outcome(() => encoding.decode(sample)),
          ),
        ];
      };
      const expected = answers();
      onEachBackend((name) =>
        answers().forEach((answer, i) => demandSame(name, answer, expected[i]!)),
      );
    }),
  ];
}
