import * as fc from 'fast-check';
import type { Codec, Encoding } from '../index.js';
import { read, textOf } from './assertions.js';
import { boundsOf, LONGEST, type Bounds } from './bounds.js';
import { nearMisses, randomNearMisses } from './near-misses.js';
import { checkMethods } from './options.js';
import { randomBytes } from './short-inputs.js';
import { textsAgainstRules, textsByRules } from './specified-texts.js';

export const isEncoding = (codec: Codec): codec is Encoding =>
  'specification' in codec && 'interpret' in codec;

function textsWith(codec: Codec, written: fc.Arbitrary<string>): fc.Arbitrary<string> {
  if (!isEncoding(codec)) return written;
  return fc.oneof({ withCrossShrink: true }, written, {
    arbitrary: textsByRules(codec),
    weight: 4,
  });
}

/** As `encodedTexts`, for the laws: the round trip reports an `encode` that throws. */
export const acceptedTexts = (codec: Codec, bounds: Bounds): fc.Arbitrary<string> =>
  textsWith(
    codec,
    randomBytes(bounds).map((bytes) => textOf(codec, bytes) ?? ''),
  );

/**
 * Texts that `codec` accepts. They are what it writes, within its `minLength` and `maxLength`. For an
 * `Encoding` they also take every other form that its rules allow, with translated and ignored
 * characters, unused bits, dropped padding and concatenation.
 *
 * @throws {TypeError} if `codec` lacks `encode` or `decode`.
 * @example
 * await fc.assert(fc.property(encodedTexts(BASE64_ANY), (text) => BASE64_ANY.isValid(text)));
 */
export function encodedTexts(codec: Codec): fc.Arbitrary<string> {
  checkMethods(codec);
  return textsWith(
    codec,
    randomBytes(boundsOf(codec)).map((bytes) => codec.encode(bytes)),
  );
}

/** A few refused texts from each group of near misses, shortest first. */
function refusedNearMisses(codec: Codec): string[] {
  const refused = new Set<string>();
  for (const group of nearMisses(codec, boundsOf(codec))) {
    const enough = refused.size + 40;
    for (const text of group) {
      const { bytes } = read(codec, text);
      if (!bytes) refused.add(text);
      if (refused.size === enough || (bytes && bytes.length > LONGEST)) break;
    }
  }
  return [...refused].sort((a, b) => a.length - b.length);
}

/**
 * Texts that `codec` refuses. For an `Encoding` they are built from its rules, each with one fault, of
 * every kind. For any other codec they are near misses of valid texts that its `decode` refuses, so
 * they can test a second decoder or a caller, but not that `decode` itself.
 *
 * @throws {TypeError} if `codec` lacks `encode` or `decode`.
 * @throws {RangeError} if `decode` accepts every near miss.
 * @example
 * await fc.assert(fc.property(invalidTexts(BASE32), (text) => !BASE32.isValid(text)));
 */
export function invalidTexts(codec: Codec): fc.Arbitrary<string> {
  checkMethods(codec);
  if (isEncoding(codec)) return textsAgainstRules(codec);
  const refused = refusedNearMisses(codec);
  if (refused.length === 0) {
    throw new RangeError('the codec has no invalid texts to give: it accepted all that were tried');
  }
  // A filter could search for ever where few texts are refused, so a known one stands in.
  return fc
    .tuple(randomNearMisses(encodedTexts(codec)), fc.nat(refused.length - 1))
    .map(([text, index]) => (read(codec, text).bytes ? refused[index]! : text));
}
