import {
  DecodeError,
  IntegerCodec,
  Radix,
  type IntegerOptions,
  type StrictCodec,
} from '../../index.js';
import { Arguments, FLAG, OUTPUT_OPTION, TEXT } from '../arguments.js';
import { moveError } from '../terms.js';
import { fromOptions, UsageError } from '../failures.js';
import { takeFormat } from '../formats/names.js';
import type { Io } from '../io/io.js';
import { convertValues, fromIntegers, fromTexts, isDashedValue } from '../values.js';

interface Integers {
  encode: (value: bigint) => string;
  decode: (text: string) => bigint;
  /** The size of the largest value. */
  bits: number;
}

const OPTIONS = {
  radix: TEXT,
  layout: TEXT,
  bits: TEXT,
  signed: FLAG,
  endian: TEXT,
  width: TEXT,
  'max-length': TEXT,
  ...OUTPUT_OPTION,
};

/** The highest `bits` of an `IntegerCodec`. */
const MOST_BITS = 2 ** 27;

function positional(preset: Radix, args: Arguments): Integers {
  const radix = Radix.from(preset, { maxLength: args.count('max-length') });
  const [bits, width] = [args.count('bits'), args.count('width')];
  const signed = args.flag('signed');
  // Zero fits whatever is valid, so this checks the options before any value is read.
  radix.decodeInteger(radix.encodeInteger(0, { width }), { bits });
  return {
    encode(value) {
      const magnitude = value < 0n ? ~value : value;
      const isTaken = signed || value >= 0n;
      if (bits && isTaken && magnitude >> BigInt(signed ? bits - 1 : bits)) {
        throw new RangeError(`the value does not fit ${bits} bits`);
      }
      return radix.encodeInteger(value, { width, signed });
    },
    decode: (text) => radix.decodeInteger(text, { bits, signed }),
    // `--width` may pad a small value to the length of the longest.
    bits: radix.maxLength * 8,
  };
}

/** Reads hex as people write a number: after `0x`, and with no zero to fill its first byte. */
function decodeHexNumber(text: string, decode: Integers['decode'], canFill: boolean): bigint {
  const digits = text.replace(/^0x/i, '');
  const filled = canFill && digits.length % 2 > 0 ? `0${digits}` : digits;
  try {
    return decode(filled);
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    throw moveError(error, (position) => Math.max(position + text.length - filled.length, 0));
  }
}

function byBytes(codec: StrictCodec, args: Arguments): Integers {
  const options = {
    layout: args.text('layout'),
    bits: args.count('bits'),
    signed: args.flag('signed'),
    endian: args.text('endian'),
  } as IntegerOptions;
  const { layout = 'bytes', signed, endian } = options;
  const { encode, decode } = new IntegerCodec(codec, options);
  const isHex = /^(0x)?01ab$/i.test(codec.encode(Uint8Array.of(0x01, 0xab)));
  // A missing digit could be a sign's, or belong at either end of the last byte.
  const canFill = layout === 'bytes' && !signed && endian !== 'little';
  return {
    encode,
    decode: isHex ? (text) => decodeHexNumber(text, decode, canFill) : decode,
    bits: args.count('bits') ?? MOST_BITS,
  };
}

export async function intCommand(argv: string[], io: Io): Promise<void> {
  const args = new Arguments(argv, OPTIONS, isDashedValue);
  const action = args.choice('action', ['encode', 'decode']);
  const name = args.has('radix') ? '--radix' : args.operands[0];
  const codec = (await takeFormat(args)).codec?.();
  if (!codec)
    throw new UsageError(
      `${name} needs a label, so it cannot write an integer; see data-encoding list`,
    );
  if (codec instanceof Radix) args.refuse(['layout', 'endian'], `${name}, which is positional`);
  else args.refuse(['width'], `${name}, which goes by bytes; use --bits`);
  const { encode, decode, bits } = fromOptions(() =>
    codec instanceof Radix ? positional(codec, args) : byBytes(codec, args),
  );
  return convertValues(
    io,
    args,
    action === 'encode' ? fromIntegers(bits, encode) : fromTexts(codec, bits, decode),
  );
}
