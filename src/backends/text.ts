import { latin1Slice, latin1Write, setFromBase64, SHORT_INPUT, SHORT_OUTPUT } from './engine.js';
import { OUTPUT } from './layout.js';
import { fixed, memory, viewOutput } from './workspace.js';

/** Text to decode: a string, or its ASCII bytes. */
export type Text = string | Uint8Array;

/** A byte that has no role in any alphabet. */
export const FOREIGN = 255;

/** Whether no character loses bits as a byte. V8 answers at once for a one-byte string. */
export const isLatin1 = (text: string): boolean => !/[^\0-\xff]/.test(text);

/**
 * From this length, Buffer's plain copy beats `TextEncoder`. Engines with `setFromBase64` go without
 * it, as they include Deno, where that copy is slow, and Bun, where `isLatin1` is.
 */
const LONG_INPUT = 512;

let encoder: TextEncoder | undefined;
let decoder: TextDecoder | undefined;

/** Tells whether the engine could copy `text`, one byte for each character. */
const writeString = (text: string): unknown =>
  latin1Write && !setFromBase64 && text.length > LONG_INPUT
    ? isLatin1(text) && latin1Write.call(fixed.inputArea, text)
    : typeof TextEncoder === 'function' &&
      (encoder ??= new TextEncoder()).encodeInto(text, fixed.inputArea).written === text.length;

/** Copies a window of text to `INPUT`, one byte for each character, and ends it with `FOREIGN`. */
export function loadText(text: Text): void {
  if (typeof text !== 'string') fixed.inputArea.set(text);
  else if (text.length <= SHORT_INPUT || !writeString(text)) {
    for (let i = 0; i < text.length; i++)
      fixed.inputArea[i] = Math.min(text.charCodeAt(i), FOREIGN);
  }
  fixed.inputArea[text.length] = FOREIGN;
}

/** Well below any engine's limit on arguments. */
const MAX_ARGUMENTS = 8192;

export function fromCodes(codes: Uint8Array): string {
  let text = '';
  for (let i = 0; i < codes.length;) {
    text += String.fromCharCode.apply(
      0,
      codes.subarray(i, (i += MAX_ARGUMENTS)) as unknown as number[],
    );
  }
  return text;
}

/** The first `length` characters at `OUTPUT`, which are ASCII. A `SHORT_OUTPUT` of 0 folds away. */
export const readString = (length: number): string =>
  latin1Slice
    ? latin1Slice.call(memory, OUTPUT, OUTPUT + length)
    : (!SHORT_OUTPUT || length >= SHORT_OUTPUT) && typeof TextDecoder === 'function'
      ? (decoder ??= new TextDecoder()).decode(viewOutput(length))
      : fromCodes(viewOutput(length));
