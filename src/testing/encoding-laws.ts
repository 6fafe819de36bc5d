import * as fc from 'fast-check';
import { DecodeError, getBackends, setBackends, type Encoding } from '../index.js';
import { cut } from './byte-codec-laws.js';
import { assert, assertAgreement, assertEqual, law, show, type Law } from './laws.js';
import { encodedTexts, invalidTexts } from './texts.js';

/** A decoding's bytes or error, as a text to compare. */
function outcome(decode: () => Uint8Array): string {
  try {
    return decode().join();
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

/** The further laws of an `Encoding`. */
export function encodingLaws(
  encoding: Encoding,
  bytes: fc.Arbitrary<Uint8Array>,
  examples: Uint8Array[],
): Law<unknown>[] {
  const valid = encodedTexts(encoding);
  const invalid = invalidTexts(encoding);
  const { wrap } = encoding.specification().toJSON();
  const separator = wrap?.between && wrap.width > 0 ? wrap.separator : '';
  return [
    law('lengths', bytes, examples, (input) => {
      const { length } = encoding.encode(input);
      assertEqual(`encodeLength(${input.length})`, encoding.encodeLength(input.length), length);
      assert(
        encoding.decodeLength(length) >= input.length,
        `decodeLength(${length}) is less than ${input.length}`,
      );
      const at = Math.floor(input.length / 2 / encoding.encodeAlign) * encoding.encodeAlign;
      const pieces = cut(input, [at]).map((piece) => encoding.encode(piece));
      const joined = pieces.filter((piece) => piece !== '').join(separator);
      assertEqual('encoding in pieces of encodeAlign', joined, encoding.encode(input));
    }),
    law('valid texts are accepted', valid, [''], (text) => {
      const { length } = encoding.decode(text);
      assert(
        encoding.decodeLength(text.length) >= length,
        `decodeLength(${text.length}) is less than ${length}`,
      );
      assertAgreement(encoding, text);
    }),
    law('invalid texts are refused', invalid, [], (text) => {
      assert(/ at /.test(outcome(() => encoding.decode(text))), `decode took ${show(text)}`);
      assertAgreement(encoding, text);
    }),
    law('canonicity', valid, [], (text) => {
      if (encoding.isCanonical)
        assertEqual('encoding it again', encoding.encode(encoding.decode(text)), text);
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
        answers().forEach((answer, i) => assertEqual(name, answer, expected[i]!)),
      );
    }),
  ];
}
