// What a block is. docs/envelopes.md has these rules in words.

import { Fault } from '../../core/fault.js';
import { matches, split } from '../../platform/patterns.js';
import { findMarkers, isLineBreak, type Marker } from './markers.js';

/** A marker that opens a block, and the next one, which should close it. */
export interface Span {
  begin: Marker;
  end: Marker | undefined;
}

const COMMENT_START = /^(#|\/[/*]|;|-{2}\s|<!-{2}|rem\s)/i;
const COMMENT_SIGN_LAST = /(#|(^|\s)\/\/)$/;

/** What stands just before a value in source code, JSON, YAML, XML or a shell. */
const VALUE_LEAD = /(["'`=:([,]|\w>)$/;

/** No word is this long, and hardly any line of a block is shorter. */
const LONG_RUN = /[\w+/]{32}/;

/** Text between two markers of prose is a few words. */
const LONGEST_MENTION = 400;

/** The end of a lead, where a pattern that looks for its last characters takes no time. */
const tailOf = (lead: string): string => lead.trimEnd().slice(-8);

function isCommentedOut({ lead, lineLead }: Marker, isOneLine: boolean): boolean {
  if (matches(tailOf(lead), COMMENT_SIGN_LAST)) return true;
  // Where every line break became a space, a comment no longer shows where it ends.
  if (isOneLine && (lead === '' || lead.endsWith(' '))) return matches(lead, /^(;|--) $/);
  return matches(lineLead, COMMENT_START);
}

function endsLine(text: string, { end }: Marker): boolean {
  let at = end;
  while (text[at] === ' ' || text[at] === '\t') at++;
  return isLineBreak(text[at]);
}

const hasOwnLine = (text: string, marker: Marker): boolean =>
  marker.isFirst && marker.lead === '' && endsLine(text, marker);

/** Letters of one case, or with a capital first, and any punctuation around and between. */
function isWord(token: string): boolean {
  const parts = split(token, /[^a-z\d]+/i);
  return parts.every((part) => matches(part, /^([A-Z]?[a-z]*|[A-Z]*)\d*$/));
}

/** Whether the two stand in their lines as those of a block do, whatever lies between. */
function isLaidOutAsBlock(text: string, begin: Marker, end: Marker): boolean {
  const [opensBody, closesBody] = [endsLine(text, begin), end.lead === ''];
  const isBroken = begin.label === undefined || end.label === undefined;
  return isBroken ? begin.lead === '' || opensBody || closesBody : opensBody && closesBody;
}

/** Whether both start a line, or one has a line to itself. */
const standApart = (text: string, begin: Marker, end: Marker): boolean =>
  (begin.lead === '' && end.lead === '') || hasOwnLine(text, begin) || hasOwnLine(text, end);

function couldBeData(body: string, tokens: string[]): boolean {
  const touchesMarker = matches(body, /^\S|\S$/);
  return matches(touchesMarker ? tokens.join('') : body.trim(), /^(([\w+/]{4})*|[^a-z.]*)$|=/);
}

/** Whether the two are only spoken of, with words between them. */
function isMention(text: string, begin: Marker, end: Marker): boolean {
  if (end.start - begin.end > LONGEST_MENTION) return false;
  const body = text.slice(begin.end, end.start);
  if (isLaidOutAsBlock(text, begin, end) || matches(body, LONG_RUN)) return false;
  const tokens = split(body, /\s+/).filter((token) => token !== '');
  const words = tokens.filter(isWord);
  const after = text.slice(end.end, end.end + 3);
  const isInSentence =
    matches(begin.lead.slice(-2), /[a-z] /i) || matches(after, /^(,? [a-z]|\.)/i);
  if (isInSentence) return words.length * 2 >= tokens.length;
  // Outside a sentence, a block of a few bytes can look like words, the more so if it is damaged.
  if (standApart(text, begin, end) || couldBeData(body, tokens)) return false;
  return words.length === tokens.length;
}

function pair(text: string): Span[] {
  const markers = findMarkers(text);
  const take = (): Marker | undefined => markers.next().value;
  let begin = take();
  const isOneLine = begin !== undefined && !matches(text.trim(), /[\r\n]/);
  const spans: Span[] = [];
  while (begin) {
    const end = take();
    let takesEnd = false;
    const isPaired = begin.word === 'BEGIN' && end?.word === 'END';
    if (isCommentedOut(begin, isOneLine)) {
      // An END line of its own is not explained by a comment that only speaks of BEGIN.
      takesEnd = isPaired && (endsLine(text, begin) || end.lead !== '');
    } else if (isPaired) {
      if (!isMention(text, begin, end)) spans.push({ begin, end });
      takesEnd = true;
    } else if (begin.lead === '') {
      // A lone marker in the middle of a line is prose. One that starts a line is damage.
      return [...spans, { begin, end }];
    }
    begin = takesEnd ? take() : end;
  }
  return spans;
}

/** OpenSSL reads the blocks that start a line, so people switch one off by putting anything before it. */
function doubtFault(text: string, spans: Span[]): Fault | undefined {
  if (!spans.some(({ begin }) => isLineBreak(text[begin.start - 1]))) return undefined;
  const doubtful = spans.find(
    ({ begin }) => begin.isFirst && begin.lead !== '' && !matches(tailOf(begin.lead), VALUE_LEAD),
  );
  const hint =
    'found text before BEGIN, which makes OpenSSL skip this block; ' +
    'remove the text to read it, or start the line with "#" to skip it';
  return doubtful && new Fault('symbol', doubtful.begin.start, hint);
}

export function findSpans(text: string): Span[] | Fault {
  const spans = pair(text);
  return doubtFault(text, spans) ?? spans;
}
