import { BASE58, Radix } from '../../index.js';
import type { OpenCoder } from '../coders/coder.js';
import { textLimit, valueLimit, wholeDecoder, wholeEncoder } from '../coders/whole.js';
import type { Request } from './arguments.js';
import { skippedCharacters } from './garbage.js';

/** basenc has no option to raise a limit, so this one is as high as a few seconds allow. */
const maxLength = 2 ** 22;

export function base58Coder({ decodes, ignoresGarbage, width }: Request): OpenCoder {
  const ignore = skippedCharacters(BASE58.symbols, ignoresGarbage);
  const radix = Radix.from(BASE58, { maxLength, ignore });
  const limit = valueLimit(maxLength, 'data-encoding encode and decode take --max-length');
  if (decodes) return wholeDecoder((text) => radix.decode(text), textLimit(limit, 3));
  return wholeEncoder((bytes) => radix.encode(bytes), limit, width);
}
