// A format supplies a `Core`. All that its users call is derived from that, here.

import { fitsString, isAscii, toCodes } from '../../platform/strings.js';
import { fromUtf8, viewUtf8 } from '../../platform/utf8.js';
import { refuseType, toBytes, toText, type Bytes, type Text, type TextLike } from '../arguments.js';
import { Fault, orThrow } from '../fault.js';
import { rangeError, suggest } from '../hints/hint.js';
import { append, discardOutput, openOutput, type Output } from './output.js';
import type { ByteCodec, DecodeResult } from './types.js';

/** What a format implements. Its arguments have already been checked. */
export interface Core {
  /** `bytes` may be scratch memory. */
  encode(bytes: Uint8Array): string;
  /** With `asView`, the result may be good only until the next call into the library. */
  decode(text: Text, asView: boolean): Bytes | Fault;
  /** For a format that can write its text without making a string. Returns the text's length. */
  encodeTo?(bytes: Uint8Array, output: Uint8Array): number;
  /** For a format that can write its bytes without making an array. */
  decodeTo?(text: Text, output: Output): Fault | undefined;
}

export function requireRoom(output: Uint8Array, needed: number): void {
  if (needed > output.length) throw new RangeError('output is too small');
}

export function requireStringLength(length: number): void {
  if (!fitsString(length)) throw rangeError(suggest('text is too long for a string', 'streams'));
}

export function toResult<Value>(outcome: Value | Fault): DecodeResult<Value> {
  if (outcome instanceof Fault) return { ok: false, error: outcome.toError() };
  return { ok: true, value: outcome };
}

export function encodeTo(core: Core, bytes: Uint8Array, output: Uint8Array): number {
  if (core.encodeTo) return core.encodeTo(bytes, output);
  const text = core.encode(bytes);
  // Only a user's own codec or prefix can make such a text.
  if (!isAscii(text)) throw new RangeError('the text is not ASCII; use encode');
  requireRoom(output, text.length);
  output.set(toCodes(text));
  return text.length;
}

export function decodeTo(core: Core, text: Text, output: Output): Fault | undefined {
  if (core.decodeTo) return core.decodeTo(text, output);
  const bytes = core.decode(text, true);
  if (bytes instanceof Fault) {
    // Nothing was written to `output`, so the fault must not count any bytes.
    return bytes.written > 0 ? new Fault(bytes.kind, bytes.position, bytes.explanation) : bytes;
  }
  append(output, bytes);
  return undefined;
}

function decodeInto(core: Core, text: Text, bytes: Uint8Array): number {
  const shares = typeof text !== 'string' && text.buffer === bytes.buffer;
  const lead = shares ? bytes.byteOffset - text.byteOffset : 0;
  if (lead > 0 && lead < text.length) throw new RangeError('output starts inside text');
  const output = openOutput(bytes, shares ? 'text' : 'caller');
  const fault = decodeTo(core, text, output);
  requireRoom(bytes, output.length);
  return orThrow(fault ?? output.length);
}

export const accepts = (core: Core, text: Text): boolean => !decodeTo(core, text, discardOutput());

const OTHER_CHARSETS = '; for another charset, use decode and bytesToString';

function encodeText(core: Core, text: string): string {
  if (typeof text !== 'string') refuseType('text', 'a string', text);
  return core.encode(viewUtf8(text));
}

const cores = /* @__PURE__ */ new WeakMap<object, () => Core>();

/** The core of a codec that this copy of the package made. A changed copy of one has none. */
export const ownCore = (codec: object): Core | undefined => cores.get(codec)?.();

/**
 * Under this key, `encode` and `decode` hold their core, so that another copy of the package can
 * stream them. Raise its number when what streams use of a core changes.
 */
const CORE = /* @__PURE__ */ Symbol.for('data-encoding.core.1');

/** The core of an `encode` or `decode` method. Its faults may be of another copy's class. */
export const coreBehind = (method: unknown): Core | undefined =>
  (method as { [CORE]?: () => Core } | undefined)?.[CORE]?.();

/** Adds the methods of every codec to `members`, and freezes it. `core` is first called on first use. */
export function createCodec<Members extends { isCanonical: boolean }>(
  members: Members,
  core: () => Core,
): Members & ByteCodec {
  const decode = (text: TextLike, asView: boolean): Bytes | Fault =>
    core().decode(toText(text), asView);
  const derived: ByteCodec = {
    encode: (bytes) => core().encode(toBytes(bytes, 'bytes', 'encodeText')),
    decode: (text) => orThrow(decode(text, false)),
    tryDecode: (text) => toResult(decode(text, false)),
    isValid: (text) => accepts(core(), toText(text)),
    encodeText: (text) => encodeText(core(), text),
    decodeText: (text) => fromUtf8(orThrow(decode(text, true)), OTHER_CHARSETS),
    encodeInto: (bytes, output) => encodeTo(core(), toBytes(bytes), toBytes(output, 'output')),
    decodeInto: (text, output) => decodeInto(core(), toText(text), toBytes(output, 'output')),
  };
  cores.set(members, core);
  for (const name of ['encode', 'decode'] as const)
    Object.defineProperty(derived[name], CORE, { value: core });
  return Object.freeze(Object.assign(members, derived));
}

const NODE_INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** Makes `console.log` of `target` show what `describe` gives, in Node, Deno and Bun. */
export function showInConsole(target: object, name: string, describe: () => object): void {
  const value = (): string => `${name} ${JSON.stringify(describe())}`;
  Object.defineProperty(target, NODE_INSPECT, { value });
}
