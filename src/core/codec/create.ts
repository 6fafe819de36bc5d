// A format supplies a `Core`. All that its users call is derived from that, here.

import { fitsString } from '../../platform/strings.js';
import { fromUtf8, viewUtf8 } from '../../platform/utf8.js';
import { refuseType, toBytes, toText, type Bytes, type Text } from '../arguments.js';
import { Fault, orThrow } from '../fault.js';
import { rangeError, suggest } from '../hints/hint.js';
import { discardOutput, openOutput, type Output } from './output.js';
import type { ByteCodec, Codec, DecodeResult } from './types.js';

/** What a format adds to the codec that it is built on. */
export interface Layer {
  codec: Codec;
  /** For a prefix: the one that is written, and then any others that are read. */
  prefixes?: string[];
  /** How many more bytes than its own input it gives `codec`. */
  addedBytes?: number;
}

/** What a format implements. Its arguments have already been checked. */
export interface Core {
  /** For a format that is built on another codec: what streams need to know of it. */
  readonly layer?: Layer;
  /** `bytes` may be scratch memory. */
  encode(bytes: Uint8Array): string;
  /** With `asView`, the result may be good only until the next call into the library. */
  decode(text: Text, asView: boolean): Bytes | Fault;
}

/** How a format writes into memory that it is given. */
export interface IntoForms {
  /** Returns the text's length. */
  encodeTo(bytes: Uint8Array, output: Uint8Array): number;
  decodeTo(text: Text, output: Output): Fault | undefined;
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

function decodeInto(core: Core & IntoForms, text: Text, bytes: Uint8Array): number {
  const shares = typeof text !== 'string' && text.buffer === bytes.buffer;
  const lead = shares ? bytes.byteOffset - text.byteOffset : 0;
  if (lead > 0 && lead < text.length) throw new RangeError('output starts inside text');
  const output = openOutput(bytes, shares);
  const fault = core.decodeTo(text, output);
  requireRoom(bytes, output.length);
  return orThrow(fault ?? output.length);
}

const OTHER_CHARSETS = '; for another charset, use decode and bytesToString';

function encodeText(core: Core, text: string): string {
  if (typeof text !== 'string') refuseType('text', 'a string', text);
  return core.encode(viewUtf8(text));
}

const cores = /* @__PURE__ */ new WeakMap<object, () => Core>();

/** The core of a codec that this copy of the package made. A changed copy of one has none. */
export const ownCore = (codec: object): Core | undefined => cores.get(codec)?.();

/**
 * Under this key, `encode` and `decode` each hold their core. So a stream follows the very method
 * that it is given, also from another copy of the package. Raise its number when what streams use of a core changes.
 */
const CORE = /* @__PURE__ */ Symbol.for('data-encoding.core.1');

export type Method = 'encode' | 'decode';

/** The core behind one method of `codec`. Its faults may be of another copy's class. */
export const coreBehind = (codec: Codec, method: Method): Core | undefined =>
  (codec[method] as { [CORE]?: () => Core })[CORE]?.();

/** Adds the methods of every codec to `members`, and freezes it. `core` is first called on first use. */
export function createCodec<Members extends { isCanonical: boolean }>(
  members: Members,
  core: () => Core & IntoForms,
): Members & ByteCodec {
  const derived = {
    encode: (bytes) => core().encode(toBytes(bytes, 'bytes', 'encodeText')),
    decode: (text) => orThrow(core().decode(toText(text), false)),
    tryDecode: (text) => toResult(core().decode(toText(text), false)),
    isValid: (text) => !core().decodeTo(toText(text), discardOutput()),
    encodeText: (text) => encodeText(core(), text),
    decodeText: (text) => fromUtf8(orThrow(core().decode(toText(text), true)), OTHER_CHARSETS),
    encodeInto: (bytes, output) => core().encodeTo(toBytes(bytes), toBytes(output, 'output')),
    decodeInto: (text, output) => decodeInto(core(), toText(text), toBytes(output, 'output')),
  } satisfies ByteCodec;
  cores.set(members, core);
  for (const method of [derived.encode, derived.decode]) {
    Object.defineProperty(method, CORE, { value: core });
  }
  return Object.freeze(Object.assign(members, derived));
}

const NODE_INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** Makes `console.log` of `target` show what `describe` gives, in Node, Deno and Bun. */
export function showInConsole(target: object, name: string, describe: () => object): void {
  const value = (): string => `${name} ${JSON.stringify(describe())}`;
  Object.defineProperty(target, NODE_INSPECT, { value });
}
