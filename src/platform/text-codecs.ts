// `TextEncoder` and `TextDecoder`, where they are whole. Common polyfills lack `encodeInto`, or
// ignore `fatal` and `ignoreBOM`.

import { plainUtf8 } from './codes.js';
import { attempt, once, selfTested } from './self-test.js';

/** Long enough to reach a vector loop, which can be wrong where the plain loop is right. */
const sampleText = (): string => `\ufeffé😀${'\0A\x7f'.repeat(50)}`.repeat(2);

/** The sample's UTF-8, at an offset in its buffer. */
export const sampleBytes = (): Uint8Array => plainUtf8(` ${sampleText()}`).subarray(1);

/** A stray byte, an overlong form, a surrogate, a value past U+10FFFF, and a cut character. */
const NOT_UTF8 = [[0x80], [0xc0, 0x80], [0xed, 0xa0, 0x80], [0xf4, 0x90, 0x80, 0x80], [0xe2, 0x82]];

/** Writes a string as UTF-8 for as long as it fits. */
export const utf8Writer = /* @__PURE__ */ once(() =>
  selfTested(
    () => TextEncoder.prototype.encodeInto.bind(new TextEncoder()),
    (write) => {
      const bytes = sampleBytes().fill(0);
      return (
        write(sampleText(), bytes).written === bytes.length && bytes.join() === sampleBytes().join()
      );
    },
  ),
);

/** Reads UTF-8 with any leading U+FEFF, and throws at all else. */
export const utf8Reader = /* @__PURE__ */ once(() =>
  selfTested(
    () => {
      const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
      return decoder.decode.bind(decoder);
    },
    (read) =>
      NOT_UTF8.every((bytes) => attempt(() => read(new Uint8Array(bytes))) === undefined) &&
      read(sampleBytes()) === sampleText(),
  ),
);
