import { IntegerCodec } from '../../integer/integer-codec.js';
import type { Radix } from '../../radix/radix.js';
import { Arguments, FLAG, OUTPUT_OPTION, TEXT } from '../arguments.js';
import { fromOptions } from '../failures.js';
import { takeFormat, unwrapped, type Format } from '../formats.js';
import { convertValues, isDashedValue, parseInteger } from '../values.js';

interface Integers {
  encode: (value: bigint) => string;
  decode: (text: string) => bigint;
}

function positional(radix: Radix, args: Arguments): Integers {
  const [bits, width] = [args.count('bits'), args.count('width')];
  // Zero fits whatever is valid, so this checks the options before any value is read.
  radix.decodeInteger(radix.encodeInteger(0, { width }), { bits });
  return {
    encode(value) {
      if (bits && value > 0n && value >> BigInt(bits))
        throw new RangeError(`the value does not fit ${bits} bits`);
      return radix.encodeInteger(value, { width });
    },
    decode: (text) => radix.decodeInteger(text, { bits }),
  };
}

function byBytes(format: Format, args: Arguments): Integers {
  const signed = args.flag('signed');
  const { encode, decode } = new IntegerCodec(unwrapped(format), {
    bits: args.count('bits'),
    signed,
    endian: args.text('endian') as 'big' | 'little' | undefined,
  });
  return {
    encode(value) {
      if (value < 0n && !signed) throw new RangeError('a negative value needs --signed');
      return encode(value);
    },
    decode,
  };
}

export function intCommand(argv: string[]): Promise<void> {
  const options = { bits: TEXT, signed: FLAG, endian: TEXT, width: TEXT, 'max-length': TEXT };
  const args = new Arguments(argv, { ...options, ...OUTPUT_OPTION }, isDashedValue);
  const action = args.choice('action', ['encode', 'decode']);
  const [name] = args.operands;
  const format = takeFormat(args);
  if (format.kind === 'radix') args.refuse(['signed', 'endian'], `${name}, which is positional`);
  else args.refuse(['width'], `${name}, which goes by bytes; use --bits`);
  const { encode, decode } = fromOptions(() =>
    format.kind === 'radix' ? positional(format.codec, args) : byBytes(format, args),
  );
  return convertValues(args, action === 'encode' ? (text) => encode(parseInteger(text)) : decode);
}
