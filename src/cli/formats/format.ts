import type { StrictCodec } from '../../index.js';
import { FLAG, TEXT, type Arguments, type OptionTypes } from '../arguments.js';
import type { OpenCoder } from '../coders/coder.js';

/** What a name on the command line stands for. Its methods refuse bad options at once. */
export interface Format {
  kind: string;
  /** Which of `FORMAT_OPTIONS` it takes. */
  options: string[];
  /** For a format with no label: its codec, without any wrapping. */
  codec?(): StrictCodec;
  /** For an envelope: the options to show it with. */
  sample?: string[];
  /** Whether every text has several lines, so that a list of them cannot have one on each line. */
  hasLines?: boolean;
  encoder(args: Arguments): OpenCoder;
  decoder(args: Arguments): OpenCoder;
}

/** One for each field of a specification. */
export const FIELD_OPTIONS: OptionTypes = {
  symbols: TEXT,
  spec: TEXT,
  'bit-order': TEXT,
  'check-trailing-bits': FLAG,
  padding: { ...TEXT, short: 'p' },
  'no-padding': FLAG,
  'require-padding': FLAG,
  'allow-concatenation': FLAG,
  ignore: { ...TEXT, short: 'g' },
  'ignore-case': FLAG,
  translate: TEXT,
  wrap: { ...TEXT, short: 'w' },
  separator: { ...TEXT, short: 's' },
  between: FLAG,
};

export const FORMAT_OPTIONS: OptionTypes = {
  ...FIELD_OPTIONS,
  radix: TEXT,
  'max-length': TEXT,
  label: TEXT,
  block: TEXT,
  words: FLAG,
  limit: TEXT,
  'witness-version': TEXT,
};
