// The `encoding` of a UUID. It gives what `HEX` gives, and brings no engine with it.

import type { Bytes, Text } from '../../core/arguments.js';
import { createCodec, type Core } from '../../core/codec/create.js';
import { openOutput, type Output } from '../../core/codec/output.js';
import { Fault } from '../../core/fault.js';
import { readHex, toHex } from '../../core/text/hex.js';
import { codeAt } from '../../core/text/text.js';

function decodeTo(text: Text, output: Output): Fault | undefined {
  if (text.length % 2 > 0) return new Fault('length', text.length - 1);
  for (let at = 0; at < text.length; at += 2) {
    const high = readHex(codeAt(text, at));
    const byte = (high << 4) | readHex(codeAt(text, at + 1));
    if (byte < 0) return new Fault('symbol', high < 0 ? at : at + 1, '', at, at / 2);
    output.bytes[output.length++] = byte;
  }
  return undefined;
}

export function decodePlainHex(text: Text): Bytes | Fault {
  const bytes = new Uint8Array(Math.floor(text.length / 2));
  return decodeTo(text, openOutput(bytes, 'library')) ?? bytes;
}

const CORE: Core = { encode: toHex, decode: decodePlainHex, decodeTo };

export const PLAIN_HEX = /* @__PURE__ */ createCodec({ isCanonical: false }, () => CORE);
