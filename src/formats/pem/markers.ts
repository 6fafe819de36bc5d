// Finds the BEGIN and END markers of RFC 7468, in one pass.

import { matches, remove } from '../../platform/patterns.js';

export const DASHES = '-----';

export interface Marker {
  word: 'BEGIN' | 'END';
  /** `undefined` unless a space, a label and five dashes follow the word on its line. */
  label: string | undefined;
  start: number;
  end: number;
  /** What stands before it on its line, back to any marker, without the blanks at the start. */
  lead: string;
  /** Whether no other marker is before it on its line. */
  isFirst: boolean;
  /** What stands before the first marker of its line. */
  lineLead: string;
}

const [LINE_FEED, RETURN, DASH] = [10, 13, 45];

/** A file that was joined from several may have a byte-order mark on any line. */
const INDENTATION = /^[ \t\v\f\ufeff\xef\xbb\xbf]+/;

export const isLineBreak = (character = '\n'): boolean => character === '\n' || character === '\r';

export const labelStart = ({ start, word }: Marker): number =>
  start + DASHES.length + word.length + 1;

function skipDashes(text: string, start: number, most = Infinity): number {
  let at = start;
  while (at - start < most && at < text.length && text.charCodeAt(at) === DASH) at++;
  return at;
}

/** The marker's word that stands at `at`, unless a longer word starts with it. */
function wordAt(text: string, at: number): Marker['word'] | undefined {
  const word = text[at] === 'B' ? 'BEGIN' : 'END';
  if (!text.startsWith(word, at)) return undefined;
  const next = text[at + word.length] ?? ' ';
  return next === ' ' || !matches(next, /\w/) ? word : undefined;
}

/** No label has two dashes in a row, so a marker that lost one never takes those of the next. */
function findLabelEnd(text: string, start: number): number {
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === LINE_FEED || code === RETURN) return at;
    if (code === DASH && text.charCodeAt(at + 1) === DASH) return at;
  }
  return text.length;
}

function readMarker(text: string, start: number, word: Marker['word'], previous?: Marker): Marker {
  const from = previous?.end ?? 0;
  let leadStart = start;
  while (leadStart > from && !isLineBreak(text[leadStart - 1])) leadStart--;
  const lead = leadStart < start ? remove(text.slice(leadStart, start), INDENTATION) : '';
  const isFirst = !previous || leadStart > from;
  const lineLead = isFirst ? lead : previous.lineLead;
  const wordEnd = start + DASHES.length + word.length;
  const marker: Marker = { word, label: undefined, start, end: wordEnd, lead, isFirst, lineLead };
  if (text[wordEnd] !== ' ') return marker;
  const labelEnd = findLabelEnd(text, wordEnd);
  marker.end = skipDashes(text, labelEnd, DASHES.length);
  if (marker.end - labelEnd < DASHES.length) return marker;
  const next = marker.end < text.length && wordAt(text, marker.end);
  // With a word and a space after them, the dashes are the next marker's.
  if (next && text[marker.end + next.length] === ' ') marker.end = labelEnd;
  else marker.label = text.slice(wordEnd + 1, labelEnd);
  return marker;
}

/** The first marker of `text`, or the first after `previous`. */
export function findMarker(text: string, previous?: Marker): Marker | undefined {
  // A runtime finds one character many times quicker than a pattern, and a body has no dash.
  for (let at = text.indexOf('-', previous?.end ?? 0); at >= 0;) {
    const after = skipDashes(text, at);
    const word = after - at >= DASHES.length && wordAt(text, after);
    if (word) return readMarker(text, after - DASHES.length, word, previous);
    at = text.indexOf('-', after);
  }
  return undefined;
}
