import { getSystemErrorMap } from 'node:util';
import { findNearest } from './suggest.js';
import { messageOf } from './terms.js';

/** The command line is wrong. */
export class UsageError extends Error {}

/** The reader of the output has gone, which ends the run quietly. */
export class ClosedPipe extends Error {}

/** Thrown to end any command with its help. */
export class HelpWanted extends Error {}

/** `cause` is the error of one line, which starts at the position `start`. */
export class LineError extends Error {
  constructor(
    readonly line: number,
    readonly start: number,
    override readonly cause: Error,
  ) {
    super(cause.message);
  }
}

/** The error for a `word` that is none of `known`, with the nearest of them or else `advice`. */
export function unknown(
  what: string,
  word: string,
  known: string[],
  advice = 'see --help',
): UsageError {
  const nearest = findNearest(word, known);
  const ending = nearest ? `did you mean ${nearest}?` : advice;
  return new UsageError(`unknown ${what} ${JSON.stringify(word)}; ${ending}`);
}

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** A system error in the user's terms, without the name of a call or of a temporary file. */
export function ioFailure(action: 'read' | 'write', name: string, error: unknown): Error {
  if (codeOf(error) === 'EPIPE') return new ClosedPipe();
  const { errno, message } = error as NodeJS.ErrnoException;
  const reason = getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
  return new Error(
    `cannot ${action} ${name}: ${codeOf(error) === 'EISDIR' ? 'it is a directory' : reason}`,
  );
}

export function doing<Result>(action: 'read' | 'write', name: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw ioFailure(action, name, error);
  }
}

/** Runs `step`, whose only inputs are options, so that whatever it refuses is bad usage. */
export function fromOptions<Result>(step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw new UsageError(messageOf(error as Error));
  }
}
