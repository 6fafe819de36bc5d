// Finds the BEGIN and END markers of RFC 7468, in one pass.

import { match, remove } from '../../platform/patterns.js';

export const DASHES = '-----';

export interface Marker {
  word: 'BEGIN' | 'END';
  /** `undefined` unless a space, a label and five dashes follow the word on its line. */
  label: string | undefined;
  start: number;
  labelStart: number;
  end: number;
  /** What stands before it on its line, back to any marker, without the blanks at the start. */
  lead: string;
  /** Whether no other marker is before it on its line. */
  isFirst: boolean;
  /** What stands before the first marker of its line. */
  lineLead: string;
}

/** A file that was joined from several may have a byte-order mark on any line. */
const INDENTATION = /^[ \t\v\f\ufeff\xef\xbb\xbf]+/;

export const isLineBreak = (character = '\n'): boolean => character === '\n' || character === '\r';

export function* findMarkers(text: string): Generator<Marker, undefined> {
  const pattern = /-----(BEGIN|END)\b(?: (.*?)-----)?/g;
  for (let from = 0, lineLead = ''; ;) {
    // The engine finds one character many times quicker than a pattern, and a body has no dash.
    const firstDash = text.indexOf('-', from);
    pattern.lastIndex = firstDash;
    const found = firstDash < 0 ? null : match(text, pattern);
    if (!found) return;
    const start = found.index;
    let leadStart = start;
    while (leadStart > from && !isLineBreak(text[leadStart - 1])) leadStart--;
    const lead = remove(text.slice(leadStart, start), INDENTATION);
    const isFirst = leadStart > from || from === 0;
    if (isFirst) lineLead = lead;
    const word = found[1] as Marker['word'];
    const labelStart = start + DASHES.length + word.length + 1;
    from = start + found[0].length;
    yield { word, label: found[2], start, labelStart, end: from, lead, isFirst, lineLead };
  }
}
