// The `Into` forms of a format that makes its whole result first, and then copies it.

import { toCodes } from '../../platform/codes.js';
import { isAscii } from '../../platform/strings.js';
import type { Text } from '../arguments.js';
import { Fault } from '../fault.js';
import { requireRoom, type Core, type IntoForms } from './create.js';
import { append, type Output } from './output.js';

export function encodeByCopy(core: Core, bytes: Uint8Array, output: Uint8Array): number {
  const text = core.encode(bytes);
  // Only a user's own codec or prefix can make such a text.
  if (!isAscii(text)) throw new RangeError('the text is not ASCII; use encode');
  requireRoom(output, text.length);
  output.set(toCodes(text));
  return text.length;
}

function decodeByCopy(core: Core, text: Text, output: Output): Fault | undefined {
  const bytes = core.decode(text, true);
  if (bytes instanceof Fault) {
    // Nothing was written to `output`, so the fault must not count any bytes.
    return bytes.written > 0 ? new Fault(bytes.kind, bytes.position, bytes.explanation) : bytes;
  }
  append(output, bytes);
  return undefined;
}

/** Gives `core` whichever of the two it lacks. */
export function withIntoForms<Own extends Core & Partial<IntoForms>>(core: Own): Own & IntoForms {
  core.encodeTo ??= (bytes, output) => encodeByCopy(core, bytes, output);
  core.decodeTo ??= (text, output) => decodeByCopy(core, text, output);
  return core as Own & IntoForms;
}
