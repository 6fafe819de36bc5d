// The engine's own codecs, at the lengths where they are the quickest, and made strict.

import { byteCount, pastBlock, symbolCount } from '../../../core/alphabet/lengths.js';
import { IGNORED, roleAt } from '../../../core/alphabet/roles.js';
import type { Tables } from '../../../core/alphabet/rules.js';
import type { Text } from '../../../core/arguments.js';
import type { Output } from '../../../core/codec/output.js';
import { bufferMethods, isNode } from '../../../platform/runtime.js';
import { writeAscii } from '../../../platform/strings.js';
import { trueLength } from '../../../platform/views.js';
import type { Backend, Plan } from '../backend.js';
import { deliver, viewOutput, workspace } from '../workspace.js';
import {
  NATIVE_BASE64,
  NATIVE_BASE64URL,
  NATIVE_HEX,
  type DecodeWhole,
  type Encode,
  type NativeCodec,
} from './codecs.js';
import { countLineBreaks } from './line-breaks.js';

/** `Buffer` beats `toBase64` below this many bytes, and `toHex` from here on. */
const SHORT_BYTES = 2048;

/** Between these lengths of hex, SIMD and a quick string copy beat `Buffer` and `toHex`. */
const SHORT_HEX = 64;
const LONG_HEX = 1e6;

/** From this many characters, the engine's decoder repays its checks. */
const MIN_DECODE_LENGTH = bufferMethods ? 512 : 132;

/** Up to this many bytes, checking an argument takes a good part of a call. */
const UNCHECKED_BYTES = 64;

const LETTERS_AND_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

export function engineOf({ symbols, lsbFirst }: Tables): NativeCodec | undefined {
  if (lsbFirst) return undefined;
  if (symbols === `${LETTERS_AND_DIGITS}+/`) return NATIVE_BASE64;
  if (symbols === `${LETTERS_AND_DIGITS}-_`) return NATIVE_BASE64URL;
  return symbols === '0123456789abcdef' ? NATIVE_HEX : undefined;
}

function pickEncoder(engine: NativeCodec, byteLength: number): Encode | undefined {
  const { name, standardEncode, bufferEncode } = engine;
  const prefersBuffer = name === 'hex' ? byteLength >= SHORT_BYTES : byteLength < SHORT_BYTES;
  if (prefersBuffer) return bufferEncode() ?? standardEncode();
  return standardEncode() ?? bufferEncode();
}

export const hasNativeCodec = (): boolean => !!pickEncoder(NATIVE_BASE64, 0);

function symbolsOf({ engine, backends }: Plan, bytes: Uint8Array): string | undefined {
  if (!engine || !backends.enabled.native) return undefined;
  try {
    return pickEncoder(engine, bytes.length)?.(bytes);
  } catch {
    // Some engines refuse a view of a resizable buffer.
    return undefined;
  }
}

const hasEnginePadding = ({ padding }: Plan): boolean => padding === '' || padding === '=';

/** The whole text of `bytes`, which is `length` long, where the engine is the quickest way to it. */
export function encodeNatively(plan: Plan, bytes: Uint8Array, length: number): string | undefined {
  if (plan.lineWidth > 0 || !hasEnginePadding(plan)) return undefined;
  const isMediumHex = plan.engine === NATIVE_HEX && length > SHORT_HEX && length < LONG_HEX;
  if (isMediumHex && bufferMethods) return undefined;
  const text = symbolsOf(plan, bytes);
  if (text === undefined) return undefined;
  plan.selfChecking ??= findSelfChecking(plan.engine!);
  return repad(text, length);
}

/** Each method has its own idea of padding. */
const repad = (text: string, length: number): string =>
  text.length === length ? text : text.slice(0, length).padEnd(length, '=');

function findSelfChecking(engine: NativeCodec): Encode | false {
  const encode = pickEncoder(engine, UNCHECKED_BYTES)!;
  return encode === engine.standardEncode() && encode;
}

/**
 * The text of a short `value` that has not been checked. The standard methods read an array's inner
 * slots, so no subclass can mislead them, and they throw for anything else.
 */
export function encodeUnchecked(plan: Plan, value: unknown): string | undefined {
  const { selfChecking } = plan;
  if (!selfChecking || !plan.backends.enabled.native) return undefined;
  try {
    const size = value instanceof Uint8Array ? trueLength(value) : 0;
    if (size === 0 || size > UNCHECKED_BYTES) return undefined;
    const text = selfChecking(value as Uint8Array);
    return plan.padding || plan.bitWidth === 4 ? text : repad(text, symbolCount(plan, size));
  } catch {
    return undefined;
  }
}

function encode(plan: Plan, bytes: Uint8Array, at: number): boolean {
  // Only base64, and only in Node, is quick enough to repay the copy out of the engine's string.
  if (plan.bitWidth !== 6 || bytes.length < SHORT_BYTES || !isNode()) return false;
  const text = symbolsOf(plan, bytes);
  if (text === undefined) return false;
  writeAscii(text, workspace().memory.subarray(at));
  return true;
}

/** The engine reads hex in either case, so the encoding must too. */
export function readsAsEngine(engine: NativeCodec, { roles }: Tables): boolean {
  if (engine !== NATIVE_HEX) return true;
  for (let value = 10; value < 16; value++) if (roles[0x41 + value - 10] !== value) return false;
  return true;
}

/** Whether the engine's decoder is there, and beats plain JavaScript on a text of this length. */
const prefersEngine = (plan: Plan, length: number): boolean =>
  length >= MIN_DECODE_LENGTH &&
  plan.backends.enabled.native &&
  plan.readsAsEngine &&
  !!plan.engine!.decode();

/** Steps back from `end` over `count` characters that are not ignored, and any that are. */
function stepBack(
  { roles }: Plan,
  text: string,
  start: number,
  end: number,
  count: number,
): number {
  let at = end;
  for (let left = count; at > start; at--) {
    if (roleAt(roles, text, at - 1) === IGNORED) continue;
    if (left === 0) break;
    left--;
  }
  return at;
}

/** The engine's decoder of a whole text. Any character but symbols and padding shortens its result. */
export const wholeDecoderOf = (plan: Plan): DecodeWhole | undefined =>
  plan.readsAsEngine && !plan.ignores && hasEnginePadding(plan)
    ? plan.engine!.decodeWhole()
    : undefined;

/**
 * The engine gets whole blocks, and never the last, which may be padded. It skips or refuses all
 * but symbols, so it has read just what we would if its count of bytes is the one that we expect.
 */
function decode(
  plan: Plan,
  text: Text,
  start: number,
  end: number,
  output: Output,
): number | undefined {
  const room = output.bytes.length - output.length;
  // With no room the caller only asks whether the text is valid, and a refusal would build an Error.
  if (room <= 0 || typeof text !== 'string' || !prefersEngine(plan, end - start)) return undefined;
  const read = plan.engine!.decode()!;

  const trimmed = stepBack(plan, text, start, end, 0);
  const breaks = plan.ignores ? countLineBreaks(plan.roles, text, start, trimmed) : 0;
  const columns = trimmed - start - breaks;
  const spare = pastBlock(plan, columns) || plan.blockLength;
  const blocks = text.slice(start, stepBack(plan, text, start, trimmed, spare));
  const size = byteCount(plan, columns - spare);
  if (size <= 0) return undefined;

  // A refused text leaves junk behind, which only our own memory may take.
  const isDirect = output.owner === 'library' && output.length === 0 && size <= room;
  try {
    if (read(blocks, isDirect ? output.bytes : viewOutput(size)) !== size) return undefined;
  } catch {
    return undefined;
  }
  if (isDirect) output.length += size;
  else deliver(size, output);
  return start + blocks.length;
}

export const native: Backend = { encode, decode };
