// How a format encodes and decodes a list, with one value on each line.

import type { Arguments } from '../arguments.js';
import { SPACE, type Limit, type OpenCoder } from '../coders/coder.js';
import { eachLine, type LineRules } from '../coders/each-line.js';
import { textLimit, valueLimit } from '../coders/whole.js';
import { UsageError } from '../failures.js';
import { detectForm } from '../io/text-file.js';
import type { Format } from './format.js';

const LF = 10;
const CR = 13;

/** For the formats that stream, and so have no limit of their own. */
const VALUE_LIMIT = valueLimit(2 ** 24, 'without --each-line there is none');

/** Whole blocks of every format. */
const SAMPLE_LENGTH = 60;

function requireOneLine(format: Format, args: Arguments): void {
  if (format.hasLines) {
    throw new UsageError('--each-line does not apply to a format whose text has several lines');
  }
  if (args.count('wrap') && !/^[^\r\n]+$/.test(args.text('separator') ?? '')) {
    throw new UsageError('--each-line puts a value on one line, so it cannot --wrap it into lines');
  }
}

/** Bytes are encoded as they are. These are more often the marks of a saved text than data. */
function warnOfFileMarks(line: Buffer, number: number): string | undefined {
  const { charset, mark } = number === 1 ? detectForm(line, true) : { charset: 'utf-8', mark: 0 };
  if (charset !== 'utf-8') {
    return 'the input looks like UTF-16, but was split and encoded as bytes; save it as UTF-8';
  }
  if (mark > 0) return 'a byte-order mark was encoded as part of the value';
  return line.includes(CR)
    ? 'a CR was encoded as part of the value, as only LF and CRLF end a line'
    : undefined;
}

export function listEncoder(format: Format, args: Arguments): OpenCoder {
  requireOneLine(format, args);
  const open = format.encoder(args);
  const rules: LineRules = {
    coderFor: () => open,
    limit: open(() => {}).limit ?? VALUE_LIMIT,
    endsAtCr: false,
    checkResult(text) {
      if (text.includes(LF) || text.includes(CR)) throw new Error('its text holds a line break');
    },
    warn: warnOfFileMarks,
  };
  return (write) => eachLine(rules, write);
}

/** Room for the text of the longest value that `listEncoder` takes in a format that streams. */
function lineLimit(format: Format, args: Arguments): Limit {
  let length = 0;
  const coder = format.encoder(args)((text) => (length += text.length));
  coder.push(Buffer.alloc(SAMPLE_LENGTH, 0xff));
  coder.finish();
  return textLimit(VALUE_LIMIT, Math.ceil(length / SAMPLE_LENGTH));
}

function isVisible(line: Buffer): boolean {
  for (let at = 0; at < line.length; at++) if (line[at]! <= SPACE) return false;
  return true;
}

export function listDecoder(format: Format, args: Arguments): OpenCoder {
  requireOneLine(format, args);
  const open = format.decoder(args);
  // With no white space to skip there is nothing to guard, and this is several times as fast.
  const openStrict = format.decoder(args.withFlag('strict'));
  const { limit, readsNul, readsNonAscii } = open(() => {});
  const rules: LineRules = {
    coderFor: (line) => (isVisible(line) ? openStrict : open),
    limit: limit ?? lineLimit(format, args),
    endsAtCr: !args.flag('strict'),
    checkResult(value) {
      if (!value.includes(LF) && value.at(-1) !== CR) return;
      throw new Error(
        'the value holds a line break, so it cannot be one line of the output; decode that line by itself, without --each-line',
      );
    },
  };
  return (write) => ({ ...eachLine(rules, write), readsNul, readsNonAscii });
}
