import * as fc from 'fast-check';
import { DecodeError, getBackends, setBackends, type Encoding } from '../index.js';
import { assert, assertEqual } from './assertions.js';
import { cut } from './byte-codec-laws.js';
import { bytesLaw, type Subject } from './bytes-law.js';
import { assertAgreement } from './decoder-laws.js';
import { law, mapSeries, type Law } from './laws.js';
import { sampleSeries } from './long-inputs.js';
import { show } from './show.js';
import { invalidTexts } from './texts.js';

/** A decoding's bytes or error, in a form to compare. */
function outcome(encoding: Encoding, text: string): Uint8Array | string {
  try {
    return encoding.decode(text);
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    return `${error.kind} at ${error.position}, read ${error.read}, written ${error.written}`;
  }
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

function assertLengths(
  { codec, bounds }: Subject<Encoding>,
  input: Uint8Array,
  separator: string,
): void {
  const text = codec.encode(input);
  assertEqual(`encodeLength(${input.length})`, codec.encodeLength(input.length), text.length);
  assert(
    codec.decodeLength(text.length) >= input.length,
    `decodeLength(${text.length}) is less than ${input.length}`,
  );
  const at = Math.floor(input.length / 2 / codec.encodeAlign) * codec.encodeAlign;
  if (at < bounds.min) return;
  const pieces = cut(input, [at]).map((piece) => codec.encode(piece));
  const joined = pieces.filter((piece) => piece !== '').join(separator);
  assertEqual('encoding in pieces of encodeAlign', joined, text);
}

function assertBackendsAgree(encoding: Encoding, input: Uint8Array, text: string): void {
  const answers = (): (Uint8Array | string)[] => {
    const long = encoding.encode(input);
    const samples = [text, long, text + long, long + text];
    return [long, ...samples.map((sample) => outcome(encoding, sample))];
  };
  const expected = answers();
  onEachBackend((name) =>
    answers().forEach((answer, i) => assertEqual(name, answer, expected[i]!)),
  );
}

/** The further laws of an `Encoding`, which accepts all of `valid`. */
export function encodingLaws(subject: Subject<Encoding>, valid: fc.Arbitrary<string>): Law[] {
  const { codec, bounds, bytes } = subject;
  const invalid = invalidTexts(codec);
  const { wrap } = codec.specification().toJSON();
  const separator = wrap?.between && wrap.width > 0 ? wrap.separator : '';
  return [
    bytesLaw(subject, 'lengths', 'sample', (input) => assertLengths(subject, input, separator)),
    law({
      name: 'valid texts are accepted',
      examples: [''],
      random: valid,
      check(text) {
        const { length } = codec.decode(text);
        assert(
          codec.decodeLength(text.length) >= length,
          `decodeLength(${text.length}) is less than ${length}`,
        );
        assertAgreement(codec, text);
      },
    }),
    law({
      name: 'invalid texts are refused',
      random: invalid,
      check(text) {
        const result = outcome(codec, text);
        assert(typeof result === 'string', () => `decode(${show(text)}) gave ${show(result)}`);
        assertAgreement(codec, text);
      },
    }),
    law<[Uint8Array, string]>({
      name: 'back ends agree',
      random: fc.tuple(bytes, fc.oneof(valid, invalid)),
      series: () => mapSeries(sampleSeries(bounds), (input) => [input, '\u0100']),
      check: ([input, text]) => assertBackendsAgree(codec, input, text),
    }),
  ];
}
