// Every number that chooses a route. All routes give the same results, so a change here alters only
// speed. The numbers depend on the runtime's features and family, and never on a clock.

import { bufferMethods, IS_JAVASCRIPTCORE, IS_NODE, IS_SPIDERMONKEY } from './runtime.js';

const HAS_BUFFER = bufferMethods !== undefined;

/** A runtime of no known family is treated as V8. */
const IS_V8 = !IS_JAVASCRIPTCORE && !IS_SPIDERMONKEY;
const IS_NODE_OR_DENO = IS_V8 && HAS_BUFFER;

// Decoding, in encoding/dispatch.ts. Lengths are in characters.

/** Up to here, a plain loop is done before a string could be copied to the SIMD kernels. */
export const LOOP_DECODE_MAX = HAS_BUFFER ? 56 : 128;

/** Without SIMD, that loop beats the full decoder up to here. */
export const LOOP_DECODE_MAX_WITHOUT_SIMD = 320;

/** Up to here, one call of the kernels saves a fifth by skipping the full decoder's set-up. */
export const SIMD_DECODE_MAX = 2048;

/**
 * From here, the runtime's decoder gets a whole text. V8's takes several times as long to start as
 * our loop takes for a key; those of the other families beat it at any length.
 */
export const NATIVE_DECODE_MIN = IS_V8 ? 129 : 0;

/** From here, it also gets a run inside a text, which needs more checks than a whole one. */
export const NATIVE_RUN_MIN_WITHOUT_SIMD = HAS_BUFFER ? 512 : 132;

/** Where strings are quick to copy, the SIMD kernels keep a run as long as a certificate. */
export const NATIVE_RUN_MIN = HAS_BUFFER ? 3072 : 132;

/** In Node and Deno, SIMD decodes hex as fast as the runtime does, or many times faster. */
export const DECODES_HEX_NATIVELY = !IS_NODE_OR_DENO;

/** In those two, `fromBase64` takes up to twice as long as filling an array of our own. */
export const LETS_RUNTIME_ALLOCATE = !IS_NODE_OR_DENO;

// Encoding, in encoding/dispatch.ts. Lengths are in bytes.

/**
 * V8 keeps an array up to this size in its heap, and a newer Node's base64 first moves it out. A copy
 * to memory of our own takes a third of that time.
 */
export const NATIVE_COPY_MAX = IS_NODE_OR_DENO ? 64 : -1;

/** A key or a hash. Up to here, the runtime's encoder is used wherever there is one. */
export const SHORT_LINE_MAX = 32;

/** In Node, the SIMD kernels write longer hex several times as fast as the runtime. */
export const PREFERS_SIMD_HEX = IS_NODE;

/** From here, making the string is most of the work, and `Buffer` does that best. */
export const BUFFER_HEX_MIN = 500_000;

/** From here, Node's base64 beats the kernels even though its string must be copied back to bytes. */
export const NATIVE_WINDOW_MIN = IS_NODE ? 2048 : Infinity;

// Between strings and bytes, in platform/strings.ts. Lengths are in characters.

/** Below this, a loop beats a call of `TextEncoder` or `TextDecoder`, which is slow in a browser. */
export const TEXT_CODEC_MIN = HAS_BUFFER ? 20 : 128;

/** WebKit's `TextEncoder` is slower than a loop at any length. */
export const TEXT_ENCODER_MIN = IS_JAVASCRIPTCORE && !HAS_BUFFER ? Infinity : TEXT_CODEC_MIN;

/** From here, `Buffer`'s copy takes a quarter off SIMD's decoding of hex on Node 20. */
export const LATIN1_WRITE_MIN = IS_NODE ? 2048 : Infinity;

/** From here, `Buffer` keeps a string outside V8's heap, which beats joining pieces. */
export const EXTERNAL_STRING_MIN = HAS_BUFFER ? 1048577 : Infinity;

// Numbers, in numbers/. Lengths are in bytes.

/** Up to here, a radix converts a value in arrays of small integers. Past it, bigints are quicker. */
export const MATRIX_BYTES = 128;

/** Up to here, building a bigint by shifts is quicker than parsing one from hex. */
export const SHIFTED_BIGINT_MAX = 36;
