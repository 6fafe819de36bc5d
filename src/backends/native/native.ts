// The engine's own codecs, at the lengths where they are the quickest, and made strict.

import type { Output } from '../../codec/output.js';
import { IGNORED, roleAt } from '../../codec/roles.js';
import type { Text } from '../../codec/text.js';
import { bufferMethods } from '../../host/buffer.js';
import { writeAscii } from '../../host/strings.js';
import { byteCount, pastBlock } from '../../tables/lengths.js';
import type { Tables } from '../../tables/tables.js';
import { enabled, type Backend, type EngineName, type Plan } from '../backend.js';
import { deliver, viewOutput, workspace } from '../workspace.js';
import { ENGINE, type Encode } from './engine.js';
import { countLineBreaks } from './line-breaks.js';

/** Below this many bytes, `Buffer` is quicker to call than the TC39 methods. */
const SHORT_BYTES = 2048;

/** Between these lengths of hex, SIMD and a quick string copy beat `Buffer` and `toHex`. */
const SHORT_HEX = 64;
const LONG_HEX = 1e6;

/** From this many characters, the engine's decoder repays its checks. */
const MIN_DECODE_LENGTH = bufferMethods ? 512 : 132;

const LETTERS_AND_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

export function engineNameOf({ symbols, lsbFirst }: Tables): EngineName | undefined {
  if (lsbFirst) return undefined;
  if (symbols === `${LETTERS_AND_DIGITS}+/`) return 'base64';
  if (symbols === `${LETTERS_AND_DIGITS}-_`) return 'base64url';
  return symbols === '0123456789abcdef' ? 'hex' : undefined;
}

function pickEncoder(name: EngineName, byteLength: number): Encode | undefined {
  const { standardEncode, bufferEncode } = ENGINE[name];
  if (byteLength < SHORT_BYTES || name === 'hex') return bufferEncode() ?? standardEncode();
  return standardEncode() ?? bufferEncode();
}

export const hasNativeCodec = (): boolean => enabled.native && !!pickEncoder('base64', 0);

function symbolsOf({ engineName }: Plan, bytes: Uint8Array): string | undefined {
  if (!engineName || !enabled.native) return undefined;
  try {
    return pickEncoder(engineName, bytes.length)?.(bytes);
  } catch {
    // Some engines refuse a view of a resizable buffer.
    return undefined;
  }
}

/** The whole text of `bytes`, which is `length` long, where the engine is the quickest way to it. */
export function encodeNatively(plan: Plan, bytes: Uint8Array, length: number): string | undefined {
  if (plan.lineWidth > 0 || (plan.padding !== '' && plan.padding !== '=')) return undefined;
  const isMediumHex = plan.engineName === 'hex' && length > SHORT_HEX && length < LONG_HEX;
  if (isMediumHex && bufferMethods) return undefined;
  const text = symbolsOf(plan, bytes);
  if (text === undefined || text.length === length) return text;
  // Each method has its own idea of padding.
  return text.slice(0, length).padEnd(length, '=');
}

function encode(plan: Plan, bytes: Uint8Array, at: number): boolean {
  // Only base64 is quick enough to repay the copy out of the engine's string.
  if (plan.bitWidth !== 6 || bytes.length < SHORT_BYTES) return false;
  const text = symbolsOf(plan, bytes);
  if (text === undefined) return false;
  writeAscii(text, workspace().memory.subarray(at));
  return true;
}

/** The engine reads hex in either case, so the encoding must too. */
function readsAsEngine({ engineName, roles }: Plan): boolean {
  if (engineName !== 'hex') return true;
  for (let value = 10; value < 16; value++) if (roles[0x41 + value - 10] !== value) return false;
  return true;
}

/** Where the text ends once it has lost `count` characters that are not ignored, and any that are. */
function dropLast({ roles }: Plan, text: string, count: number): number {
  let end = text.length;
  for (let left = count; end > 0; end--) {
    if (roleAt(roles, text, end - 1) === IGNORED) continue;
    if (left === 0) break;
    left--;
  }
  return end;
}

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
  if (end - start < MIN_DECODE_LENGTH || typeof text !== 'string' || room <= 0) return undefined;
  const read = enabled.native && plan.engineName ? ENGINE[plan.engineName].decode() : undefined;
  if (!read || !readsAsEngine(plan)) return undefined;

  let window = text.slice(start, end);
  if (plan.ignores) window = window.slice(0, dropLast(plan, window, 0));
  const columns = window.length - (plan.ignores ? countLineBreaks(plan.roles, window) : 0);
  const spare = pastBlock(plan, columns) || plan.blockLength;
  const blocks = window.slice(0, dropLast(plan, window, spare));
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
