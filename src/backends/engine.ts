/** Methods that Node's `Buffer` has but does not document. They work on any `Uint8Array`. */
interface BufferMethods {
  latin1Slice?: (this: Uint8Array, start: number, end: number) => string;
  latin1Write?: (this: Uint8Array, text: string, at: number) => number;
  base64Slice?: (this: Uint8Array) => string;
  base64urlSlice?: (this: Uint8Array) => string;
  base64Write?: (this: Uint8Array, text: string, at: number) => number;
}

/** The TC39 methods of `Uint8Array`. */
interface StandardMethods {
  toHex?: (this: Uint8Array) => string;
  toBase64?: (this: Uint8Array, options: { alphabet: string; omitPadding: boolean }) => string;
  setFromBase64?: (
    this: Uint8Array,
    text: string,
    options: { alphabet: string },
  ) => { written: number };
}

// Each of these is undefined where the engine lacks it, and each use has a fallback.

export const { latin1Slice, latin1Write, base64Slice, base64urlSlice, base64Write } =
  (globalThis as { Buffer?: { prototype: BufferMethods } }).Buffer?.prototype ?? {};

export const { toHex, toBase64, setFromBase64 } = Uint8Array.prototype as StandardMethods;
