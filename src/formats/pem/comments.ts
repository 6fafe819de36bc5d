// The two ways to switch a block off. PEM cannot know the language around it, so it knows no other.

import { matches } from '../../platform/patterns.js';
import type { Marker } from './markers.js';

const SIGN_AS_LAST_WORD =
  /((^|[\s"'`>;\xbf])(#+|\/{2,}|\/\*+)|(^|\s)(;+|--[ \t]|rem[ \t])|<!--)[ \t]*$/i;
const LINE_COMMENT = /^(#|\/\/|;|--\s|rem\s)/i;

/** Whether the last word of `lead` is a comment sign. Only its end is searched, to keep time linear. */
export const endsInSign = (lead: string): boolean =>
  lead !== '' && matches(lead.slice(Math.max(0, lead.trimEnd().length - 16)), SIGN_AS_LAST_WORD);

export const startsAsComment = ({ lineLead }: Marker): boolean =>
  lineLead !== '' && matches(lineLead, LINE_COMMENT);

/** `isOneLine` if the whole text is. */
export function isSwitchedOff(begin: Marker, end: Marker, isOneLine: () => boolean): boolean {
  if (endsInSign(begin.lead)) return true;
  if (!startsAsComment(begin) || !startsAsComment(end)) return false;
  // Where every line break became a space, a comment no longer shows where it ends.
  return !(matches(begin.lead.slice(-8), /(^| )-*$/) && isOneLine());
}
