/** Binary input: any view or buffer, from any realm, at any offset, shared or resizable. */
export type BytesLike = ArrayBufferView | ArrayBufferLike;

/** Text to decode: a string, or its ASCII bytes. */
export type TextLike = string | BytesLike;

/**
 * A plain `Uint8Array` that owns a buffer of exactly its length. This spelling means
 * `Uint8Array<ArrayBuffer>` from TypeScript 5.7, and still compiles before it.
 */
export type Bytes = ReturnType<typeof Uint8Array.of>;

/** A `TextLike` that has been checked: a string, or a plain view of its ASCII bytes. */
export type Text = string | Uint8Array;
