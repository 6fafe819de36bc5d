// Finds the BEGIN and END lines of RFC 7468. Each search goes on where the last one ended.

export const DASHES = '-----';

export interface Marker {
  word: 'BEGIN' | 'END';
  /** `undefined` unless a space, a label and five dashes follow the word on its line. */
  label: string | undefined;
  start: number;
  labelStart: number;
  end: number;
  /** Whether only blanks stand before it, back to a line break or the marker before. */
  startsLine: boolean;
}

/** A file that was joined from several may have a byte-order mark on any line. */
const BLANKS = ' \t\v\f\ufeff\xef\xbb\xbf';

function startsLine(text: string, start: number, from: number): boolean {
  let at = start;
  while (at > from && BLANKS.includes(text[at - 1]!)) at--;
  return at === from || '\r\n'.includes(text[at - 1]!);
}

const MARKER = /-----(BEGIN|END)\b(?: (.*?)-----)?/g;

export function findMarker(text: string, from: number): Marker | undefined {
  // The engine finds one character many times quicker than a pattern, and a body has no dash.
  const firstDash = text.indexOf('-', from);
  if (firstDash < 0) return undefined;
  MARKER.lastIndex = firstDash;
  const match = MARKER.exec(text);
  if (!match) return undefined;
  const word = match[1] as Marker['word'];
  const start = match.index;
  return {
    word,
    label: match[2],
    start,
    labelStart: start + DASHES.length + word.length + 1,
    end: start + match[0].length,
    startsLine: startsLine(text, start, from),
  };
}
