// The library's names and errors, as the command words them.

import { Fault, formatHint, hintOf, translateHint, type Hint } from '../for-command.js';
import { DecodeError } from '../index.js';

/** The name on the command line of one of the library's exports. */
export const commandName = (name: string): string => name.toLowerCase().replaceAll('_', '-');

/** What the command has in the place of each name that a hint can hold, other than a format's. */
const EQUIVALENTS = new Map(
  Object.entries({
    'PEM.decode': 'data-encoding decode pem',
    'BASE64.decode': 'decode base64',
    decodeWords: '--words',
    'a Radix': '--radix in the place of --symbols',
    'signed: true': '--signed',
    'BigInt.asUintN(64, n)': 'the value plus 2^64',
    ignoreCase: '--ignore-case',
    endian: '--endian',
    'the option limit': '--limit',
    streams: 'a format that streams, such as base64',
  }),
);

const wordsOf = (hint: Hint): string =>
  formatHint(translateHint(hint, { name: (name) => EQUIVALENTS.get(name) ?? commandName(name) }));

const hintIn = (error: DecodeError): Hint => hintOf(error) ?? error.hint;

/** The message of any error, with the command's names in the place of the library's. */
export function messageOf(error: Error): string {
  if (!(error instanceof DecodeError)) return wordsOf(hintOf(error) ?? error.message);
  return new DecodeError(error.kind, error.position, wordsOf(hintIn(error))).message;
}

/** The same error, with each position that it names put through `move`. */
export function moveError(error: DecodeError, move: (position: number) => number): DecodeError {
  const hint = translateHint(hintIn(error), { position: move });
  return new Fault(error.kind, move(error.position), hint).toError();
}

export function withAdvice(error: DecodeError, advice: string): DecodeError {
  const hint = error.hint ? [hintIn(error), '; ', advice] : advice;
  return new Fault(error.kind, error.position, hint).toError();
}
