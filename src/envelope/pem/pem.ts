import { toText } from '../../arguments/input.js';
import type { TextLike } from '../../arguments/types.js';
import { defineEnvelope, quote, type Envelope, type Labelled } from '../../codec/envelope.js';
import { coreOf } from '../../codec/foreign.js';
import type { Codec } from '../../codec/types.js';
import { Fault, orThrow } from '../../errors/fault.js';
import { asString } from '../../text/text.js';
import { DASHES, findMarker, type Marker } from './markers.js';

/** The type of `PEM`. */
export interface Pem extends Envelope {
  /**
   * Every block, in order; none for a text that has none.
   * @throws {DecodeError} if any block is damaged.
   */
  decodeAll(text: TextLike): Labelled[];
}

const LABEL_RULE = 'a PEM label is printable ASCII, with single spaces or hyphens between words';

/** The index of the first character that breaks the rule, or -1. */
const findBadInLabel = (label: string): number => label.search(/[^ -~]|^[ -]|[ -]([ -]|$)/);

function write(base64: Codec, label: string, bytes: Uint8Array): string {
  if (findBadInLabel(label) >= 0) throw new RangeError(`${LABEL_RULE}, unlike ${quote(label)}`);
  const line = (word: string): string => `${DASHES}${word} ${label}${DASHES}\n`;
  return line('BEGIN') + base64.encode(bytes) + line('END');
}

function readLabel({ word, label, start, labelStart }: Marker): string | Fault {
  if (label === undefined) {
    return new Fault('symbol', start, `expected a space, a label and five dashes after ${word}`);
  }
  const bad = findBadInLabel(label);
  return bad < 0 ? label : new Fault('symbol', labelStart + bad, LABEL_RULE);
}

function headerFault(body: string): Fault | undefined {
  const start = body.search(/\S/);
  const name = /^[\w-]{1,64}(?=:)/.exec(body.slice(start))?.[0];
  if (name === undefined) return undefined;
  return new Fault('symbol', start, `found the header ${name}, and RFC 7468 allows no headers`);
}

function endFault(text: string, label: string, end: Marker | undefined): Fault | undefined {
  if (end?.word !== 'END') {
    const position = end?.start ?? text.length;
    return new Fault('length', position, `the END line of ${quote(label)} is missing`);
  }
  const endLabel = readLabel(end);
  if (endLabel instanceof Fault) return endLabel;
  if (endLabel === label) return undefined;
  const hint = `the END line has the label ${quote(endLabel)}, not ${quote(label)}`;
  return new Fault('symbol', end.labelStart, hint);
}

function readBlock(
  base64: Codec,
  text: string,
  begin: Marker,
  end: Marker | undefined,
): Labelled | Fault {
  if (begin.word === 'END') {
    return new Fault('symbol', begin.start, 'found an END line without a BEGIN line');
  }
  const label = readLabel(begin);
  if (label instanceof Fault) return label;
  const fault = endFault(text, label, end);
  if (fault) return fault;
  const body = text.slice(begin.end, end!.start);
  const bytes = coreOf(base64).decode(body, false);
  return bytes instanceof Fault ? (headerFault(body) ?? bytes).after(begin.end) : { label, bytes };
}

interface Block {
  start: number;
  contents: Labelled;
}

export function readBlocks(base64: Codec, text: string): Block[] | Fault {
  const blocks: Block[] = [];
  let marker = findMarker(text, 0);
  while (marker) {
    const next = findMarker(text, marker.end);
    const isPaired = marker.word === 'BEGIN' && next?.word === 'END';
    // A lone marker in the middle of a line is prose that mentions one.
    if (!isPaired && !marker.startsLine) {
      marker = next;
      continue;
    }
    const contents = readBlock(base64, text, marker, next);
    if (contents instanceof Fault) return contents;
    blocks.push({ start: marker.start, contents });
    marker = findMarker(text, next!.end);
  }
  return blocks;
}

function read(base64: Codec, text: string): Labelled | Fault {
  const blocks = readBlocks(base64, text);
  if (blocks instanceof Fault) return blocks;
  const [first, second] = blocks;
  if (!first) return new Fault('length', text.length, 'found no BEGIN line');
  if (!second) return first.contents;
  return new Fault('length', second.start, `found ${blocks.length} blocks; use PEM.decodeAll`);
}

/** `base64` is the codec of a block's body. */
export function definePem(base64: Codec): Pem {
  const decodeAll = (text: TextLike): Labelled[] =>
    orThrow(readBlocks(base64, asString(toText(text)))).map(({ contents }) => contents);
  return defineEnvelope(
    { write: (label, bytes) => write(base64, label, bytes), read: (text) => read(base64, text) },
    { decodeAll },
  );
}
