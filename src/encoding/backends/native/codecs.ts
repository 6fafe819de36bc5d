// The runtime's own codecs: the TC39 methods of `Uint8Array`, and Node's `Buffer`. Each must pass a
// self-test, at its first use, of all that native.ts relies on.

import type { Roles } from '../../../core/alphabet/roles.js';
import type { Tables } from '../../../core/alphabet/rules.js';
import type { Bytes } from '../../../core/arguments.js';
import { bufferMethods } from '../../../platform/runtime.js';
import { bareBytes, builtIn, once, selfTested } from '../../../platform/self-test.js';
import { isLatin1 } from '../../../platform/strings.js';
import {
  decodesSample,
  decodesWholeSample,
  encodesSample,
  sampleOf,
  type Decode,
  type DecodeWhole,
  type Encode,
  type Sample,
} from './contract.js';

type NativeName = 'base64' | 'base64url' | 'hex';

interface StandardMethods {
  toHex?: (this: Uint8Array) => string;
  toBase64?: (this: Uint8Array, options?: object) => string;
  setFromHex?: (this: Uint8Array, text: string) => { written: number };
  setFromBase64?: (this: Uint8Array, text: string, options?: object) => { written: number };
}

interface StandardFunctions {
  fromHex?: (text: string) => Bytes;
  fromBase64?: (text: string, options?: object) => Bytes;
}

/** Options are slow to read, so the standard alphabet goes without. */
const optionsFor = (name: NativeName): object | undefined =>
  name === 'base64url' ? { alphabet: name } : undefined;

function standardEncode(name: NativeName): Encode | undefined {
  const { toHex, toBase64 } = Uint8Array.prototype as StandardMethods;
  const method: StandardMethods['toBase64'] = builtIn(name === 'hex' ? toHex : toBase64);
  const options = optionsFor(name);
  return method && ((bytes) => method.call(bytes, options));
}

function standardDecode(name: NativeName): Decode | undefined {
  const { setFromHex, setFromBase64 } = Uint8Array.prototype as StandardMethods;
  const method: StandardMethods['setFromBase64'] = builtIn(
    name === 'hex' ? setFromHex : setFromBase64,
  );
  const options = optionsFor(name);
  return method && ((text, target) => method.call(target, text, options).written);
}

function standardDecodeWhole(name: NativeName): DecodeWhole | undefined {
  const { fromHex, fromBase64 } = Uint8Array as StandardFunctions;
  const method: StandardFunctions['fromBase64'] = builtIn(name === 'hex' ? fromHex : fromBase64);
  const options = optionsFor(name);
  return method && ((text) => method(text, options));
}

function bufferEncode(name: NativeName): Encode | undefined {
  const method = bufferMethods?.[`${name}Slice`];
  return method && ((bytes) => method.call(bytes));
}

/** `Buffer` reads both alphabets, and a wide character as its low byte, so those are kept from it. */
function bufferDecode(name: NativeName): Decode | undefined {
  const method = name === 'hex' ? undefined : bufferMethods?.base64Write;
  if (!method) return undefined;
  const [other62, other63] = name === 'base64' ? ['-', '_'] : ['+', '/'];
  return (text, target) =>
    isLatin1(text) && !text.includes(other62) && !text.includes(other63)
      ? method.call(target, text)
      : 0;
}

/** What the runtime has for one alphabet. Each is `undefined` where it is missing or unsound. */
export interface NativeCodec {
  symbols: string;
  standardEncode: () => Encode | undefined;
  bufferEncode: () => Encode | undefined;
  decode: () => Decode | undefined;
  decodeWhole: () => DecodeWhole | undefined;
}

const LETTERS_AND_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

function findCodec(name: NativeName): NativeCodec {
  const symbols =
    name === 'hex' ? '0123456789abcdef' : LETTERS_AND_DIGITS + (name === 'base64' ? '+/' : '-_');
  const tested = <Method>(
    find: (name: NativeName) => Method | undefined,
    test: (method: Method, sample: Sample) => boolean,
  ): (() => Method | undefined) =>
    once(() =>
      selfTested(
        () => find(name),
        (method) => test(method, sampleOf(symbols)),
      ),
    );
  const standardInto = tested(standardDecode, (decode, sample) =>
    decodesSample(decode, sample, bareBytes),
  );
  const bufferInto = tested(bufferDecode, decodesSample);
  return {
    symbols,
    standardEncode: tested(standardEncode, (encode, sample) =>
      encodesSample(encode, sample, bareBytes),
    ),
    bufferEncode: tested(bufferEncode, encodesSample),
    decode: () => standardInto() ?? bufferInto(),
    // A method that makes its result cannot be given bare bytes, so its sibling is tested for that.
    decodeWhole: tested(() => standardInto() && standardDecodeWhole(name), decodesWholeSample),
  };
}

const NATIVE_BASE64 = /* @__PURE__ */ findCodec('base64');
const NATIVE_BASE64URL = /* @__PURE__ */ findCodec('base64url');
export const NATIVE_HEX = /* @__PURE__ */ findCodec('hex');

export function nativeCodecOf({ symbols, lsbFirst }: Tables): NativeCodec | undefined {
  if (lsbFirst) return undefined;
  return [NATIVE_BASE64, NATIVE_BASE64URL, NATIVE_HEX].find((codec) => codec.symbols === symbols);
}

/** The runtime reads hex in either case, so the encoding must too. */
export const readsUpperCaseHex = (roles: Roles): boolean =>
  roles.subarray(0x41, 0x47).every((role, i) => role === 10 + i);

export const hasNativeCodec = (): boolean =>
  !!(NATIVE_BASE64.bufferEncode() ?? NATIVE_BASE64.standardEncode());
