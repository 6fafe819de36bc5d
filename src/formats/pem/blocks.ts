// The rule in docs/envelopes.md: a body beside a marker is switched off, is read, or is an error.

import { Fault } from '../../core/fault.js';
import { match, matches, remove, replace, split } from '../../platform/patterns.js';
import { once } from '../../platform/self-test.js';
import { findMarker, isLineBreak, type Marker } from './markers.js';

/** A BEGIN and its END; or what is left of a block, and any marker after it. */
export type Span = [first: Marker, next?: Marker | undefined];

// SES refuses a source that has the start of an HTML comment written out.
const SIGN_AS_LAST_WORD = /((^|[\s"'`>;])(#+|\/{2,}|\/\*+)|(^|\s)(;+|--\s|rem\s)|<!-{2})\s*$/i;
const LAST_BEGIN = /^-----BEGIN( [A-Z\d ]*-*)?[\r\n]*$/;

/** This many characters hold a full line of a body, even behind the headers of an encrypted key. */
const REACH = 256;

function isSwitchedOff(first: Marker, end: Marker | undefined, isOneLine: () => boolean): boolean {
  if (first.lead === '' && !first.isInComment) return false;
  // Only the end of the lead is searched, which keeps the time linear.
  const tail = first.lead.slice(Math.max(0, first.lead.trimEnd().length - 16));
  if (matches(tail, SIGN_AS_LAST_WORD)) return true;
  if (!first.isInComment || !end?.isInComment || first.label === undefined) return false;
  // Where every line break became a space, a comment no longer shows where it ends.
  return !(matches(tail, /(^| )-*$/) && isOneLine());
}

/** The text on the side of a marker's body, read away from the marker, with escapes as line breaks. */
function sideOf(text: string, { word, start, end }: Marker, from: number, to: number): string {
  const unescape = (near: string): string => replace(near, /\\+[nr]?/g, () => '\n');
  if (word === 'BEGIN') return unescape(text.slice(end, Math.min(to, end + REACH)));
  return [...unescape(text.slice(Math.max(from, start - REACH), start))].reverse().join('');
}

/** Whether a marker has two words of lower-case letters on its `side`, or one on each side. */
function isAmongWords(text: string, { word, lead, end }: Marker, side: string): boolean {
  if (matches(side, /\s[a-z]+ [a-z]{2,}[A-Z]?\b/)) return true;
  const outside = word === 'BEGIN' ? lead.slice(-2) : text.slice(end, end + 3);
  return matches(outside, /^[A-Za-z] $|^,? [a-z]/) && matches(side, /^ [a-z]+( |[A-Z]?(?!.))/);
}

/** Whether the text between `from` and `to` has a body beside a single marker, or inside a pair. */
function hasBody(text: string, markers: Marker[], from: number, to: number): boolean {
  const isProse = (one: Marker): boolean => isAmongWords(text, one, sideOf(text, one, from, to));
  return markers.some((marker) => {
    const [own, side] = [text.slice(marker.start, marker.end), sideOf(text, marker, from, to)];
    // A marker that lost its last dashes has taken in the body, up to those of the next.
    const runs = split(own + side, / [a-z]+ /).map((run) => remove(run, /\s/g));
    if (runs.some((run) => matches(run, /[a-z\d+/%]{64}/i))) return true;
    // A file that ends in a BEGIN line was cut before the body.
    if (marker.lead === '' && to === text.length && matches(own + side, LAST_BEGIN)) return true;
    // A shorter body counts only beside a marker that is all but whole.
    if (!matches(own, /^-{4,5}[A-Z].*--$/)) return false;
    if (matches(side, /^[ \t]*[\r\n]\s*([\w+/=-]+[ \t]*([\r\n]|$)|(\S.*)?---)/)) return true;
    if (markers.some(isProse) || matches(side, /^ \S{0,3} $/)) return false;
    const invalid = remove(side, /[\w+/=\s-]/g).length;
    return markers.length === 2 ? invalid <= 1 : invalid === 0 && side.trim() !== '';
  });
}

/** A BEGIN that ends its line and an END that starts its own make a block of whatever is between. */
function enclosesBody(text: string, begin: Marker, end: Marker): boolean {
  let at = begin.end;
  while (text[at] === ' ' || text[at] === '\t') at++;
  if (isLineBreak(text[at]) && end.lead === '' && begin.label !== undefined) return true;
  return hasBody(text, [begin, end], begin.end, end.start);
}

/** Whether a whole END lost its BEGIN, as the one before it has a damaged start or is in prose. */
function lacksBegin(text: string, begin: Marker, end: Marker): boolean {
  if (!begin.label && !text.startsWith('-----BEGIN', begin.start)) return end.label !== undefined;
  if (begin.lead === '' || end.lead !== '' || isLineBreak(text[begin.end])) return false;
  return isAmongWords(text, begin, sideOf(text, begin, begin.end, end.start));
}

function hasTextBefore({ word, lead, isFirstInLine, isInComment }: Marker): boolean {
  if (word === 'END' || !isFirstInLine || lead === '') return false;
  const opensValue = matches(lead.trimEnd().slice(-2), /(["'`=:([,]|\S>|\*\/)$/);
  return !opensValue || (isInComment && matches(lead, /^(\W+|rem)\s/i));
}

/** OpenSSL reads the blocks that start a line, so people switch one off by putting anything before it. */
function doubtFault(text: string, spans: Span[]): Fault | undefined {
  const hasOrdinary = spans.some((span) => isLineBreak(text[span[0].start - 1]));
  const doubtful = hasOrdinary && spans.find((span) => hasTextBefore(span[0]));
  if (!doubtful) return undefined;
  const hint =
    'found text before BEGIN, which makes OpenSSL skip this block; ' +
    'remove the text to read it, or put "#" just before BEGIN to skip it';
  return new Fault('symbol', doubtful[0].start, hint);
}

/** The blocks to read. Only the last may be what is left of one. */
export function findSpans(text: string): Span[] | Fault {
  const wide = text.includes('\0') && match(text, /-\0+-\0+(B\0+E\0+G|E\0+N\0+D)/);
  if (wide) return new Fault('symbol', wide.index, 'found PEM in UTF-16; convert it to UTF-8');
  const isOneLine = once(() => !matches(text.trim(), /[\r\n]/));
  const spans: Span[] = [];
  for (let from = 0, first = findMarker(text); first;) {
    const next = findMarker(text, first);
    const end = first.word === 'BEGIN' && next?.word === 'END' ? next : undefined;
    const isOn = !isSwitchedOff(first, end, isOneLine);
    if (isOn && end && enclosesBody(text, first, end)) {
      spans.push(lacksBegin(text, first, end) ? [end] : [first, end]);
    } else if (isOn && !end && hasBody(text, [first], from, next?.start ?? text.length)) {
      return [...spans, [first, next]];
    }
    from = (end ?? first).end;
    first = end ? findMarker(text, end) : next;
  }
  return doubtFault(text, spans) ?? spans;
}
