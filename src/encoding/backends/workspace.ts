// The fixed memory that the back ends work in. No address in it leaves encoding/, and no
// user code runs while it holds anything.

import type { Text } from '../../core/arguments.js';
import { append, type Output } from '../../core/codec/output.js';
import { INVALID_BYTE } from '../../platform/codes.js';
import { onClear } from '../../platform/scratch.js';
import { writeAscii } from '../../platform/strings.js';
import { INPUT, OUTPUT, STAGE, WORKSPACE_SIZE, WRITTEN } from './layout.js';

interface Workspace {
  memory: Uint8Array<ArrayBuffer>;
  words: DataView;
  input: Uint8Array;
}

/** Never replaced, as V8 treats a property that is set once as a constant, which doubles speed. */
const views = {} as Workspace;
let hasMemory = false;

/** What lies before `WRITTEN` is an alphabet's tables, which the kernels go on using. */
const wipe = (): unknown => views.memory.fill(0, WRITTEN);

/** Moves the workspace, with all that it holds, into `buffer`. */
export function adopt(buffer: ArrayBuffer): void {
  const memory = new Uint8Array(buffer);
  if (hasMemory) {
    memory.set(views.memory);
    wipe();
  } else {
    onClear(wipe);
  }
  views.memory = memory;
  views.words = new DataView(buffer);
  views.input = memory.subarray(INPUT, STAGE);
  hasMemory = true;
}

/** A plain buffer at first, and the kernels' own memory once they are loaded. */
export function workspace(): Workspace {
  if (!hasMemory) adopt(new ArrayBuffer(WORKSPACE_SIZE));
  return views;
}

/** Copies a window of bytes to `INPUT`. The zeros after them fill the last symbol or group. */
export function loadBytes(bytes: Uint8Array): void {
  const { input, words } = workspace();
  input.set(bytes);
  words.setInt32(INPUT + bytes.length, 0);
}

/** Copies a window of text to `INPUT`. The `INVALID_BYTE` after it stops a decoder. */
export function loadText(text: Text, write = writeAscii): void {
  const { input } = workspace();
  if (typeof text === 'string') write(text, input);
  else input.set(text);
  input[text.length] = INVALID_BYTE;
}

export const viewOutput = (length: number): Uint8Array<ArrayBuffer> =>
  workspace().memory.subarray(OUTPUT, OUTPUT + length);

export const copyOutput = (length: number): Uint8Array<ArrayBuffer> =>
  workspace().memory.slice(OUTPUT, OUTPUT + length);

/** Hands `output` the first `length` bytes at `OUTPUT`. */
export function deliver(length: number, output: Output): void {
  append(output, viewOutput(length));
}
