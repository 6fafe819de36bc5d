// Decodes chunks with any codec: block by block, behind a prefix, or as one value at the end.

import type { Bytes, Text } from '../arguments.js';
import { coreBehind } from '../codec/create.js';
import type { Codec } from '../codec/types.js';
import { coreOf } from '../codec/user-codec.js';
import { Fault, shiftFault } from '../fault.js';
import { asString, prefixFault } from '../text/text.js';
import { streamFormat } from './format.js';
import { symbolCounter, textLimit } from './limits.js';

/** A fault may be of another copy of the package, so `instanceof` cannot tell it. */
export type ReadChunk = (text: Text, isLast: boolean) => Bytes | Fault;

export const isFault = (outcome: object): outcome is Fault => 'toError' in outcome;

function prefixReader(prefixes: string[], read: ReadChunk): ReadChunk {
  /** The text so far, until it shows which prefix it has. */
  let start = '';
  let found: string | undefined;

  function readBody(body: Text, isLast: boolean): Bytes | Fault {
    const outcome = read(body, isLast);
    return isFault(outcome) && found ? shiftFault(outcome, found.length) : outcome;
  }

  return (chunk, isLast) => {
    if (found !== undefined) return readBody(chunk, isLast);
    const text = start + asString(chunk);
    const prefix = prefixes.find(
      (one) => text.startsWith(one) || (!isLast && one.startsWith(text)),
    );
    if (prefix === undefined) return prefixFault(text, prefixes[0]!)!;
    start = text.length < prefix.length ? text : '';
    if (text.length < prefix.length) return new Uint8Array(0);
    found = prefix;
    return readBody(text.slice(prefix.length), isLast);
  };
}

function wholeReader(codec: Codec): ReadChunk {
  const core = coreOf(codec);
  const limit = textLimit(codec);
  const countSymbols = symbolCounter(limit.innermost);
  const pieces: string[] = [];
  let symbols = 0;
  return (chunk, isLast) => {
    const piece = asString(chunk);
    pieces.push(piece);
    if (limit.length < Infinity) symbols += countSymbols(piece);
    if (!isLast && symbols <= limit.length) return new Uint8Array(0);
    // Past the limit, this gives the codec's own fault.
    const whole = pieces.splice(0).join('');
    const outcome = core.decode(whole, false);
    if (isLast || isFault(outcome)) return outcome;
    limit.length = Infinity;
    pieces.push(whole);
    return new Uint8Array(0);
  };
}

export function openReader(codec: Codec): ReadChunk {
  const reader = streamFormat(codec, 'decode')?.openReader();
  if (reader) return (text, isLast) => reader.decode(text, isLast);
  const layer = coreBehind(codec, 'decode')?.layer;
  if (layer?.prefixes) return prefixReader(layer.prefixes, openReader(layer.codec));
  return wholeReader(codec);
}
