import { toCodes } from '../../platform/codes.js';
import { once } from '../../platform/self-test.js';
import { isAscii } from '../../platform/strings.js';
import { refuseType, type Text } from '../arguments.js';
import { Fault, shiftFault } from '../fault.js';
import { checkOptions } from '../options.js';
import { part, prefixFault } from '../text/text.js';
import { createCodec, requireRoom, type Core, type IntoForms } from './create.js';
import { withIntoForms } from './into-forms.js';
import type { Codec, FullCodec } from './types.js';
import { checkCodec, coreOf, saysCanonical } from './user-codec.js';

/** The prefix that is written, then any others that are read. An empty one makes it optional. */
type Prefixes = [written: string, ...others: string[]];

function prefixed(codec: Codec, prefixes: Prefixes): Core & IntoForms {
  const inner = withIntoForms(coreOf(codec));
  const [prefix] = prefixes;

  function readBody<Value>(text: Text, read: (body: Text) => Value | Fault): Value | Fault {
    const found = prefixes.find((candidate) => !prefixFault(text, candidate));
    if (found === undefined) return prefixFault(text, prefix)!;
    const outcome = read(part(text, found.length));
    return outcome instanceof Fault && found !== '' ? shiftFault(outcome, found.length) : outcome;
  }

  /** The prefix is written last, as `bytes` may overlap the start of `output`. */
  function writeInto(bytes: Uint8Array, output: Uint8Array): number {
    requireRoom(output, prefix.length);
    const length = inner.encodeTo(bytes, output.subarray(prefix.length));
    output.set(toCodes(prefix));
    return prefix.length + length;
  }

  return withIntoForms<Core & Partial<IntoForms>>({
    layer: { codec, prefixes },
    encode: (bytes) => prefix + inner.encode(bytes),
    decode: (text, asView) => readBody(text, (body) => inner.decode(body, asView)),
    encodeTo: isAscii(prefix) ? writeInto : undefined,
    decodeTo: (text, output) => readBody(text, (body) => inner.decodeTo(body, output)),
  });
}

export const definePrefixed = (codec: Codec, prefixes: Prefixes): FullCodec =>
  createCodec(
    { isCanonical: saysCanonical(codec) && new Set(prefixes).size === 1 },
    once(() => prefixed(codec, prefixes)),
  );

/**
 * A codec that writes `prefix` first, and requires it unless it is `optional`. A text that starts
 * with the prefix is always read as having it. Error positions count it.
 *
 * @throws {TypeError} for a wrong argument or an unknown option.
 * @example
 * withPrefix(HEX, '\\x').encodeText('hi'); // => '\\x6869'
 */
export function withPrefix(
  codec: Codec,
  prefix: string,
  options: { optional?: boolean } = {},
): FullCodec {
  checkCodec(codec);
  if (typeof prefix !== 'string') refuseType('prefix', 'a string', prefix);
  checkOptions(options, { optional: 'boolean' });
  return definePrefixed(codec, options.optional ? [prefix, ''] : [prefix]);
}
