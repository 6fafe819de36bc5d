import type { Bytes } from '../arguments.js';

/** Takes a piece of output, which is valid only until it returns. It must not call the library. */
export type Sink = (piece: Uint8Array) => void;

/** Where decoded bytes go. What does not fit is counted and dropped. */
export interface Output {
  readonly bytes: Uint8Array;
  /** How many bytes have been given so far. */
  length: number;
  /** Whether `bytes` shares its memory with the text, which is then overwritten as it is read. */
  readonly isInPlace: boolean;
}

export const openOutput = (bytes: Uint8Array, isInPlace = false): Output => ({
  bytes,
  length: 0,
  isInPlace,
});

export const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

/** For a caller that only wants to know whether a text is valid. */
export const discardOutput = (): Output => openOutput(NO_BYTES);

export function append(output: Output, piece: Uint8Array): void {
  const end = output.length + piece.length;
  if (end <= output.bytes.length) output.bytes.set(piece, output.length);
  output.length = end;
}

export function joinBytes(pieces: Uint8Array[]): Bytes {
  const bytes = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  const output = openOutput(bytes);
  for (const piece of pieces) append(output, piece);
  return bytes;
}
