import { latin1Slice, latin1Write } from './engine.js';
import { INPUT, OUTPUT } from './layout.js';
import { memory, viewOutput } from './workspace.js';

/** Text to decode: a string, or its ASCII bytes. */
export type Text = string | Uint8Array;

/** A byte that has no role in any alphabet. */
export const FOREIGN = 255;

/** Whether no character loses bits as a byte. V8 answers at once for a one-byte string. */
export const isLatin1 = (text: string): boolean => !/[^\0-\xff]/.test(text);

/** Up to this length, a loop is quicker than a call into the engine. */
const SHORT_TEXT = 24;

let encoder: TextEncoder | undefined;
let decoder: TextDecoder | undefined;

/** Tells whether the engine could copy `text`, one byte for each character. */
const writeString = (text: string): unknown =>
  latin1Write
    ? isLatin1(text) && latin1Write.call(memory, text, INPUT)
    : typeof TextEncoder === 'function' &&
      (encoder ??= new TextEncoder()).encodeInto(text, memory.subarray(INPUT)).written ===
        text.length;

/** Copies a window of text to `INPUT`, one byte for each character, and ends it with `FOREIGN`. */
export function loadText(text: Text): void {
  const target = memory;
  if (typeof text !== 'string') target.set(text, INPUT);
  else if (text.length <= SHORT_TEXT || !writeString(text)) {
    for (let i = 0; i < text.length; i++) target[INPUT + i] = Math.min(text.charCodeAt(i), FOREIGN);
  }
  target[INPUT + text.length] = FOREIGN;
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

/** The first `length` characters at `OUTPUT`, which are ASCII. */
export const readString = (length: number): string =>
  latin1Slice
    ? latin1Slice.call(memory, OUTPUT, OUTPUT + length)
    : typeof TextDecoder === 'function'
      ? (decoder ??= new TextDecoder()).decode(viewOutput(length))
      : fromCodes(viewOutput(length));
