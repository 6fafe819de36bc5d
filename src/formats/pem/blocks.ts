// What a block is. docs/envelopes.md has the rule in words: a block is switched off by a comment
// sign, or is read, or is an error, and so is what is left of one.

import { Fault, shiftFault } from '../../core/fault.js';
import { match, matches } from '../../platform/patterns.js';
import { once } from '../../platform/self-test.js';
import { endsInSign, isSwitchedOff, startsAsComment } from './comments.js';
import { findMarker, isLineBreak, type Marker } from './markers.js';
import { enclosesData, hasBody, isInSentence, isRemnant } from './prose.js';

/** A marker that opens a block, and the next one, which should close it. */
export interface Span {
  begin: Marker;
  end: Marker | undefined;
}

/** A marker that lost a dash, a letter or its space, or whose dashes an editor made long ones. */
const DAMAGED_MARKER =
  /(?:-{3,9}|[\u2010-\u2015\x90-\x97]-{0,4})( ?BEGIN(?! SSH2)| ?END(?! SSH2)|[BEGIND]{2,5}\b|[Bb]egin ).{0,80}?(?:-{2,5}|[\u2010-\u2015\x90-\x97])/g;
const WIDE_MARKER = /-\0+-\0+(B\0+E\0+G|E\0+N\0+D)/;

const DAMAGED_HINT =
  'found a damaged marker, which may have lost its white space or a character; ' +
  'it needs five dashes, BEGIN or END, a space, a label and five dashes';

/** The fault of a block in `gap`, which has no marker that could be read. */
function findHiddenBlock(gap: string): Fault | undefined {
  const wide = match(gap, WIDE_MARKER);
  if (wide) return new Fault('symbol', wide.index, 'found PEM in UTF-16; convert it to UTF-8');
  DAMAGED_MARKER.lastIndex = 0;
  for (let from = 0, found = match(gap, DAMAGED_MARKER); found;) {
    const [start, end] = [found.index, found.index + found[0].length];
    const marker = { word: matches(found[1]!, /[GI]/i) ? 'BEGIN' : 'END', start, end } as const;
    found = match(gap, DAMAGED_MARKER);
    const limit = marker.word === 'BEGIN' ? (found?.index ?? gap.length) : from;
    const isSmallBlock =
      marker.word === 'BEGIN' &&
      matches(gap.slice(end, end + 100), /^\s*([\w+/=]+\s*)?-{3,5}(EN|ED|ND)/) &&
      !isInSentence(gap, marker);
    if ((isSmallBlock || hasBody(gap, marker, limit)) && !endsInSign(gap.slice(from, start))) {
      return new Fault('symbol', start, DAMAGED_HINT);
    }
    from = end;
  }
  return undefined;
}

/** What stands just before a value in source code, JSON, YAML, XML or a shell. */
const VALUE_LEAD = /(["'`=:([,]|\S>|\*\/)$/;

function isInDoubt(begin: Marker): boolean {
  if (!begin.isFirst || begin.lead === '') return false;
  const isAfterComment = startsAsComment(begin) && matches(begin.lead, /^\S+\s.*\s$|^\W+\s/);
  return isAfterComment || !matches(begin.lead.trimEnd().slice(-2), VALUE_LEAD);
}

/** OpenSSL reads the blocks that start a line, so people switch one off by putting anything before it. */
function doubtFault(text: string, spans: Span[]): Fault | undefined {
  const doubtful = spans.find(({ begin }) => begin.word === 'BEGIN' && isInDoubt(begin));
  if (!doubtful || !spans.some(({ begin }) => isLineBreak(text[begin.start - 1]))) return undefined;
  const hint =
    'found text before BEGIN, which makes OpenSSL skip this block; ' +
    'remove the text to read it, or put "#" just before BEGIN to skip it';
  return new Fault('symbol', doubtful.begin.start, hint);
}

/** The blocks to read, and any fault that lies outside them. A remnant is the last of `spans`. */
export function findSpans(text: string): { spans: Span[]; fault: Fault | undefined } {
  const isOneLine = once(() => !matches(text.trim(), /[\r\n]/));
  const spans: Span[] = [];
  let fault: Fault | undefined;
  let from = 0;
  function skipTo(end: number): void {
    const hidden = end - from > 2 && !fault && findHiddenBlock(text.slice(from, end));
    if (hidden) fault = shiftFault(hidden, from);
  }

  let begin = findMarker(text);
  while (begin) {
    skipTo(begin.start);
    const end = findMarker(text, begin);
    const limit = begin.word === 'BEGIN' ? (end?.start ?? text.length) : from;
    from = begin.end;
    let takesEnd = false;
    if (begin.word === 'BEGIN' && end?.word === 'END') {
      const isOff = isSwitchedOff(begin, end, isOneLine);
      const isBlock = !isOff && enclosesData(text, begin, end);
      if (isBlock) spans.push({ begin, end });
      // An END line of its own is not explained by prose that speaks of BEGIN.
      takesEnd = isOff || isBlock || end.lead !== '';
      if (takesEnd && !isBlock) skipTo(end.start);
      if (takesEnd) from = end.end;
    } else if (!endsInSign(begin.lead) && isRemnant(text, begin, limit)) {
      return { spans: [...spans, { begin, end }], fault };
    }
    begin = takesEnd ? findMarker(text, end) : end;
  }
  skipTo(text.length);
  return { spans, fault: fault ?? doubtFault(text, spans) };
}
