import type { Codec, Encoding } from '../index.js';
import { byteCodecLaws, isByteCodec } from './byte-codec-laws.js';
import { edgeCaseBytes, byteStrings } from './bytes.js';
import { encodingLaws } from './encoding-laws.js';
import { codecLaws, show } from './laws.js';
import { checkMethods, takeOptions, verifyLaws, type RunOptions } from './run.js';
import { encodedTexts } from './texts.js';

/** What `verifyCodec` takes. */
export interface VerifyOptions extends RunOptions {
  /** The longest input, in bytes. Default: 20,000, or the codec's own `maxLength` if that is less. */
  maxLength?: number;
}

const isEncoding = (codec: Codec): codec is Encoding =>
  'specification' in codec && 'encodeInto' in codec;

/**
 * Checks the laws that apply to `codec`: for any, the round trip, views at an offset and that calls
 * leave inputs and earlier results alone; for a `ByteCodec` also the `Into` forms, the text methods
 * and, where it has them, streams; for an `Encoding` also lengths, valid and invalid texts,
 * canonicity, and agreement between the back ends that are switched on.
 *
 * @throws {VerificationError} with a shrunk counterexample and its seed.
 * @example
 * verifyCodec(defineEncoding({ symbols: 'acgt' }), { numRuns: 20 });
 */
export function verifyCodec(
  codec: Codec,
  ...rest: [options?: VerifyOptions] | [index: number, list: unknown]
): void {
  checkMethods(codec);
  const options = takeOptions<VerifyOptions>(rest[0], ['seed', 'numRuns', 'maxLength']);
  const { maxLength = Math.min(20_000, (codec as { maxLength?: number }).maxLength ?? Infinity) } =
    options;
  if (!Number.isSafeInteger(maxLength) || maxLength < 0) {
    throw new RangeError(`maxLength must be a whole number from 0, not ${show(maxLength)}`);
  }
  const [bytes, examples] = [byteStrings(maxLength), edgeCaseBytes(maxLength)];
  const laws = codecLaws(codec, bytes, examples);
  if (isEncoding(codec)) {
    laws.push(...encodingLaws(codec, bytes, examples));
    laws.push(...byteCodecLaws(codec, bytes, examples, maxLength, encodedTexts(codec)));
  } else if (isByteCodec(codec)) {
    laws.push(...byteCodecLaws(codec, bytes, examples, maxLength));
  }
  verifyLaws(laws, options);
}
