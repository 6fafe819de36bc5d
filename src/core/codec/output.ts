/** Takes a piece of output, which is valid only until it returns. It must not call the library. */
export type Sink = (piece: Uint8Array) => void;

/** Where decoded bytes go. What does not fit is counted and dropped. */
export interface Output {
  readonly bytes: Uint8Array;
  /** How many bytes have been given so far. */
  length: number;
  /**
   * Whose memory it is. Only the library's own may be written past `length`. `'text'` is the
   * caller's memory that also holds the text, which is then decoded in place.
   */
  readonly owner: 'library' | 'caller' | 'text';
}

export const openOutput = (bytes: Uint8Array, owner: Output['owner']): Output => ({
  bytes,
  length: 0,
  owner,
});

export const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

/** For a caller that only wants to know whether a text is valid. */
export const discardOutput = (): Output => openOutput(NO_BYTES, 'caller');

export function append(output: Output, piece: Uint8Array): void {
  const end = output.length + piece.length;
  if (end <= output.bytes.length) output.bytes.set(piece, output.length);
  output.length = end;
}
