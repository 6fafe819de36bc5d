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

/** A marker may have lost dashes, a letter or its space, or an editor made its dashes long ones. */
const MARKER =
  /-(?: ?-){2,4}(?! \w+ SSH2) ?(BEGIN|END|([Bb]egin|[BEGIN]{4})\b|[END]{2}\b)(?:(.*?)-{2,5})?|[\u2010-\u2015\x90-\x97]-{0,4} ?(BEGIN|END)/g;

/** A file that was joined from several may have a byte-order mark on any line. */
const INDENTATION = /^[ \t\v\f\ufeff\xef\xbb\xbf]+/;
const LINE_COMMENT = /^(#|\/\/|;|--\s|rem\s)/i;

export const isLineBreak = (character = '\n'): boolean => character === '\n' || character === '\r';

/** The first marker of `text`, or the first after `previous`. */
export function findMarker(text: string, previous?: Marker): Marker | undefined {
  const from = previous?.end ?? 0;
  // A runtime finds one character many times quicker than a pattern, and a body has no dash.
  const dash = previous?.word === 'BEGIN' ? text.indexOf('-', from) : -1;
  MARKER.lastIndex = dash > 0 && text.startsWith('\n-----END', dash - 1) ? dash : from;
  const found = match(text, MARKER);
  if (!found) return undefined;
  const [start, end, name] = [found.index, MARKER.lastIndex, found[3]?.slice(1)];
  const word = (found[1] ?? found[4]) === 'BEGIN' || found[2] ? 'BEGIN' : 'END';
  const label = found[0] === `-----${word} ${name ?? ''}-----` ? name : undefined;
  let leadStart = start;
  while (leadStart > from && !isLineBreak(text[leadStart - 1])) leadStart--;
  const lead = leadStart < start ? remove(text.slice(leadStart, start), INDENTATION) : '';
  const isFirstInLine = !previous || leadStart > from;
  const isInComment = isFirstInLine ? matches(lead, LINE_COMMENT) : previous.isInComment;
  return { word, label, start, end, lead, isFirstInLine, isInComment };
}
