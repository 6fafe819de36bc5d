import { getSystemErrorMap } from 'node:util';

/** The command line is wrong: exit 2. */
export class UsageError extends Error {}

/** The reader of the output has gone, which ends the run quietly. */
export class ClosedPipe extends Error {}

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
    throw new UsageError((error as Error).message);
  }
}
