import type { Sink } from '../../for-command.js';

/** One direction of one format. It refuses a text with a `DecodeError`. */
export interface Coder {
  /** `chunk` may be changed, and is good only until this returns. */
  push(chunk: Buffer): void;
  finish(): void;
  /** The positions in earlier chunks that a later error may point to. */
  pending?(): number[];
  /** Once it has finished: what the user should know of a result that may not be the one meant. */
  warning?(): string | undefined;
  /** For a coder that takes its whole input as one chunk. */
  limit?: Limit;
  /** Whether NUL means something to it, so that it is no sign of UTF-16. */
  readsNul?: boolean;
  /** Whether bytes past ASCII are data to it, which UTF-16 cannot give it. */
  readsNonAscii?: boolean;
}

export interface Limit {
  length: number;
  /** What follows "is longer than" in a refusal. */
  description: string;
}

export type OpenCoder = (write: Sink) => Coder;

export const WHITE_SPACE = '\t\n\v\f\r ';

export const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));

export const SPACE = 0x20;

export const isWhiteSpace = (code: number): boolean => code === SPACE || (code >= 9 && code <= 13);

export const isLineBreak = (code: number): boolean => code === 10 || code === 13;

/** Not `trimEnd`, which would take byte A0 for a space. */
export function trimBlanksAtEnd(text: string): string {
  let end = text.length;
  while (end > 0 && isWhiteSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}
