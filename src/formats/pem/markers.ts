// Finds the BEGIN and END markers of RFC 7468, whole or damaged.

import { match, matches, remove } from '../../platform/patterns.js';

export interface Marker {
  word: 'BEGIN' | 'END';
  /** `undefined` if the marker is damaged. */
  label: string | undefined;
  start: number;
  end: number;
  /** What stands before it on its line, back to any marker, without indentation. */
  lead: string;
  isFirstInLine: boolean;
  isInComment: boolean;
}

/** A marker with a whole start; one that lost a dash, a letter or its space; one with long dashes. */
const MARKER =
  /-----(BEGIN|END) (.*?)(-{2,5})|-(?: ?-){2,4}(?! \w+ SSH2) ?(?:BEGIN|END|(?:[Bb]egin|[BEGIN]{4}|[END]{2})\b)(?:.*?-{2,5})?|[\u2010-\u2015\x90-\x97]-{0,4} ?(?:BEGIN|END)/g;

/** A file that was joined from several may have a byte-order mark on any line. */
const INDENTATION = /^[ \t\v\f\ufeff\xef\xbb\xbf]+/;
const LINE_COMMENT = /^(#|\/\/|;|--\s|rem\s)/i;

export const isLineBreak = (character = '\n'): boolean => character === '\n' || character === '\r';

/** The first marker of `text`, or the first after `previous`. */
export function findMarker(text: string, previous?: Marker): Marker | undefined {
  const from = previous?.end ?? 0;
  // A runtime finds one character many times quicker than a pattern, and a body has no dash.
  const dash = previous?.word === 'BEGIN' ? text.indexOf('-', from) : from;
  MARKER.lastIndex = dash > 0 && text[dash + '-----'.length] === 'E' ? dash : from;
  const found = text.length - from > 2 && match(text, MARKER);
  if (!found) return undefined;
  const [start, end] = [found.index, MARKER.lastIndex];
  const isEnd = found[1] ? found[1] === 'END' : matches(found[0], /^\W*[END]{2}/);
  const label = found[3] === '-----' ? found[2] : undefined;
  let leadStart = start;
  while (leadStart > from && !isLineBreak(text[leadStart - 1])) leadStart--;
  const lead = leadStart < start ? remove(text.slice(leadStart, start), INDENTATION) : '';
  const isFirstInLine = !previous || leadStart > from;
  const isInComment = isFirstInLine ? matches(lead, LINE_COMMENT) : previous.isInComment;
  return { word: isEnd ? 'END' : 'BEGIN', label, start, end, lead, isFirstInLine, isInComment };
}
