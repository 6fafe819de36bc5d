// The runtime's own codecs: the TC39 methods of `Uint8Array`, and Node's `Buffer`. Each must pass a
// self-test, at its first use, of all that native.ts relies on.

import type { Tables } from '../../../core/alphabet/rules.js';
import type { Bytes } from '../../../core/arguments.js';
import { bufferMethods } from '../../../platform/runtime.js';
import { attempt, bareBytes, builtIn, once, selfTested } from '../../../platform/self-test.js';
import { isLatin1 } from '../../../platform/strings.js';

type NativeName = 'base64' | 'base64url' | 'hex';

/** Gives the symbols of `bytes`, with padding or without. It may throw. */
export type Encode = (bytes: Uint8Array) => string;

/**
 * Returns the count of bytes written. Any character that is no symbol makes it throw, or gives no
 * bits, so that the count is short.
 */
export type Decode = (text: string, target: Uint8Array) => number;

/** As `Decode`, but the runtime makes the result. */
export type DecodeWhole = (text: string) => Bytes;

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

const standard = Uint8Array.prototype as StandardMethods;

const SAMPLE_TEXTS = { base64: '+//+AA', base64url: '-__-AA', hex: 'fbfffe00' };

/** It lies at an offset, and its base64 has both special symbols and a short last block. */
const sampleBytes = (): Uint8Array => Uint8Array.of(1, 0xfb, 0xff, 0xfe, 0, 1).subarray(1, 5);

/** Options are slow to read, so the standard alphabet goes without. */
const optionsFor = (name: NativeName): object | undefined =>
  name === 'base64url' ? { alphabet: name } : undefined;

function standardEncode(name: NativeName): Encode | undefined {
  const method: StandardMethods['toBase64'] = builtIn(
    name === 'hex' ? standard.toHex : standard.toBase64,
  );
  const options = optionsFor(name);
  return method && ((bytes) => method.call(bytes, options));
}

function standardDecode(name: NativeName): Decode | undefined {
  const method: StandardMethods['setFromBase64'] = builtIn(
    name === 'hex' ? standard.setFromHex : standard.setFromBase64,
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

type ToView = (bytes: Uint8Array) => Uint8Array;

const plainView: ToView = (bytes) => bytes;

function passesEncodeTest(encode: Encode, name: NativeName, toView: ToView): boolean {
  return encode(toView(sampleBytes())).replace('==', '') === SAMPLE_TEXTS[name];
}

function passesDecodeTest(decode: Decode, name: NativeName, toView: ToView): boolean {
  const good = name === 'hex' ? 'fbFFfe' : SAMPLE_TEXTS[name].slice(0, 4);
  const target = new Uint8Array(4);
  const isRead = (text: string): boolean =>
    attempt(() => decode(text, toView(target.subarray(1)))) === 3;
  const invalid = ['*', ' ', '=', '\u0141', name === 'base64' ? '_' : '/'];
  return (
    isRead(good) &&
    target.join() === '0,251,255,254' &&
    !invalid.some((character) => isRead(good.slice(0, -1) + character))
  );
}

function passesWholeTest(decode: DecodeWhole, name: NativeName): boolean {
  const decodeInto: Decode = (text, target) => {
    const bytes = decode(text);
    target.set(bytes);
    return bytes.buffer.byteLength;
  };
  const isPlain = Object.getPrototypeOf(decode('')) === Uint8Array.prototype;
  return isPlain && passesDecodeTest(decodeInto, name, plainView);
}

/** What the runtime has for one alphabet. Each is `undefined` where it is missing or unsound. */
export interface NativeCodec {
  name: NativeName;
  standardEncode: () => Encode | undefined;
  bufferEncode: () => Encode | undefined;
  decode: () => Decode | undefined;
  decodeWhole: () => DecodeWhole | undefined;
}

function findCodec(name: NativeName): NativeCodec {
  const testedEncode = (find: typeof bufferEncode, toView: ToView): Encode | undefined =>
    selfTested(
      () => find(name),
      (encode) => passesEncodeTest(encode, name, toView),
    );
  const testedDecode = (find: typeof bufferDecode, toView: ToView): Decode | undefined =>
    selfTested(
      () => find(name),
      (decode) => passesDecodeTest(decode, name, toView),
    );
  return {
    name,
    standardEncode: once(() => testedEncode(standardEncode, bareBytes)),
    bufferEncode: once(() => testedEncode(bufferEncode, plainView)),
    decode: once(
      () => testedDecode(standardDecode, bareBytes) ?? testedDecode(bufferDecode, plainView),
    ),
    // A method that makes its result cannot be tried on bare bytes, so its sibling is tested for that.
    decodeWhole: once(() =>
      selfTested(
        () => testedDecode(standardDecode, bareBytes) && standardDecodeWhole(name),
        (decode) => passesWholeTest(decode, name),
      ),
    ),
  };
}

export const NATIVE_BASE64 = /* @__PURE__ */ findCodec('base64');
export const NATIVE_BASE64URL = /* @__PURE__ */ findCodec('base64url');
export const NATIVE_HEX = /* @__PURE__ */ findCodec('hex');

const LETTERS_AND_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

export function nativeCodecOf({ symbols, lsbFirst }: Tables): NativeCodec | undefined {
  if (lsbFirst) return undefined;
  if (symbols === `${LETTERS_AND_DIGITS}+/`) return NATIVE_BASE64;
  if (symbols === `${LETTERS_AND_DIGITS}-_`) return NATIVE_BASE64URL;
  return symbols === '0123456789abcdef' ? NATIVE_HEX : undefined;
}

/** The runtime reads hex in either case, so the encoding must too. */
export const acceptsAllOf = (native: NativeCodec, { roles }: Tables): boolean =>
  native !== NATIVE_HEX || roles.subarray(0x41, 0x47).every((role, i) => role === 10 + i);

export const hasNativeCodec = (): boolean =>
  !!(NATIVE_BASE64.bufferEncode() ?? NATIVE_BASE64.standardEncode());
