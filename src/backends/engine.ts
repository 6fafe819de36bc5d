// What the engine offers, and from what length each part pays. Each method is undefined where the
// engine lacks it, and each use has a fallback. engine.browser.ts is this file for browsers.

/** Methods that Node's `Buffer` has but does not document. They work on any `Uint8Array`. */
interface BufferMethods {
  latin1Slice?: (this: Uint8Array, start: number, end: number) => string;
  latin1Write?: (this: Uint8Array, text: string) => number;
  hexSlice?: (this: Uint8Array) => string;
  base64Slice?: (this: Uint8Array) => string;
  base64urlSlice?: (this: Uint8Array) => string;
  base64Write?: (this: Uint8Array, text: string) => number;
}

/** The TC39 methods of `Uint8Array`. */
export interface StandardMethods {
  toHex?: (this: Uint8Array) => string;
  toBase64?: (this: Uint8Array, options?: { alphabet: string }) => string;
  setFromHex?: (this: Uint8Array, text: string) => unknown;
  setFromBase64?: (
    this: Uint8Array,
    text: string,
    options: { alphabet: string },
  ) => { written: number };
}

export const { latin1Slice, latin1Write, hexSlice, base64Slice, base64urlSlice, base64Write } =
  (globalThis as { Buffer?: { prototype: BufferMethods } }).Buffer?.prototype ?? {};

export const { toHex, toBase64, setFromBase64 } = Uint8Array.prototype as StandardMethods;

/** Outside browsers, SIMD is as fast as this or many times faster. */
export const setFromHex = undefined as StandardMethods['setFromHex'];

/** Up to this length, a loop copies a string into memory faster than the engine does. */
export const SHORT_INPUT = 20;

/** Below this length, `String.fromCharCode` makes a string faster than the engine's decoder. */
export const SHORT_OUTPUT: number = 0;

/** From this many characters, the engine's decoder repays its checks. */
export const NATIVE_DECODE_LENGTH = 512;
