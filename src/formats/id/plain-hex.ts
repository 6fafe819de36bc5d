// The `encoding` of a UUID. It gives what `HEX` gives, without importing the back ends.

import type { Bytes, Text } from '../../core/arguments.js';
import { createCodec, type Core, type IntoForms } from '../../core/codec/create.js';
import { encodeByCopy } from '../../core/codec/into-forms.js';
import { openOutput, type Output } from '../../core/codec/output.js';
import { Fault } from '../../core/fault.js';
import { readHexBytes, sideBySide, toHex } from '../../core/text/hex.js';

function decodeTo(text: Text, output: Output): Fault | undefined {
  if (text.length % 2 > 0) return new Fault('length', text.length - 1);
  const invalid = readHexBytes(text, text.length / 2, sideBySide, output);
  if (invalid < 0) return undefined;
  const written = Math.floor(invalid / 2);
  return new Fault('symbol', invalid, '', written * 2, written);
}

export function decodePlainHex(text: Text): Bytes | Fault {
  const bytes = new Uint8Array(Math.floor(text.length / 2));
  return decodeTo(text, openOutput(bytes)) ?? bytes;
}

const core: Core & IntoForms = {
  encode: toHex,
  decode: decodePlainHex,
  encodeTo: (bytes, output) => encodeByCopy(core, bytes, output),
  decodeTo,
};

export const PLAIN_HEX = /* @__PURE__ */ createCodec({ isCanonical: false }, () => core);
