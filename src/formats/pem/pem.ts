import { toText, type Bytes, type TextLike } from '../../core/arguments.js';
import { createEnvelope, quote, type Envelope, type Labelled } from '../../core/codec/envelope.js';
import type { Codec } from '../../core/codec/types.js';
import { coreOf } from '../../core/codec/user-codec.js';
import { Fault, orThrow, shiftFault } from '../../core/fault.js';
import { explainFrame, FRAME_START } from '../../core/hints/diagnose.js';
import { suggest, type Hint } from '../../core/hints/hint.js';
import { blameSpace, checkSpaces } from '../../core/hints/lost-plus.js';
import { asString } from '../../core/text/text.js';
import { toCodes } from '../../platform/codes.js';
import { match, matches, search } from '../../platform/patterns.js';
import { fromCodes } from '../../platform/strings.js';
import { findSpans, type Span } from './blocks.js';
import type { Marker } from './markers.js';

/** The type of `PEM`. */
export interface Pem extends Envelope {
  /**
   * Every block that no comment sign switches off, in order; none for a text that has none.
   * @throws {DecodeError} if any block is damaged or cut.
   */
  decodeAll(text: TextLike): Labelled[];
}

const LABEL_RULE = 'a PEM label is printable ASCII, with single spaces or hyphens between words';

/** The index of the first character that breaks the rule, or -1. */
const findBadInLabel = (label: string): number => search(label, /[^ -~]|^[ -]|[ -]([ -]|$)/);

function write(base64: Codec, label: string, bytes: Uint8Array): string {
  if (findBadInLabel(label) >= 0) throw new RangeError(`${LABEL_RULE}, unlike ${quote(label)}`);
  return `-----BEGIN ${label}-----\n${base64.encode(bytes)}-----END ${label}-----\n`;
}

const labelStart = ({ start, word }: Marker): number => start + `-----${word} `.length;

function readLabel(marker: Marker): string | Fault {
  const { word, label, start } = marker;
  if (label === undefined) {
    const form = `expected five dashes before, and a space, a label and five dashes after ${word}`;
    return new Fault('symbol', start, `the marker is damaged or lost its white space; ${form}`);
  }
  const bad = findBadInLabel(label);
  return bad < 0 ? label : new Fault('symbol', labelStart(marker) + bad, LABEL_RULE);
}

function headerFault(body: string): Fault | undefined {
  const start = search(body, /\S/);
  const name = match(body.slice(start), /^[\w-]{1,64}(?=:)/)?.[0];
  if (name === undefined) return undefined;
  // A slice of the text would keep all of it alive for as long as the error lives.
  const copy = fromCodes(toCodes(name));
  return new Fault('symbol', start, `found the header ${copy}, and RFC 7468 allows no headers`);
}

const PGP_HINT =
  'found OpenPGP armor, whose headers and checksum line PEM does not have; use gpg --dearmor';

/** Whether `body` would have, with a "+" for each space, just the lines that `encode` writes. */
function isWrittenWithPlus(body: string): boolean {
  const fullLine = /(?:\r\n?|\n)[\w+/ ]{64}(?=[\r\n]+[^\r\n])/y;
  const lastLine = /^(\r\n?|\n)([\w+/ ]{4}){0,15}[\w+/ ]{2}([\w+/ ][\w+/ =]|==)(\r\n?|\n)$/;
  let at = 0;
  while (match(body, fullLine)) at = fullLine.lastIndex;
  return matches(body.slice(at), lastLine);
}

function readBody(base64: Codec, label: string, body: string): Bytes | Fault {
  let bytes = checkSpaces(body, coreOf(base64).decode(body, false));
  if (body.includes(' ') && isWrittenWithPlus(body)) bytes = blameSpace(bytes, body.indexOf(' '));
  if (!(bytes instanceof Fault)) return bytes;
  const fault = headerFault(body) ?? bytes;
  const isArmor = label.startsWith('PGP ') && (fault !== bytes || matches(body, /\s=[\w+/]{4}\s/));
  return isArmor ? new Fault(fault.kind, fault.position, PGP_HINT) : fault;
}

function readBlock(base64: Codec, text: string, [begin, end]: Span): Labelled | Fault {
  if (begin.word === 'END') {
    return new Fault('symbol', begin.start, 'found an END line without a BEGIN line');
  }
  const label = readLabel(begin);
  if (label instanceof Fault) return label;
  if (end?.word !== 'END') {
    const position = end?.start ?? text.length;
    return new Fault('length', position, `the END line of ${quote(label)} is missing`);
  }
  const endLabel = end.label === label ? label : readLabel(end);
  if (endLabel instanceof Fault) return endLabel;
  if (endLabel !== label) {
    const hint = `the END line has the label ${quote(endLabel)}, not ${quote(label)}`;
    return new Fault('symbol', labelStart(end), hint);
  }
  const bytes = readBody(base64, label, text.slice(begin.end, end.start));
  return bytes instanceof Fault ? shiftFault(bytes, begin.end) : { label, bytes };
}

type Block = { start: number; contents: Labelled };

export function readBlocks(base64: Codec, text: string): Block[] | Fault {
  const spans = findSpans(text);
  if (spans instanceof Fault) return spans;
  const blocks: Block[] = [];
  for (const span of spans) {
    const contents = readBlock(base64, text, span);
    if (contents instanceof Fault) return contents;
    blocks.push({ start: span[0].start, contents });
  }
  return blocks;
}

function explainAbsence(text: string): Hint {
  if (text.includes('-----BEGIN PGP SIGNED')) return PGP_HINT;
  const [frame] = match(text, FRAME_START) ?? [];
  if (frame === undefined) return 'found no BEGIN line';
  if (frame.includes('SSH2')) return explainFrame(frame);
  return 'found no BEGIN line, but only a marker in a comment or in prose';
}

function read(base64: Codec, text: string): Labelled | Fault {
  const blocks = readBlocks(base64, text);
  if (blocks instanceof Fault) return blocks;
  const [first, second] = blocks;
  if (!first) return new Fault('length', text.length, () => explainAbsence(text));
  if (!second) return first.contents;
  const hint = suggest(`found ${blocks.length} blocks`, 'PEM.decodeAll');
  return new Fault('length', second.start, hint);
}

/** `base64` is the codec of a block's body. */
export function definePem(base64: Codec): Pem {
  const decodeAll = (text: TextLike): Labelled[] =>
    orThrow(readBlocks(base64, asString(toText(text)))).map(({ contents }) => contents);
  return createEnvelope(
    { write: (label, bytes) => write(base64, label, bytes), read: (text) => read(base64, text) },
    { decodeAll },
  );
}
