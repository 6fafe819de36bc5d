// Tells a marker that has data beside it from one that is only spoken of.

import { match, matches, replace, split } from '../../platform/patterns.js';
import { DASHES, isLineBreak, type Marker } from './markers.js';

type Place = Pick<Marker, 'word' | 'start' | 'end'>;

/** The symbols of a real body, which are also those of a full line. */
const BODY_LENGTH = 64;

/** This many characters hold a full line, even behind the headers of an encrypted key. */
const REACH = 256;

/** A word or a path, read in either direction. */
const WORD = /^([A-Z]?[a-z/]{1,24}|[a-z]{1,24}[A-Z])$/;

/** A run of symbols as long as a full line. A digest in hex has that length too. */
const isFullLine = (run: string): boolean =>
  run.length >= BODY_LENGTH && run.length < BODY_LENGTH + 4 && !matches(run, /^[\da-f]+$/i);

/** The text from a marker towards `limit`, on the side of its body, with `\n` as a line break. */
function sideOf(text: string, { word, start, end }: Place, limit: number): string {
  const isBegin = word === 'BEGIN';
  const near = isBegin
    ? text.slice(end, Math.min(limit, end + REACH))
    : text.slice(Math.max(limit, start - REACH), start);
  const side = near.includes('\\') ? replace(near, /\\+[nr]?/g, () => '\n') : near;
  return isBegin ? side : side.split('').reverse().join('');
}

/** Whether a real body starts at a marker, or a full line of one is near it. */
export function hasBody(text: string, marker: Place, limit: number): boolean {
  if (Math.abs(limit - (marker.word === 'BEGIN' ? marker.end : marker.start)) < BODY_LENGTH) {
    return false;
  }
  const runs = split(sideOf(text, marker, limit), /[^a-z\d+/=]+/i).filter((run) => run !== '');
  if (runs.some(isFullLine)) return true;
  let [symbols, inWords] = [0, 0];
  for (const run of runs.slice(0, 5)) {
    symbols += run.length;
    if (matches(run, WORD)) inWords += run.length;
    if (symbols >= BODY_LENGTH) return inWords <= 8;
  }
  return false;
}

/** Whether a sentence leads up to a BEGIN, or goes on after an END. */
export function isInSentence(text: string, { word, start, end }: Place): boolean {
  return word === 'BEGIN'
    ? matches(text.slice(Math.max(0, start - 2), start), /[a-z] /i)
    : matches(text.slice(end, end + 3), /^(,? [a-z]|\.)/i);
}

/** Whether the line beside a marker, which has its own to itself on that side, is just symbols. */
const NEXT_LINE = /^[ \t]*[\r\n]\s*([\w+/=]+)[ \t]*[\r\n]/;

/**
 * Whether a marker without a partner is what is left of a block. Less than a real body counts too,
 * if it fills the next line or runs up to dashes or to the edge of the text, and is not words.
 */
export function isRemnant(text: string, marker: Marker, limit: number): boolean {
  if (hasBody(text, marker, limit)) return true;
  const startsLine = marker.isFirst && marker.lead === '';
  if (marker.label === undefined && !startsLine) return false;
  const side = sideOf(text, marker, limit) + (limit === 0 || limit === text.length ? DASHES : '');
  const dashes = side.indexOf('---');
  const piece = match(side, NEXT_LINE)?.[1] ?? (dashes < 0 ? side : side.slice(0, dashes)).trim();
  if (matches(piece, /[^\w+/=\s]/)) return false;
  const runs = split(piece, /\s+/).filter((run) => run !== '');
  if (!runs.every((run) => matches(run, WORD))) return runs.length <= 2;
  return runs.length < 2 && (startsLine || dashes >= 0) && !isInSentence(text, marker);
}

function endsLine(text: string, { end }: Marker): boolean {
  let at = end;
  while (text[at] === ' ' || text[at] === '\t') at++;
  return isLineBreak(text[at]);
}

/** Whether most of the start of `body` is words, as opposed to symbols in mixed case. */
function isWords(body: string): boolean {
  const tokens = split(body.slice(0, REACH), /\s+/);
  const data = tokens.filter((token) =>
    matches(token, /[a-z\d][A-Z]|[A-Z\d]{2}[a-z]|\w[+=]|\+\/|\w{24}/),
  );
  return data.join('').length * 2 <= tokens.join('').length;
}

/** Whether a BEGIN and the END after it are those of a block, whole or damaged. */
export function enclosesData(text: string, begin: Marker, end: Marker): boolean {
  const opens = endsLine(text, begin);
  const closes = end.isFirst && (end.lead === '' || matches(end.lead, /^-+$/));
  if (opens && closes) return true;
  const body = text.slice(begin.end, end.start);
  const isSpokenOf = isInSentence(text, begin);
  // Words such as "below" would pass for the first symbols of the lines under them.
  if (isSpokenOf && closes && matches(body, /^(,? [a-z]+[\s,.]|\.)/)) return false;
  if (hasBody(text, begin, end.start) || hasBody(text, end, begin.end)) return true;
  if (matches(body, /\.{3}|…/)) return false;
  if (!isWords(body)) return true;
  if (isSpokenOf || isInSentence(text, end)) return false;
  // Outside a sentence, a block of a few bytes may look like words.
  if (begin.lead === '' && (opens || closes)) return true;
  const runs = split(body.slice(0, REACH), /\s|\\[nr]/);
  return matches(body, /^[\w+/]/) || runs.every((run) => matches(run, /^([\w+/=]{4})*$/));
}
