// A text that a person pasted or saved, whose white space may be no part of it.

import { matches, split } from '../../platform/patterns.js';
import { rankReadings } from './detect.js';
import { CERTAIN, likeliestFirst, type RankedReading } from './reading.js';

/** `trim` would also take characters past ASCII, which no format skips. */
const isBlank = (character: string): boolean => ' \t\n\v\f\r'.includes(character);

export function trimBlanks(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && isBlank(text[start]!)) start++;
  while (start < end && isBlank(text[end - 1]!)) end--;
  return text.slice(start, end);
}

const isFrame = ({ name, cost }: RankedReading): boolean =>
  cost === CERTAIN && (name === 'PEM' || name === 'DATA_URL');

/**
 * The readings of a text, without its line breaks and the blanks around its lines. `rank` is for a
 * caller whose string stands for bytes.
 */
export function rankPasted(
  text: string,
  rank: (text: string) => RankedReading[] = rankReadings,
): RankedReading[] {
  const asGiven = rank(text);
  if (asGiven.some(isFrame)) return asGiven.filter(isFrame);
  const lines = split(text, /[\r\n]+/);
  const joined = lines.join('');
  const trimmed = lines.map(trimBlanks).join('');
  if (trimmed === text) return asGiven;

  const ofTrimmed = rank(trimmed);
  const ofJoined = joined === trimmed ? ofTrimmed : rank(joined);
  // To join the lines of spaced hex would hide a dump's offsets.
  const ofHex = matches(trimmed, /\s/) ? asGiven : ofTrimmed;
  return likeliestFirst([
    ...ofHex.filter(({ name }) => name === 'HEX'),
    ...ofTrimmed.filter(({ name }) => name !== 'HEX' && name !== 'BASE45'),
    // A space is one of base45's symbols.
    ...ofJoined.filter(({ name }) => name === 'BASE45'),
  ]);
}
