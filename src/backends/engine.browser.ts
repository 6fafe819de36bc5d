// Takes the place of engine.ts in the builds for browsers and workerd. There, `Buffer` is at best a
// slow polyfill, and each call of `TextEncoder` or `TextDecoder` costs some 300 ns.

import type { StandardMethods } from './engine.js';

export const latin1Slice = undefined;
export const latin1Write = undefined;
export const hexSlice = undefined;
export const base64Slice = undefined;
export const base64urlSlice = undefined;
export const base64Write = undefined;

export const { toHex, toBase64, setFromHex, setFromBase64 } =
  Uint8Array.prototype as StandardMethods;

export const SHORT_INPUT = 160;
export const SHORT_OUTPUT = 128;
export const NATIVE_DECODE_LENGTH = 132;
