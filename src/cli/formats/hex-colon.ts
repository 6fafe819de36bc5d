import { DecodeError, HEX_COLON } from '../../index.js';
import type { Arguments } from '../arguments.js';
import { isWhiteSpace, type Limit } from '../coders/coder.js';
import {
  RAISE_MAX_LENGTH,
  readWithout,
  textLimit,
  valueLimit,
  wholeDecoder,
  wholeEncoder,
} from '../coders/whole.js';
import { guardWholeValues } from '../guards/separate-values.js';
import type { Format } from './format.js';

/** Two digits and a colon, and room for the indented lines that OpenSSL prints. */
const CHARACTERS_PER_BYTE = 5;

const limitOf = (args: Arguments): Limit =>
  valueLimit(args.count('max-length') ?? 2 ** 24, RAISE_MAX_LENGTH);

const decode = (text: Uint8Array): Uint8Array => HEX_COLON.decode(text);

/** White space may stand beside a colon. Between digits, to skip it would join two halves. */
function decodeSpaced(text: Buffer): Uint8Array {
  const gap = text.toString('latin1').search(/[\da-f][\t-\r ]+[\da-f]/i) + 1;
  if (gap > 0) throw new DecodeError('symbol', gap, 'found white space with no colon beside it');
  return readWithout(text, isWhiteSpace, decode);
}

export const HEX_COLON_FORMAT: Format = {
  kind: 'separated',
  options: ['max-length'],
  codec: () => HEX_COLON,
  encoder: (args) => wholeEncoder((bytes) => HEX_COLON.encode(bytes), limitOf(args)),
  decoder: (args) =>
    guardWholeValues(
      wholeDecoder(
        args.flag('strict') ? decode : decodeSpaced,
        textLimit(limitOf(args), CHARACTERS_PER_BYTE),
      ),
      args,
    ),
};
