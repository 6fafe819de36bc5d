// Chooses the route of each call of an `Encoding`, by the numbers in platform/thresholds.ts.
//
//   function       the runtime's codec takes      or else
//   encodeLine     a text without line breaks     writeColumns, for each window
//   writeColumns   long base64, in Node           SIMD, or plain JavaScript
//   decodePlain    a text past a short length     a loop if it is short, then SIMD, then the reader
//   decodeRun      a long run of the reader's     SIMD, or plain JavaScript
//
// Every route gives the same result. Only the reader, in bit-stream/reader.ts, reports errors.

import { byteCount, columnCount, countSymbols, symbolCount } from '../core/alphabet/lengths.js';
import type { Bytes, Text } from '../core/arguments.js';
import { requireStringLength } from '../core/codec/create.js';
import type { Output } from '../core/codec/output.js';
import { scratch } from '../platform/scratch.js';
import {
  BUFFER_HEX_MIN,
  DECODES_HEX_NATIVELY,
  LETS_RUNTIME_ALLOCATE,
  LOOP_DECODE_MAX,
  LOOP_DECODE_MAX_WITHOUT_SIMD,
  NATIVE_COPY_MAX,
  NATIVE_DECODE_MIN,
  NATIVE_RUN_MIN,
  NATIVE_RUN_MIN_WITHOUT_SIMD,
  NATIVE_WINDOW_MIN,
  PREFERS_SIMD_HEX,
  SHORT_LINE_MAX,
  SIMD_DECODE_MAX,
} from '../platform/thresholds.js';
import { activeSimd, type Backend, type Plan } from './backends/backend.js';
import { WINDOW } from './backends/layout.js';
import { NATIVE_HEX, readsUpperCaseHex } from './backends/native/codecs.js';
import type { Decode, DecodeWhole, Encode } from './backends/native/contract.js';
import {
  copyOutOfHeap,
  decodeNatively,
  decodeRunNatively,
  encodeNatively,
  intoNewArray,
  withPaddingOf,
} from './backends/native/native.js';
import { scalar } from './backends/scalar/bit-stream.js';
import { decodeByLoop } from './backends/scalar/short.js';
import { copyOutput, viewOutput, workspace } from './backends/workspace.js';

const kernelsOf = (plan: Plan): Backend => activeSimd(plan.backends) ?? scalar;

const hasNativePadding = ({ padding }: Plan): boolean => padding === '' || padding === '=';

/** `Buffer` is the quicker at base64, and `toHex` at short hex. */
const nativeEncoder = ({ native }: Plan): Encode | undefined =>
  (native === NATIVE_HEX && native.standardEncode()) ||
  (native?.bufferEncode() ?? native?.standardEncode());

function nativeDecoder({ native, roles }: Plan): Decode | undefined {
  const suits = native !== NATIVE_HEX || (DECODES_HEX_NATIVELY && readsUpperCaseHex(roles));
  return suits ? native?.decode() : undefined;
}

function lineEncoder(plan: Plan): Encode | false {
  const encode = plan.lineWidth === 0 && hasNativePadding(plan) && nativeEncoder(plan);
  return !!encode && withPaddingOf(plan, encode);
}

/** The encoder of a line of `size` bytes, which is more than a key or a hash has. */
function longLineEncoder(plan: Plan, size: number, usual: Encode): Encode | undefined {
  requireStringLength(columnCount(plan, size));
  if (plan.native !== NATIVE_HEX) return usual;
  if (size >= BUFFER_HEX_MIN) return NATIVE_HEX.bufferEncode() ?? usual;
  return PREFERS_SIMD_HEX ? undefined : usual;
}

function lineDecoder(plan: Plan): DecodeWhole | false {
  const decode = !plan.ignores && hasNativePadding(plan) && nativeDecoder(plan);
  if (!decode) return false;
  return (LETS_RUNTIME_ALLOCATE && plan.native!.decodeWhole()) || intoNewArray(decode);
}

/** Writes the text of a window of bytes to the workspace at `at`, and returns its length. */
export function writeColumns(plan: Plan, bytes: Uint8Array, at: number): number {
  const symbols = symbolCount(plan, bytes.length);
  const suitsNative = bytes.length >= NATIVE_WINDOW_MIN && plan.bitWidth === 6;
  const encode = suitsNative && plan.backends.enabled.native ? nativeEncoder(plan) : undefined;
  const text = encode && encodeNatively(encode, bytes);
  const kernels = kernelsOf(plan);
  const { memory } = workspace();
  if (text === undefined) kernels.encode(plan, bytes, at);
  else kernels.writeAscii(text, memory.subarray(at));

  const columns = columnCount(plan, bytes.length);
  for (let i = symbols; i < columns; i++) memory[at + i] = plan.padding.charCodeAt(0);
  return columns;
}

/** The whole text of `bytes` by the runtime's codec, or `undefined` where ours is to write it. */
export function encodeLine(plan: Plan, bytes: Uint8Array): string | undefined {
  const usual = plan.backends.enabled.native && (plan.lineEncoder ??= lineEncoder(plan));
  if (!usual) return undefined;
  const size = bytes.length;
  const encode = size <= SHORT_LINE_MAX ? usual : longLineEncoder(plan, size, usual);
  const isCopied = size <= NATIVE_COPY_MAX && plan.bitWidth === 6;
  return encode && encodeNatively(encode, isCopied ? copyOutOfHeap(bytes) : bytes);
}

/**
 * Decodes a text that is one line, as the encoder writes it, without the reader. Returns `undefined`
 * for any other. With `asView`, the result is good only until the next call into the library.
 */
export function decodePlain(plan: Plan, text: Text, asView: boolean): Bytes | undefined {
  const { length } = text;
  const symbols = plan.lineWidth > 0 && length > plan.lineWidth ? 0 : countSymbols(plan, text);
  if (symbols === 0) return undefined;
  const size = byteCount(plan, symbols);

  if (typeof text === 'string') {
    if (length >= NATIVE_DECODE_MIN && !asView && plan.backends.enabled.native) {
      const decode = (plan.lineDecoder ??= lineDecoder(plan));
      if (decode) return decodeNatively(decode, text, size);
    }
    const suitsLoop =
      length <= LOOP_DECODE_MAX ||
      (length <= LOOP_DECODE_MAX_WITHOUT_SIMD && !activeSimd(plan.backends));
    if (suitsLoop) {
      const bytes = asView ? scratch().subarray(0, size) : new Uint8Array(size);
      return decodeByLoop(plan, text, symbols, bytes) ? bytes : undefined;
    }
  }
  if (length > SIMD_DECODE_MAX) return undefined;
  if (!activeSimd(plan.backends)?.decodeSymbols(plan, text, symbols)) return undefined;
  return asView ? viewOutput(size) : copyOutput(size);
}

/**
 * For the reader: decodes a run of valid blocks from `start`, of at most `reach` characters, and
 * returns the position after it. The run may be empty, and may end before the valid blocks do.
 */
export function decodeRun(
  plan: Plan,
  text: Text,
  start: number,
  reach: number,
  output: Output,
): number {
  const end = Math.min(text.length, start + Math.min(reach, WINDOW));
  const kernels = kernelsOf(plan);
  const shortest = kernels === scalar ? NATIVE_RUN_MIN_WITHOUT_SIMD : NATIVE_RUN_MIN;
  // With no room, the caller only asks if the text is valid, and the runtime would build an Error.
  const suitsNative = end - start >= shortest && output.length < output.bytes.length;
  if (suitsNative && typeof text === 'string' && plan.backends.enabled.native) {
    const decode = nativeDecoder(plan);
    const stop = decode && decodeRunNatively(decode, plan, text, start, end, output);
    if (stop !== undefined) return stop;
  }
  return kernels.decode(plan, text, start, end, output);
}
