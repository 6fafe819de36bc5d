import type { Io } from './io.js';

/** Writes `message` as one line on standard error, after the program's `name`. */
export function report(io: Io, message: string, name = 'data-encoding'): void {
  // A file's name or contents may bring line breaks and terminal codes into a message.
  const line = message.replace(/[\p{Cc}\p{Bidi_Control}]+/gu, ' ');
  try {
    io.stderr.writeSync(`${name}: ${line}\n`);
  } catch {
    // With standard error closed, only the exit status reports a failure.
  }
}
