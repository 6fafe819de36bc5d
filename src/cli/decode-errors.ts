import { DecodeError } from '../index.js';

const POSITION_IN_HINT = /(?<=, at |characters? at |characters at \d+ and )\d+/g;

/** The same error, with each position that it names put through `move`. */
export function moveError(error: DecodeError, move: (position: number) => number): DecodeError {
  const hint = error.hint.replace(POSITION_IN_HINT, (position) => `${move(Number(position))}`);
  return new DecodeError(error.kind, move(error.position), hint);
}

export const withAdvice = ({ kind, position, hint }: DecodeError, advice: string): DecodeError =>
  new DecodeError(kind, position, hint ? `${hint}; ${advice}` : advice);
