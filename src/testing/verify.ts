import { refuseType, toBytes, type BytesLike } from '../core/arguments.js';
import type { Codec, FullCodec } from '../index.js';
import { boundsOf } from './bounds.js';
import { byteCodecLaws, isByteCodec } from './byte-codec-laws.js';
import { codecLaws, examplesLaw, type Example } from './codec-laws.js';
import { agreementLaws, canonicityLaw, referenceLaws } from './decoder-laws.js';
import { encodingLaws } from './encoding-laws.js';
import { checkMethods, takeOptions } from './options.js';
import { verifyLaws, type RunOptions } from './run.js';
import { randomBytes } from './short-inputs.js';
import { acceptedTexts, isEncoding } from './texts.js';

/** What `verifyCodec` takes. */
export interface VerifyOptions extends RunOptions {
  /** Pairs of bytes and text that must hold both ways, such as the test vectors of a standard. */
  examples?: readonly (readonly [bytes: BytesLike | readonly number[], text: string])[];
  /**
   * Whether a text that `decode` accepts must be the one that `encode` writes. Default: whether the
   * codec's `isCanonical` is true.
   */
  canonical?: boolean;
  /** A codec that must write the same texts, accept the same, and give the same bytes. Errors may differ. */
  reference?: Codec;
  /** The shortest input, in bytes. Default: the codec's own `minLength`, or 0. */
  minLength?: number;
  /**
   * The longest input, in bytes. By default a few inputs go up to 200,000 bytes, or to the codec's own
   * `maxLength` if that is less, and `encode` may refuse those past 20,000.
   */
  maxLength?: number;
}

const OPTIONS: (keyof VerifyOptions)[] = [
  'seed',
  'numRuns',
  'examples',
  'canonical',
  'reference',
  'minLength',
  'maxLength',
];

const isByteList = (value: unknown): value is number[] =>
  Array.isArray(value) && value.every((byte) => Number.isInteger(byte) && byte >= 0 && byte < 256);

function toExamples(examples: unknown = []): Example[] {
  if (!Array.isArray(examples)) refuseType('examples', 'an array', examples);
  return examples.map((example: unknown, i) => {
    if (!Array.isArray(example)) refuseType(`examples[${i}]`, 'a pair of bytes and text', example);
    const [bytes, text] = example as [BytesLike, unknown];
    if (typeof text !== 'string') refuseType(`the text of examples[${i}]`, 'a string', text);
    const input = isByteList(bytes) ? bytes : toBytes(bytes, `the bytes of examples[${i}]`);
    return [Uint8Array.from(input), text];
  });
}

/**
 * Checks the laws that apply to `codec`. Any codec must give back what it encoded, take views at an
 * offset, and leave inputs and earlier results alone. The options `examples`, `canonical` and
 * `reference` add laws about which texts it writes and accepts. A `ByteCodec` is also checked for its
 * `Into` forms, text methods and streams, and an `Encoding` against its specification.
 *
 * Every run tries the inputs that commonly break codecs, and random ones on top. They go from short to
 * long, and stop growing when calls get slow.
 *
 * @throws {VerificationError} with a shrunk counterexample and a seed that replays it.
 * @throws {TypeError | RangeError} for an option that is unknown, of a wrong type or out of range.
 * @example
 * verifyCodec(defineEncoding({ symbols: 'acgt' }), { examples: [[Uint8Array.of(27), 'acgt']] });
 */
export function verifyCodec(
  codec: Codec,
  ...rest: [options?: VerifyOptions] | [index: number, list: unknown]
): void {
  checkMethods(codec);
  const options = takeOptions<VerifyOptions>(rest[0], OPTIONS);
  const { canonical = (codec as Partial<FullCodec>).isCanonical === true, reference } = options;
  if (typeof canonical !== 'boolean') refuseType('canonical', 'a boolean', canonical);
  if (reference !== undefined) checkMethods(reference, 'the reference');
  const examples = toExamples(options.examples);
  const bounds = boundsOf(codec, options);
  const subject = { codec, bounds, bytes: randomBytes(bounds) };
  const valid = { random: acceptedTexts(codec, bounds), known: examples.map(([, text]) => text) };

  const laws = [examplesLaw(codec, examples), ...codecLaws(subject)];
  laws.push(...agreementLaws(subject, isEncoding(codec) ? undefined : valid));
  if (isEncoding(codec)) laws.push(...encodingLaws({ ...subject, codec }, valid.random));
  if (canonical) laws.push(canonicityLaw(subject, valid));
  if (reference) laws.push(...referenceLaws(subject, valid, reference));
  if (isByteCodec(codec)) laws.push(...byteCodecLaws({ ...subject, codec }, valid.random));
  verifyLaws(laws, options);
}
